import type Quill from 'quill';
import type { Parchment } from 'quill';
import type { EditorOp } from '../document/lines';
import type { BuiltLine } from './build-lines';

/** Quill's formats that are a tag and nothing more. */
const tags = new Set(['bold', 'italic', 'underline', 'strike', 'code', 'script', 'link']);

/** What `optimizeNew` tells the scroll. */
export interface FinishedLines {
  /** New lines with nothing in them to merge, reorder or fill, and their lists. */
  readonly finished?: ReadonlySet<Node>;
}

/** `scroll.optimize` after lines were inserted. It passes over the finished ones, which saves a quarter of the time to build them. */
export function optimizeNew(quill: Quill, built: readonly BuiltLine[]): void {
  const [Block, ...leaves] = ['block', 'inline', 'text'].map(
    (name) =>
      (quill.constructor as typeof Quill).import(`blots/${name}`) as typeof Parchment.BlockBlot,
  );
  const isFinished = ({ blot, line: { ops } }: BuiltLine): boolean =>
    blot.optimize === Block.prototype.optimize &&
    blot.statics.allowedChildren === Block.allowedChildren &&
    (!blot.statics.requiredContainer || ['list', 'table'].includes(blot.statics.blotName)) &&
    ops.length > 0 &&
    ops.every(isTextInOneTag);
  const finished = new Set<Node>();
  const lists = new Set<Parchment.Parent>();
  const plainWays = leaves.map(({ prototype }) => prototype.optimize);
  for (const { blot } of built.filter(isFinished)) {
    finished.add(blot.domNode);
    if (blot.statics.blotName === 'list') lists.add(blot.parent);
    // An app's own link or bold may have more to do.
    (blot as unknown as Parchment.Parent).children.forEach((child) => {
      if (!plainWays.includes(child.optimize as never)) child.optimize({});
    });
  }
  // A new list would have Quill pass over all its items after all.
  for (const list of lists) {
    finished.add(list.domNode);
    list.optimize({});
  }
  quill.scroll.optimize([], { finished } satisfies FinishedLines);
}

/** Neighbouring text differs in its formats, so no two such tags can merge. */
function isTextInOneTag({ insert, attributes }: EditorOp): boolean {
  let count = 0;
  for (const name in attributes) if (++count > 1 || !tags.has(name)) return false;
  return typeof insert === 'string';
}

/** The records that are about more than the placing of a finished line. */
export function unfinished(
  records: readonly MutationRecord[],
  finished: ReadonlySet<Node>,
): MutationRecord[] {
  return records.filter(
    ({ type, target, addedNodes, removedNodes }) =>
      !finished.has(type === 'childList' ? (addedNodes[0] ?? removedNodes[0]) : target),
  );
}
