import type { Schema } from '../model/schema';

/** Whether an image's URL is missing. Quill writes `//:0` in place of a URL that it rejects. */
export function isMissingUrl(address: string | undefined): boolean {
  return !address?.trim() || address === '//:0';
}

/** Whether the editor may load an image from this address. */
export function isAllowedImageUrl(address: string, schema: Schema): boolean {
  return ['', 'http', 'https', 'blob'].includes(schemeOf(address)) && schema.keepsImage(address);
}

/**
 * Returns a URL's scheme in lower case, or `''` if the URL is relative. Like a browser, it ignores
 * white space and control characters.
 */
export function schemeOf(address: string): string {
  const scheme = /^([a-z][a-z\d+.-]*):/i;
  // Try the URL as it is first: most have nothing to strip, and a `data:` URL is costly to copy.
  const found = scheme.exec(address) ?? scheme.exec(address.replace(/[^!-\uffff]/g, ''));
  return found?.[1].toLowerCase() ?? '';
}
