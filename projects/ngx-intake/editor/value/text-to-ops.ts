import type { EditorOp } from 'ngx-intake/private/document';

export const lineEnds = /\r\n?|[\n\v\f\u0085\u2028\u2029]/g;

/**
 * Strips leading byte-order marks, which describe a file's encoding and are not part of its text.
 */
export function withoutBom(text: string): string {
  return text.replace(/^\ufeff+/, '');
}

/** Converts plain text to the ops of a document. */
export function textToOps(text: string): EditorOp[] {
  // HTML has no way to hold a NUL.
  const kept = withoutBom(text).replaceAll('\0', '');
  return kept ? [{ insert: `${kept.replace(lineEnds, '\n')}\n` }] : [];
}
