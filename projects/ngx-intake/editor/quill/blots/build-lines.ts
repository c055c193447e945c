import {
  embedOf,
  getOrCreate,
  lengthOf,
  lineFormatsOf,
  toLines,
  type EditorOp,
  type Line,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta, Parchment } from 'quill';
import { takeLinkElement } from '../schema/link-attributes';
import type { LineBlot } from './line-blots';
import { isManagedContainer } from './sync-containers';

type Scroll = Quill['scroll'];

/** Parchment's scopes, which cannot be imported before the browser has Quill. */
const BLOCK: Parchment.Scope = 0b1011;
const INLINE_BLOT: Parchment.Scope = 0b0110;
const BLOCK_BLOT: Parchment.Scope = 0b1010;

const FEW_PIECES = 50;
const FEW_LINES = 50;

/** A line, and the blot that was just made for it. */
export interface BuiltLine {
  readonly line: Line;
  readonly blot: LineBlot;
}

export function linesOfOps(scroll: Scroll, ops: Delta['ops'] | readonly EditorOp[]): Line[] {
  return toLines(ops as EditorOp[], (name) => !!scroll.query(name, BLOCK));
}

/**
 * Gives a function that builds a line from its leaves up, before it is in the page. Quill's own way
 * searches the document for each format of each piece of text.
 */
export function lineBlotFactory(scroll: Parchment.Root): (line: Line) => BuiltLine {
  const addPiece = pieceBuilder(scroll);
  const blotFor = ({ ops, formats, isEmbed }: Line): LineBlot => {
    if (isEmbed) return scroll.create(...embedOf(ops[0])) as LineBlot;
    const kind = Object.keys(formats).findLast((name) => scroll.query(name, BLOCK_BLOT));
    const block = scroll.create(kind ?? 'block', kind && formats[kind]) as Parchment.Parent &
      LineBlot;
    if (ops.length > FEW_PIECES) useFastContains(block);
    for (const op of ops) addPiece(block, op);
    return block;
  };
  return (line) => ({ line, blot: blotFor(line) });
}

function pieceBuilder(scroll: Parchment.Root): (block: Parchment.Parent, op: EditorOp) => void {
  const TextBlot = scroll.query('text') as Parchment.BlotConstructor;
  const tags = new Map<string, Parchment.BlotConstructor | null>();

  /** This is all that text does for its first format, but for moving it twice. */
  const tagFor = (name: string, value: unknown): Parchment.Parent | undefined => {
    const Tag = getOrCreate(
      tags,
      name,
      () => scroll.query(name, INLINE_BLOT) as Parchment.BlotConstructor | null,
    );
    if (!Tag || !value) return undefined;
    const element = (name === 'link' && takeLinkElement(scroll, value)) || Tag.create(value);
    return new Tag(scroll, element, value) as Parchment.Parent;
  };

  return (block, op) => {
    const { insert, attributes } = op;
    const isText = typeof insert === 'string';
    const leaf = isText
      ? new TextBlot(scroll, TextBlot.create(insert), insert)
      : scroll.create(...embedOf(op));
    if (!attributes) return block.appendChild(leaf);
    const names = Object.keys(attributes);
    const tag = isText ? tagFor(names[0], attributes[names[0]]) : undefined;
    tag?.appendChild(leaf);
    block.appendChild(tag ?? leaf);
    for (const name of names.slice(tag ? 1 : 0))
      if (!scroll.query(name, BLOCK))
        block.children.tail!.formatAt(0, lengthOf([op]), name, attributes[name]);
  };
}

/**
 * Puts lines before `next`. Many that `arrange` has yet to move go into a spare box, which it drops:
 * Chromium counts a moved node's earlier siblings if the selection is in their parent.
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

/** A line also gets the formats that are attributes here. */
function insertLineBlot(
  parent: Parchment.Parent,
  { line, blot }: BuiltLine,
  next: Parchment.Blot | null,
): void {
  if (blot.statics.blotName === 'list' && !isList(parent))
    listBefore(parent, next).appendChild(blot);
  else parent.insertBefore(blot, next);
  const formats = lineFormatsOf(line);
  for (const name in formats)
    if (line.isEmbed || !parent.scroll.query(name, BLOCK_BLOT))
      (blot as unknown as Parchment.BlockBlot).format(name, formats[name]);
}

/** `arrange` would make this list too, but move each item for it. */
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

/** Moving a blot first searches all its parent's children for it. */
export function useFastContains(parent: Parchment.Parent): void {
  const { children } = parent;
  children.contains = (child) =>
    child === children.head || (child.parent === parent && child.prev?.next === child);
}
