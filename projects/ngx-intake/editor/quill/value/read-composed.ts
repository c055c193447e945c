import {
  appendOp,
  copyWith,
  createOp,
  type EditorOp,
  type Formats,
} from 'ngx-intake/private/document';
import type { Parchment } from 'quill';
import { formatsOfBlot } from '../blots/line-blots';
import { isParentBlot, type LineBlot } from '../internals';

/**
 * Returns the content of a line with an open composition: its text as the page has it, and its
 * formats as its blots do. Kept markup could not be read from the page, which has only its look.
 */
export function readComposedOps({ scroll, domNode }: LineBlot): EditorOp[] {
  const ops: EditorOp[] = [];
  // Quill pads its cursor and its embeds with this character.
  const addText = (node: Node | null, formats: Formats): void => {
    if (node instanceof Text) appendOp(ops, createOp(node.data.replaceAll('\ufeff', ''), formats));
  };
  const visit = (node: Node, outer: Formats): void => {
    if (node instanceof Text) return addText(node, outer);
    const blot = scroll.find(node);
    const formats = blot ? copyWith(formatsOfBlot(blot) ?? {}, outer) : outer;
    if (!blot?.length() || isParentBlot(blot))
      return node.childNodes.forEach((child) => visit(child, formats));
    // What is composed beside an embed lands in that padding.
    const isPadded = node.childNodes.length === 3;
    if (isPadded) addText(node.firstChild, outer);
    ops.push(createOp((blot as Parchment.Leaf).value(), formats));
    if (isPadded) addText(node.lastChild, outer);
  };
  domNode.childNodes.forEach((child) => visit(child, {}));
  return ops;
}
