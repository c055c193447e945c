import {
  embedOf,
  getOrCreate,
  lengthOf,
  LINE_MARKUP,
  lineFormatsOf,
  sameFormats,
  toLines,
  type EditorOp,
  type Formats,
  type Line,
} from 'ngx-intake/private/document';
import type { Delta, Parchment } from 'quill';
import {
  isParentBlot,
  scopes,
  useFastContains,
  type LineBlot,
  type TextLineBlot,
} from '../internals';
import { LINE_MARKUP_KEY } from './kept-line-blots';
import { looksOf } from './kept-look';
import { formatsOfBlot } from './line-blots';
import { isManagedContainer } from './sync-containers';

const FEW_PIECES = 50;
const FEW_LINES = 50;

/** A line, and the blot that was just made for it. */
export interface BuiltLine {
  readonly line: Line;
  readonly blot: LineBlot;
}

/** Splits ops into lines, by what this editor takes for a block embed. */
export function linesOfOps(
  scroll: Parchment.Root,
  ops: Delta['ops'] | readonly EditorOp[],
): Line[] {
  return toLines(ops as EditorOp[], (name) => !!scroll.query(name, scopes.BLOCK));
}

/**
 * Returns a function that builds a line's blot from its leaves up, before it is in the page. Quill
 * would search the whole document for each format of each piece of text. Each blot's own constructor
 * runs, since an app's formats and `Quill.find` depend on that.
 */
export function lineBlotFactory(scroll: Parchment.Root): (line: Line) => BuiltLine {
  const addPiece = pieceBuilder(scroll);
  const blotFor = ({ ops, formats, isEmbed }: Line): LineBlot => {
    if (isEmbed) return scroll.create(...embedOf(ops[0])) as LineBlot;
    const kind = Object.keys(formats).findLast((name) => scroll.query(name, scopes.BLOCK_BLOT));
    const block = (
      kind ? scroll.create(kind, formats[kind]) : createParagraph(scroll, formats)
    ) as TextLineBlot;
    if (ops.length > FEW_PIECES) useFastContains(block);
    for (const op of ops) {
      addPiece(block, op);
      mergeIntoPrevious(block.children.tail!);
    }
    return block;
  };
  return (line) => ({ line, blot: blotFor(line) });
}

/** A paragraph has the tag of its kept element, so that the app's rules for `dt` or `aside.note` apply. */
function createParagraph(scroll: Parchment.Root, formats: Formats): Parchment.Blot {
  const tag = formats[LINE_MARKUP] ? looksOf(scroll)?.get(formats[LINE_MARKUP])?.tag : undefined;
  // A former heading's markup still names that tag.
  if (!tag || /^h\d$/.test(tag)) return scroll.create('block');
  const element = document.createElement(tag);
  element.setAttribute(LINE_MARKUP_KEY, '');
  return scroll.create(element);
}

function pieceBuilder(scroll: Parchment.Root): (block: Parchment.Parent, op: EditorOp) => void {
  const TextBlot = scroll.query('text') as Parchment.BlotConstructor;
  const tags = new Map<string, Parchment.BlotConstructor | null>();

  /** The inline blot for a text's first format. `formatAt` would make the same one, and move the text twice. */
  const tagFor = (name: string, value: unknown): Parchment.Parent | undefined => {
    const Tag = getOrCreate(
      tags,
      name,
      () => scroll.query(name, scopes.INLINE_BLOT) as Parchment.BlotConstructor | null,
    );
    if (!Tag || !value) return undefined;
    return new Tag(scroll, Tag.create(value), value) as Parchment.Parent;
  };

  return (block, op) => {
    const { insert, attributes } = op;
    const isText = typeof insert === 'string';
    const leaf = isText
      ? new TextBlot(scroll, TextBlot.create(insert), insert)
      : scroll.create(...embedOf(op));
    if (!attributes) return block.appendChild(leaf);
    const names = Object.keys(attributes);
    // A link's attributes need its element, whatever order a delta has them in.
    if ('linkAttributes' in attributes)
      names.push(...names.splice(names.indexOf('linkAttributes'), 1));
    const tag = isText ? tagFor(names[0], attributes[names[0]]) : undefined;
    tag?.appendChild(leaf);
    block.appendChild(tag ?? leaf);
    for (const name of names.slice(tag ? 1 : 0))
      if (!scroll.query(name, scopes.BLOCK))
        block.children.tail!.formatAt(0, lengthOf([op]), name, attributes[name]);
  };
}

/** Merges an inline blot into an equal one before it. Parchment would do so later, in quadratic time. */
function mergeIntoPrevious(blot: Parchment.Blot): void {
  const { prev } = blot;
  if (prev?.statics !== blot.statics || !isParentBlot(blot) || !isParentBlot(prev)) return;
  if (!sameFormats(formatsOfBlot(prev), formatsOfBlot(blot))) return;
  const first = blot.children.head!;
  useFastContains(prev);
  blot.moveChildren(prev, null);
  blot.remove();
  mergeIntoPrevious(first);
}

/**
 * Inserts new lines before `next`. If `syncContainers` will move many of them, they wait in a
 * temporary box, which it then removes. Moving them out of `parent` would take quadratic time:
 * Chromium counts a moved node's earlier siblings when the selection is in their parent.
 */
export function insertLineBlots(
  parent: Parchment.Parent,
  lines: readonly BuiltLine[],
  next: Parchment.Blot | null,
): void {
  const { scroll } = parent;
  const willMove = ({ line }: BuiltLine): boolean => {
    const formats = lineFormatsOf(line);
    return !!(formats['within'] || formats['table'] || formats['code-block']);
  };
  if (
    (parent !== scroll && !isManagedContainer(parent)) ||
    lines.filter(willMove).length <= FEW_LINES
  ) {
    for (const line of lines) insertLineBlot(parent, line, next);
    return;
  }
  const spare = scroll.create('intake-box') as Parchment.Parent;
  parent.insertBefore(spare, next);
  for (const line of lines) insertLineBlot(spare, line, null);
}

/** Inserts one line, and sets those of its formats that are attributes, such as its alignment. */
function insertLineBlot(
  parent: Parchment.Parent,
  { line, blot }: BuiltLine,
  next: Parchment.Blot | null,
): void {
  const formats = lineFormatsOf(line);
  // A frame starts to load as soon as it is in the page.
  if (formats['sandbox']) blot.format('sandbox', formats['sandbox']);
  // In the page, each class and style of a look would be a change for Parchment to go through.
  if (formats[LINE_MARKUP] && !line.isEmbed) blot.format(LINE_MARKUP, formats[LINE_MARKUP]);
  if (blot.statics.blotName === 'list' && !isList(parent))
    listBefore(parent, next).appendChild(blot);
  else parent.insertBefore(blot, next);
  for (const name in formats)
    if (line.isEmbed || !parent.scroll.query(name, scopes.BLOCK_BLOT))
      blot.format(name, formats[name]);
}

/** The list that ends before `next`, or a new one. With it, `syncContainers` need not move each item. */
function listBefore(parent: Parchment.Parent, next: Parchment.Blot | null): Parchment.Parent {
  const before = next ? next.prev : parent.children.tail;
  if (before && isList(before)) return before as Parchment.Parent;
  const list = parent.scroll.create('list-container') as Parchment.Parent;
  parent.insertBefore(list, next);
  return list;
}

function isList(blot: Parchment.Blot): boolean {
  return blot.statics.blotName === 'list-container';
}
