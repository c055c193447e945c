import { columnCount, withWidths, type Table } from 'ngx-intake/private/document';

/** The percentage below which a change to one column does not push another. */
const MIN_SHARE = 5;

/** Returns the table with column widths as percentages, in proportion to `shares`. */
export function withShares(table: Table, shares: readonly number[]): Table {
  const whole = sumOf(shares);
  return withWidths(
    table,
    shares.map((share) => percentage((share / whole) * 100)),
  );
}

/**
 * Returns percentages in which one column has `percent`, or as much of it as leaves room for the
 * others. Those keep their proportions.
 */
export function resizeColumn(shares: readonly number[], column: number, percent: number): number[] {
  const others = shares.toSpliced(column, 1);
  const least = leastShare(shares.length);
  const own = Math.min(percent, 100 - least * others.length);
  return scaled(others, 100 - own, () => least).toSpliced(column, 0, own);
}

/** Returns the table after columns were added or removed, with percentages that fit into it again. */
export function withFittedWidths(table: Table, given: readonly string[] | undefined): Table {
  if (!given) return table;
  const count = columnCount(table);
  const known = given.filter(isPercentage).map(parseFloat);
  // A column that a paste has added is as wide as the average one.
  const added = known.length === given.length ? percentage(sumOf(known) / known.length) : '';
  const widths = Array.from({ length: count }, (_, column) => given[column] ?? added);
  const shares = widths.filter(isPercentage).map(parseFloat);
  const least = leastShare(count);
  const room = 100 - least * (count - shares.length);
  if (shares.length < count && sumOf(shares) <= room) return withWidths(table, widths);
  // A column that its author made narrower than the minimum may stay so.
  const fitted = scaled(shares, room, (share) => Math.min(share, least)).values();
  return withWidths(
    table,
    widths.map((width) => (isPercentage(width) ? percentage(fitted.next().value!) : width)),
  );
}

/** Scales shares to add up to `total`, with none below its minimum. */
function scaled(
  shares: readonly number[],
  total: number,
  minimumOf: (share: number) => number,
): number[] {
  const result = shares.map((share) => share || Number.EPSILON);
  let [left, whole] = [total, sumOf(result)];
  // The narrowest come first, since what they are given beyond their part is taken from the rest.
  for (const column of [...result.keys()].sort((a, b) => result[a] - result[b])) {
    const share = result[column];
    result[column] = Math.max((share * left) / whole, minimumOf(share));
    left -= result[column];
    whole -= share;
  }
  return result;
}

function leastShare(columns: number): number {
  return Math.min(MIN_SHARE, 50 / columns);
}

function isPercentage(width: string): boolean {
  return width.endsWith('%');
}

function percentage(share: number): string {
  return `${Math.round(share * 100) / 100}%`;
}

function sumOf(shares: readonly number[]): number {
  return shares.reduce((sum, share) => sum + share, 0);
}
