/**
 * How many of the buttons in `row` can be shown. They wrap, and only their first line is visible. If
 * there is a second line, the end of the first is needed for the overflow button.
 */
export function countFitting(buttons: readonly Element[], row: Element): number {
  const boxes = buttons.map((button) => button.getBoundingClientRect());
  const [first] = boxes;
  const inFirstLine = boxes.filter(({ top }) => top <= first.top + first.height / 2);
  if (inFirstLine.length === boxes.length) return boxes.length;
  const frame = row.getBoundingClientRect();
  const isRtl = getComputedStyle(row).direction === 'rtl';
  const padding = isRtl ? frame.right - first.right : first.left - frame.left;
  const roomAfter = ({ left, right }: DOMRect): number =>
    (isRtl ? left - frame.left : frame.right - right) - padding;
  // The sizes are fractions, and one pixel of overlap is within a button's padding.
  return inFirstLine.filter((box) => roomAfter(box) >= first.width - 1).length;
}
