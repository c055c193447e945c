import type Quill from 'quill';

/** Only Chromium's shadow roots have a selection of their own. */
type SelectableRoot = ShadowRoot & { getSelection?(): Selection | null };

interface ComposedSelection {
  getComposedRanges?(...roots: unknown[]): StaticRange[];
}

/** The shadow roots around an editor, from the inside out. */
export function shadowRootsOf({ root }: Quill): ShadowRoot[] {
  const roots: ShadowRoot[] = [];
  for (let each = root.getRootNode(); each instanceof ShadowRoot; each = each.host.getRootNode())
    roots.push(each);
  return roots;
}

/** The browser's selection as a DOM range, also inside a shadow root. The document's own range stops at the root's host. */
export function nativeRange(quill: Quill): Range | null {
  const page = quill.root.ownerDocument;
  const shadowRoots = shadowRootsOf(quill);
  const selection =
    (shadowRoots[0] as SelectableRoot | undefined)?.getSelection?.() ?? page.getSelection();
  const composed =
    shadowRoots.length && selection
      ? composedRange(selection as ComposedSelection, shadowRoots)
      : undefined;
  if (!composed) return selection?.rangeCount ? selection.getRangeAt(0) : null;
  const range = page.createRange();
  range.setStart(
    composed.startContainer,
    Math.min(composed.startOffset, sizeOfNode(composed.startContainer)),
  );
  range.setEnd(
    composed.endContainer,
    Math.min(composed.endOffset, sizeOfNode(composed.endContainer)),
  );
  return range;
}

/** In the middle of an edit, WebKit's composed range can lie past the end of its node. */
function sizeOfNode(node: Node): number {
  return node.nodeValue?.length ?? node.childNodes.length;
}

function composedRange(
  selection: ComposedSelection,
  shadowRoots: ShadowRoot[],
): StaticRange | undefined {
  try {
    return selection.getComposedRanges?.({ shadowRoots })[0];
  } catch {
    // Safari 17 takes the roots one by one.
    return selection.getComposedRanges?.(...shadowRoots)[0];
  }
}
