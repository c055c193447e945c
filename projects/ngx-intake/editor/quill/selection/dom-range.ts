import type Quill from 'quill';

interface Composed {
  getComposedRanges?(...roots: unknown[]): StaticRange[];
}

/** The shadow roots around an editor, from the inside out. */
export function shadowRootsOf({ root }: Quill): ShadowRoot[] {
  const roots: ShadowRoot[] = [];
  for (let each = root.getRootNode(); each instanceof ShadowRoot; each = each.host.getRootNode())
    roots.push(each);
  return roots;
}

/** The browser's selection. The document's own range stops at the host of a shadow root. */
export function nativeRange(quill: Quill): Range | null {
  const page = quill.root.ownerDocument;
  const shadowRoots = shadowRootsOf(quill);
  const selection =
    (shadowRoots[0] as unknown as Document | undefined)?.getSelection?.() ?? page.getSelection();
  const composed =
    shadowRoots.length && selection ? composedRange(selection as Composed, shadowRoots) : undefined;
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

function composedRange(selection: Composed, shadowRoots: ShadowRoot[]): StaticRange | undefined {
  try {
    return selection.getComposedRanges?.({ shadowRoots })[0];
  } catch {
    // Safari 17 takes the roots one by one.
    return selection.getComposedRanges?.(...shadowRoots)[0];
  }
}
