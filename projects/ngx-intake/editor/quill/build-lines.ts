import type Quill from 'quill';
import type { Delta, Parchment } from 'quill';
import {
  embedOf,
  lengthOf,
  lineFormatsOf,
  toLines,
  type EditorOp,
  type Line,
} from '../document/lines';
import type { LineBlot } from './document-lines';
import { takeCheckedLinks } from './schema-of';

type Scroll = Quill['scroll'];

/** Parchment's scopes, which cannot be imported before the browser has Quill. */
const BLOCK: Parchment.Scope = 0b1011;
const BLOT: Parchment.Scope = 0b1110;
const BLOCK_BLOT: Parchment.Scope = 0b1010;

const FEW_PIECES = 50;

/** A line, and the blot that was just made for it. */
export interface BuiltLine {
  readonly line: Line;
  readonly blot: LineBlot;
}

export function linesOfOps(scroll: Scroll, ops: Delta['ops'] | readonly EditorOp[]): Line[] {
  return toLines(ops as EditorOp[], (name) => !!scroll.query(name, BLOCK));
}

/** Gives the element for an inline format. */
type TagSource = (Tag: Parchment.BlotConstructor, value: unknown) => Node;

/**
 * Gives a function that builds a line from its leaves up, before it is in the page. Quill's own way
 * searches the document for each format of each piece of text.
 */
export function lineBuilder(scroll: Parchment.Root): (line: Line) => BuiltLine {
  const checkedLink = takeCheckedLinks(scroll);
  const elementOf: TagSource = (Tag, value) =>
    (Tag.blotName === 'link' && checkedLink(value)) || Tag.create(value);
  return (line) => buildLine(scroll, line, elementOf);
}

function buildLine(scroll: Parchment.Root, line: Line, elementOf: TagSource): BuiltLine {
  const formats = lineFormatsOf(line);
  const names = Object.keys(formats);
  const kind = line.isEmbed ? undefined : names.findLast((name) => scroll.query(name, BLOCK_BLOT));
  const blot = (
    line.isEmbed
      ? scroll.create(...embedOf(line.ops[0]))
      : scroll.create(kind ?? 'block', kind && formats[kind])
  ) as Parchment.BlockBlot;
  if (!line.isEmbed) fillLine(blot, line.ops, elementOf);
  return { line, blot: blot as unknown as LineBlot };
}

/** Puts a line before `next`, and gives it the formats that are attributes. */
export function insertLine(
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

function fillLine(
  block: Parchment.BlockBlot,
  ops: readonly EditorOp[],
  elementOf: TagSource,
): void {
  const { scroll } = block;
  const TextBlot = scroll.query('text') as Parchment.BlotConstructor;
  if (ops.length > FEW_PIECES) skipSearch(block);
  for (const op of ops) {
    const { insert, attributes } = op;
    const isText = typeof insert === 'string';
    const leaf = isText
      ? new TextBlot(scroll, TextBlot.create(insert), insert)
      : scroll.create(...embedOf(op));
    const names = attributes
      ? Object.keys(attributes).filter((name) => !scroll.query(name, BLOCK))
      : [];
    // This is all that text does for its first format, but for moving it twice.
    const first = attributes?.[names[0]];
    const Tag =
      isText && first ? (scroll.query(names[0], BLOT) as Parchment.BlotConstructor | null) : null;
    const tag = Tag && (new Tag(scroll, elementOf(Tag, first), first) as Parchment.Parent);
    tag?.appendChild(leaf);
    block.appendChild(tag ?? leaf);
    for (let index = tag ? 1 : 0; index < names.length; index++)
      block.children.tail!.formatAt(0, lengthOf([op]), names[index], attributes![names[index]]);
  }
}

/** Moving a blot first searches all its parent's children for it. */
export function skipSearch(parent: Parchment.Parent): void {
  const { children } = parent;
  children.contains = (child) =>
    child === children.head || (child.parent === parent && child.prev?.next === child);
}
