/**
 * Returns the nodes between each matching conditional comment, such as `<![if !supportLists]>`, and
 * its `<![endif]>`.
 */
export function conditionalParts(root: Element, condition: RegExp): ChildNode[][] {
  const parts: ChildNode[][] = [];
  const comments = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    if (!condition.test(comments.currentNode.nodeValue!)) continue;
    const part: ChildNode[] = [];
    let node = comments.currentNode.nextSibling;
    for (
      ;
      node && !(node instanceof Comment && /^\[(end)?if/.test(node.data));
      node = node.nextSibling
    )
      part.push(node);
    if (node?.nodeValue === '[endif]') parts.push(part);
  }
  return parts;
}
