import type Quill from 'quill';
import { nativeRange } from '../selection/dom-range';

/** Quill looks for its focus, its selection and their events in the document alone. Returns a function that ends this. */
export function patchShadowSelection(quill: Quill): () => void {
  const { selection, root } = quill;
  const page = root.ownerDocument;
  const setNativeRange = selection.setNativeRange.bind(selection);
  const isInShadow = (): boolean => root.getRootNode() instanceof ShadowRoot;
  selection.hasFocus = () => root.contains((root.getRootNode() as Document).activeElement ?? null);
  selection.getNativeRange = () => {
    const range = nativeRange(quill);
    return range && selection.normalizeNative(range);
  };
  selection.setNativeRange = (start, startOffset, end = start, endOffset = startOffset, force) => {
    setNativeRange(start, startOffset, end, endOffset, force);
    // WebKit's `addRange` ignores a range in a shadow root.
    if (!isInShadow() || !start?.isConnected || !end?.isConnected || selection.getNativeRange())
      return;
    page
      .getSelection()
      ?.setBaseAndExtent(...pointAt(start, startOffset!), ...pointAt(end, endOffset!));
  };

  // Quill moves the caret from before an item's marker, and would throw in WebKit for want of a range.
  const markers = quill.getModule('uiNode') as { handleSelectionChange(): void };
  const leaveMarker = markers.handleSelectionChange.bind(markers);
  markers.handleSelectionChange = () => {
    const range = isInShadow() ? nativeRange(quill) : null;
    const line = range?.collapsed && !range.startOffset ? range.startContainer : undefined;
    if (line instanceof Element && line.firstElementChild?.matches('.ql-ui'))
      page.getSelection()?.collapse(line, 1);
    else if (!isInShadow() && page.getSelection()?.rangeCount) leaveMarker();
  };

  const types = ['selectionchange', 'mousedown', 'mouseup', 'click'];
  const forward = (event: Event): void => void (isInShadow() && quill.emitter.handleDOM(event));
  for (const type of types) page.addEventListener(type, forward);
  return () => types.forEach((type) => page.removeEventListener(type, forward));
}

function pointAt(node: Node, offset: number): [Node, number] {
  const parent = node.parentNode!;
  return node.nodeName === 'BR'
    ? [parent, [...parent.childNodes].indexOf(node as ChildNode)]
    : [node, offset];
}
