import { isSafeComment } from '../model/safe-markup';
import type { Marks, Role } from './marks';
import { isGap, roleOf } from './roles';

/**
 * Gives the comments among an element's children to the blocks beside them. A comment that closes
 * something, as WordPress's `/wp:paragraph` does, stays with the block before it, so that the pair
 * moves and goes together. Call it once the children are marked.
 */
export function markComments(parent: Element, marks: Marks): void {
  let previous: Node | undefined;
  let comments: string[] = [];
  const place = (next: Node | undefined): void => {
    const [before, after] = [previous, next].map((node) => blockRoleOf(node, marks));
    const closing = comments.findLastIndex((text) => /^\s*\//.test(text)) + 1;
    const own = before ? comments.splice(0, after ? closing : Infinity) : [];
    if (own.length) marks.extend(previous as Element, before!, { after: own });
    if (!comments.length) return;
    if (after) return marks.extend(next as Element, after, { before: comments });
    // At either end of loose text they go with its line. In the middle there is no place for them.
    if (previous && next) return;
    const standIn = parent.ownerDocument.createElement('span');
    marks.set(standIn, { role: 'comments', element: { before: comments } });
    parent.insertBefore(standIn, next ?? null);
  };
  for (const node of [...parent.childNodes]) {
    if (node.nodeType === Node.COMMENT_NODE) {
      if (isSafeComment(node.nodeValue!)) comments.push(node.nodeValue!);
    } else if (!isGap(node) && !/^(SCRIPT|STYLE|META|LINK)$/.test(node.nodeName)) {
      if (comments.length) place(node);
      [previous, comments] = [node, []];
    }
  }
  if (comments.length) place(undefined);
}

/** Returns the role of a node that is a block in the value too. */
function blockRoleOf(node: Node | undefined, marks: Marks): Role | undefined {
  if (!(node instanceof Element) || /^(img|picture|col|source)$/.test(node.localName))
    return undefined;
  const marked = marks.get(node)?.role;
  const role = marked ?? roleOf(node, node.localName);
  if (role === 'line') return marked || node.localName !== 'div' ? role : undefined;
  return role === 'part' || marked === 'wrapper' || role === 'block-object' ? role : undefined;
}
