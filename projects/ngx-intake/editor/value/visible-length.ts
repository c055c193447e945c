import { textIn, type EditorOp } from 'ngx-intake/private/document';
import { deltaOps, isPlainText, parseJson } from './editor-value';
import { textToOps } from './text-to-ops';

/** The value that an editor gave out last, and its way to count only the lines that changed. */
let latest: { value: unknown; count: () => number } | undefined;

/**
 * The number of characters that a person sees in an editor's value. Markup, images and line
 * breaks do not count, and an emoji or a letter with its accents counts once.
 */
export function visibleLength(value: unknown): number {
  if (latest && latest.value === value) return latest.count();
  if (typeof value !== 'string') return countCharacters(deltaOps(value) ?? []);
  const ops = /^\s*[{[]/.test(value) ? deltaOps(parseJson(value)) : undefined;
  if (ops?.length) return countCharacters(ops);
  if (isPlainText(value)) return countCharacters(textToOps(value.replace(/&#?\w+;/g, '&')));
  // No DOM here: this also runs on a server, and before Quill has loaded.
  const text = value
    .replace(/<span (class="ql-formula"|data-formula=)[^<>]*>[^<]*/g, '')
    .replace(
      /<\/(p|h\d|li|t[dh]|blockquote|(fig)?caption|figure)>|<([ou]l|figcaption)\b[^<>]*>/g,
      '\n',
    )
    .replace(/<[^<>]*>/g, '')
    .replace(/&#?\w+;/g, '&');
  return countCharacters([{ insert: text }]);
}

/** Spares `visibleLength` the work for `value`, until the returned function is called. */
export function cacheLength(value: unknown, count: () => number): () => void {
  const offer = (latest = { value, count });
  return () => {
    if (latest === offer) latest = undefined;
  };
}

let segmenter: Intl.Segmenter | undefined;

export function countCharacters(ops: readonly EditorOp[]): number {
  let count = 0;
  for (const line of textIn(ops).split('\n')) {
    // Below U+0300 nothing combines.
    if (!/[\u0300-\uffff]/.test(line)) count += line.length;
    else
      for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(line))
        count += segment ? 1 : 0;
  }
  return count;
}
