import type Quill from 'quill';
import { internalsOf, moduleOf, replaceMethod } from '../internals';
import { nativeRange } from '../selection/dom-range';

/**
 * Makes Quill's selection work inside a shadow root. Quill looks for its focus, its range and their
 * events only in the document. Returns a function that removes the listeners again.
 */
export function patchShadowSelection(quill: Quill): () => void {
  const { root } = quill;
  const { selection, emitter } = internalsOf(quill);
  const page = root.ownerDocument;
  const isInShadow = (): boolean => root.getRootNode() instanceof ShadowRoot;
  replaceMethod(
    selection,
    'hasFocus',
    () => () => root.contains((root.getRootNode() as Document).activeElement ?? null),
  );
  replaceMethod(selection, 'getNativeRange', () => () => {
    const range = nativeRange(quill);
    return range && selection.normalizeNative(range);
  });
  replaceMethod(
    selection,
    'setNativeRange',
    (setNativeRange) =>
      (start, startOffset, end = start, endOffset = startOffset, force) => {
        setNativeRange(start, startOffset, end, endOffset, force);
        // WebKit's `addRange` ignores a range in a shadow root.
        if (!isInShadow() || !start?.isConnected || !end?.isConnected || selection.getNativeRange())
          return;
        page
          .getSelection()
          ?.setBaseAndExtent(...pointAt(start, startOffset!), ...pointAt(end, endOffset!));
      },
  );

  // This module moves the caret from before a list item's marker to after it. In a shadow root,
  // WebKit gives it no range, and it would throw.
  replaceMethod(moduleOf(quill, 'uiNode')!, 'handleSelectionChange', (leaveMarker) => () => {
    const range = isInShadow() ? nativeRange(quill) : null;
    const line = range?.collapsed && !range.startOffset ? range.startContainer : undefined;
    if (line instanceof Element && line.firstElementChild?.matches('.ql-ui'))
      page.getSelection()?.collapse(line, 1);
    else if (!isInShadow() && page.getSelection()?.rangeCount) leaveMarker();
  });

  const types = ['selectionchange', 'mousedown', 'mouseup', 'click'];
  const forward = (event: Event): void => void (isInShadow() && emitter.handleDOM(event));
  for (const type of types) page.addEventListener(type, forward);
  return () => types.forEach((type) => page.removeEventListener(type, forward));
}

function pointAt(node: Node, offset: number): [Node, number] {
  const parent = node.parentNode!;
  return node.nodeName === 'BR'
    ? [parent, [...parent.childNodes].indexOf(node as ChildNode)]
    : [node, offset];
}
