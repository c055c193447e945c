import type Quill from 'quill';
import type { Range } from 'quill';
import { scrollOf } from '../internals';

/** Selects a clicked image. The browser would leave the caret wherever it was, even outside the editor. */
export function selectClickedImage(quill: Quill, { target, shiftKey }: MouseEvent): void {
  const image =
    target instanceof HTMLImageElement && !shiftKey ? scrollOf(quill).find(target) : null;
  if (!image) return;
  quill.setSelection(quill.getIndex(image), 1, 'silent');
}

/** The image that a range selects, if it selects one and nothing else. */
export function selectedImage(quill: Quill, range: Range | null): HTMLImageElement | undefined {
  const node = range?.length === 1 ? quill.getLeaf(range.index + 1)[0]?.domNode : undefined;
  return node instanceof HTMLImageElement && indexOfNode(quill, node) === range!.index
    ? node
    : undefined;
}

/** The closest element around a position that matches `selector`. */
export function elementAt(quill: Quill, index: number, selector: string): HTMLElement | undefined {
  const found = quill.getLeaf(index)[0]?.domNode.parentElement?.closest<HTMLElement>(selector);
  return found && quill.root.contains(found) ? found : undefined;
}

export function indexOfNode(quill: Quill, node: Node): number {
  return quill.getIndex(scrollOf(quill).find(node, true)!);
}
