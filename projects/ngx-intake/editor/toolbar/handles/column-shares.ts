/**
 * Merged cells hide column edges, so several rows may have to be measured. This many rows are
 * enough to find every edge in any table that a user is likely to resize.
 */
const ROWS_MEASURED = 30;

/** Returns each column's rendered width as a percentage of the table's width. */
export function columnShares(table: HTMLTableElement): number[] {
  const count = [...table.rows[0].cells].reduce((sum, { colSpan }) => sum + colSpan, 0);
  const whole = table.getBoundingClientRect();
  const isRtl = getComputedStyle(table).direction === 'rtl';
  const ends = new Set<number>();
  for (let row = 0; row < Math.min(table.rows.length, ROWS_MEASURED) && ends.size < count; row++) {
    for (const cell of table.rows[row].cells) {
      const { left, right } = cell.getBoundingClientRect();
      ends.add(Math.round(isRtl ? whole.right - left : right - whole.left));
    }
  }
  const sorted = [...ends].sort((a, b) => a - b);
  if (sorted.length !== count || !sorted[0]) return new Array<number>(count).fill(100 / count);
  return sorted.map((end, column) => ((end - (sorted[column - 1] ?? 0)) / sorted.at(-1)!) * 100);
}
