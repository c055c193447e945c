import { createOp, type EditorOp } from 'ngx-intake/private/document';

export const lineEnds = /\r\n?|[\n\v\f\u0085\u2028\u2029]/g;

/** A byte-order mark says how a file was saved, and is no part of its text. */
export function withoutBom(text: string): string {
  return text.replace(/^\ufeff+/, '');
}

/** Text as a document. */
export function textToOps(text: string): EditorOp[] {
  // HTML has no way to hold a NUL.
  const kept = withoutBom(text).replaceAll('\0', '');
  return kept ? [createOp(`${kept.replace(lineEnds, '\n')}\n`)] : [];
}
