import type Quill from 'quill';
import type { Range } from 'quill';

/** A click on an image leaves the caret wherever it was, even outside the editor. This selects the image. */
export function selectClickedImage(quill: Quill, { target, shiftKey }: MouseEvent): void {
  const image = target instanceof HTMLImageElement && !shiftKey ? quill.scroll.find(target) : null;
  if (!image) return;
  quill.setSelection(quill.getIndex(image), 1, 'silent');
}

/** The picture that is all of a selection. */
export function selectedImage(quill: Quill, range: Range | null): HTMLImageElement | undefined {
  const node = range?.length === 1 ? quill.getLeaf(range.index + 1)[0]?.domNode : undefined;
  return node instanceof HTMLImageElement && indexOfNode(quill, node) === range!.index
    ? node
    : undefined;
}

/** The element around a position that matches. */
export function elementAt(quill: Quill, index: number, selector: string): HTMLElement | undefined {
  const found = quill.getLeaf(index)[0]?.domNode.parentElement?.closest<HTMLElement>(selector);
  return found && quill.root.contains(found) ? found : undefined;
}

export function indexOfNode(quill: Quill, node: Node): number {
  return quill.getIndex(quill.scroll.find(node, true)!);
}
