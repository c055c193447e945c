import type { EditorOp } from 'ngx-intake/private/document';
import { deltaOps, isPlainText, parseJson } from './editor-value';
import { textOfHtml } from './text-of-html';
import { textToOps } from './text-to-ops';

/**
 * The value that an editor emitted last, with a function that counts it by recounting only changed
 * lines.
 */
let latest: { value: unknown; count: () => number } | undefined;

/**
 * Returns the number of characters that a person sees in an editor's value. Markup, images and line
 * breaks do not count, and an emoji or a letter with its accents counts once.
 */
export function visibleLength(value: unknown): number {
  if (latest && latest.value === value) return latest.count();
  if (typeof value !== 'string') return countCharacters(deltaOps(value) ?? []);
  const ops = /^\s*[{[]/.test(value) ? deltaOps(parseJson(value)) : undefined;
  if (ops?.length) return countCharacters(ops);
  if (isPlainText(value)) return countCharacters(textToOps(value.replace(/&#?\w+;/g, '&')));
  return countCharacters([{ insert: textOfHtml(value) }]);
}

/**
 * Makes `visibleLength` use `count` for this value, until the returned function is called or
 * another value is cached.
 */
export function cacheLength(value: unknown, count: () => number): () => void {
  const entry = (latest = { value, count });
  return () => {
    if (latest === entry) latest = undefined;
  };
}

let segmenter: Intl.Segmenter | undefined;

export function countCharacters(ops: readonly EditorOp[]): number {
  let count = 0;
  const text = ops.map(({ insert }) => (typeof insert === 'string' ? insert : '')).join('');
  for (const line of text.split('\n')) {
    // Characters below U+0300 never combine, so such a line does not need the segmenter.
    if (!/[\u0300-\uffff]/.test(line)) count += line.length;
    else
      for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(line))
        count += segment ? 1 : 0;
  }
  return count;
}
