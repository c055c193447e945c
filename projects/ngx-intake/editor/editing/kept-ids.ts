import {
  BLOCK_OBJECT,
  createOp,
  decodeMarkup,
  decodeStack,
  embedOf,
  encodeMarkup,
  encodeStack,
  getOrCreate,
  idsOf,
  IMAGE_MARKUP,
  INLINE_MARKUP,
  INLINE_OBJECT,
  mergeOps,
  withIds,
  type EditorOp,
  type KeptElement,
  type NestedLine,
} from 'ngx-intake/private/document';
import type { DraftLine } from './draft-lines';
import { withoutAttribute } from './kept-elements';
import { blockParts, type Part } from './kept-parts';

/** One place in a document that has an id. Of several with the same id, those with the lowest `rank` keep it. */
interface Holder {
  readonly id: string;
  readonly rank: number;
  remove(): void;
}

/**
 * Takes off the ids that an edit has doubled. An id stays with what had it before, since links lead
 * there. `parts` are the `blockParts` of `after`, which is changed in place.
 */
export function withoutDoubledIds(
  before: readonly DraftLine[],
  after: readonly DraftLine[],
  parts: readonly Part[],
): readonly NestedLine[] {
  const doubled = [...holdersById(after, parts)].filter(([, holders]) => holders.length > 1);
  if (!doubled.length) return after;
  const opsBefore = after.map(({ ops }) => ops);
  const old = holdersById(before, blockParts(before));
  for (const [id, holders] of doubled) {
    // The value may have come with an id twice, and what nobody touched stays as it is.
    const allowed = old.get(id)?.length ?? 1;
    for (const holder of holders.sort((a, b) => a.rank - b.rank).slice(allowed)) holder.remove();
  }
  return after.map((line, index) =>
    line.ops === opsBefore[index] ? line : { ...line, ops: mergeOps(line.ops) },
  );
}

/** Whether a document has some id twice, on its lines or in kept markup. */
export function hasDoubledIds(lines: readonly NestedLine[]): boolean {
  return [...holdersById(lines, blockParts(lines)).values()].some(({ length }) => length > 1);
}

function holdersById(lines: readonly DraftLine[], parts: readonly Part[]): Map<string, Holder[]> {
  const holders = new Map<string, Holder[]>();
  const add = (holder: Holder): void => void getOrCreate(holders, holder.id, () => []).push(holder);
  for (const { element, source, startsEmpty, change } of parts) {
    const rank = (source ? 0 : 2) + Number(!!startsEmpty);
    for (const id of idsIn(element))
      add({ id, rank, remove: () => change((each) => withoutId(each, id)) });
  }
  for (const line of lines) {
    const rank = !line.source ? 2 : Number(line.source.ops !== line.ops);
    for (const id of idsOf(line)) {
      const remove = (): void =>
        void Object.assign(
          line,
          withIds(
            line,
            idsOf(line).filter((each) => each !== id),
          ),
        );
      add({ id, rank: line.source && idsOf(line.source).includes(id) ? 0 : 2, remove });
    }
    for (const { id, start, end } of idsInOps(line.ops)) {
      const remove = (): void => {
        const ops = line.ops.map((op, at) => (at >= start && at < end ? opWithoutId(op, id) : op));
        Object.assign(line, { ops });
      };
      add({ id, rank, remove });
    }
  }
  return holders;
}

/** An id within a line, and the ops that its element is around. The end is exclusive. */
interface InlineId {
  readonly id: string;
  readonly start: number;
  end: number;
}

function idsInOps(ops: readonly EditorOp[]): InlineId[] {
  const found: InlineId[] = [];
  const open = new Map<string, InlineId>();
  ops.forEach((op, start) => {
    for (const id of decodeStack(op.attributes?.[INLINE_MARKUP]).flatMap(idsIn)) {
      if (open.get(id)?.end !== start) found.push(open.set(id, { id, start, end: start }).get(id)!);
      open.get(id)!.end++;
    }
    if (typeof op.insert === 'string') return;
    const ids = idsIn(decodeMarkup(op.attributes?.[IMAGE_MARKUP]) ?? {});
    for (const [, , id] of htmlOf(op)?.matchAll(idInTag) ?? []) ids.push(id);
    for (const id of ids) found.push({ id, start, end: start + 1 });
  });
  return found;
}

/** A start tag up to its id, and that id. An object's HTML was serialized by a browser, so every value is in double quotes. */
const idInTag = /(<[a-z][^\s>]*(?: [^\s=>]+="[^"]*")*?) id="([^"]*)"/gi;

function htmlOf(op: EditorOp): string | undefined {
  const [name, value] = embedOf(op);
  return name === INLINE_OBJECT || name === BLOCK_OBJECT ? String(value) : undefined;
}

function opWithoutId(op: EditorOp, id: string): EditorOp {
  const attributes = { ...op.attributes };
  const stack = decodeStack(attributes[INLINE_MARKUP]).map((each) => withoutId(each, id));
  const image = decodeMarkup(attributes[IMAGE_MARKUP]);
  if (stack.length) attributes[INLINE_MARKUP] = encodeStack(stack);
  if (image) attributes[IMAGE_MARKUP] = encodeMarkup(withoutId(image, id));
  const html = htmlOf(op)?.replace(idInTag, (all, start: string, own) =>
    own === id ? start : all,
  );
  return createOp(html ? { [embedOf(op)[0]]: html } : op.insert, attributes);
}

function idsIn({ attrs, outer, inner = [] }: KeptElement): string[] {
  return [attrs?.['id'] || [], outer ? idsIn(outer) : [], inner.flatMap(idsIn)].flat();
}

function withoutId(element: KeptElement, id: string): KeptElement {
  return {
    ...(element.attrs?.['id'] === id ? withoutAttribute(element, 'id') : element),
    outer: element.outer && withoutId(element.outer, id),
    inner: element.inner?.map((each) => withoutId(each, id)),
  };
}
