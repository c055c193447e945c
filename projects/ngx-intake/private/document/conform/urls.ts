import type { Schema } from '../model/schema';

/** Whether an image has lost its address. Quill writes `//:0` for one that it refuses. */
export function isMissingUrl(address: string | undefined): boolean {
  return !address?.trim() || address === '//:0';
}

/** Whether the editor may load an image from this address. */
export function isAllowedImageUrl(address: string, schema: Schema): boolean {
  return ['', 'http', 'https', 'blob'].includes(schemeOf(address)) && schema.keepsImage(address);
}

/** The scheme as a browser reads it, past blanks and control characters. `''` if relative. */
export function schemeOf(address: string): string {
  const scheme = /^([a-z][a-z\d+.-]*):/i;
  // Most addresses have nothing to pass over, and an embedded image is long.
  const found = scheme.exec(address) ?? scheme.exec(address.replace(/[^!-\uffff]/g, ''));
  return found?.[1].toLowerCase() ?? '';
}
