import { itemOf, type NestedLine } from './boxes';
import type { Line } from './lines';
import type { Formats } from './ops';
import type { Schema } from './schema';

/** Whether a format decides what kind of line a line is, or how deep it stands. */
export function isStructuralFormat(name: string, schema: Schema): boolean {
  return (
    name !== 'table' &&
    schema.kindOf(name) === 'line' &&
    (name === 'indent' || !schema.isAttribute(name))
  );
}

/** Whether a line can lend its element to its box, as in `<li>text</li>`. */
export function isPlainParagraph(line: NestedLine, schema: Schema): boolean {
  return (
    !line.isEmbed &&
    !blockFormatOf(line.formats, schema) &&
    !(itemOf(line) && line.formats['indent'])
  );
}

/** The format that makes a line a heading, code, or a block of the app's own. */
export function blockFormatOf(formats: Formats, schema: Schema): string | undefined {
  return Object.keys(formats).find(
    (name) => formats[name] && schema.kindOf(name) === 'line' && !schema.isAttribute(name),
  );
}

export function isCode({ formats }: Line): boolean {
  return !!formats['code-block'];
}
