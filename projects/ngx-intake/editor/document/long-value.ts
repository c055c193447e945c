import { toLines, toOps } from './lines';
import { deltaOps, parsedJson } from './value';

/** In tags, line breaks and ops. It takes most of a second to open so many on a slow computer. */
const LONG = 30_000;
const BEGINNING = 1000;

/** The beginning of a value, as a value. Nothing unless the whole is too long to open in one go. */
export function beginningIfLong(value: unknown, format: 'html' | 'delta'): unknown {
  if (typeof value === 'string' && value.length < LONG) return undefined;
  if (typeof value === 'string' && format === 'html') {
    const parts = /[<\n]/g;
    let end = 0;
    for (let count = 0; parts.test(value); count++) {
      if (count === BEGINNING) end = parts.lastIndex - 1;
      if (count === LONG) return value.slice(0, end);
    }
    return undefined;
  }
  const ops = deltaOps(typeof value === 'string' ? parsedJson(value) : value) ?? [];
  let size = 0;
  // In HTML, a line has two tags, and so has every second op.
  for (const { insert } of ops)
    size += typeof insert === 'string' ? 2 * insert.split('\n').length - 1 : 1;
  if (size <= LONG) return undefined;
  const lines = toLines(ops.slice(0, BEGINNING), () => false);
  return toOps(lines.slice(0, BEGINNING / 2));
}
