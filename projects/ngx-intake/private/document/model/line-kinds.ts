import { itemOf, type NestedLine } from './boxes';
import type { Line } from './lines';
import type { Formats } from './ops';
import type { Schema } from './schema';

/**
 * Whether a format sets the type of a line (such as heading, list or code) or its indent. `table`
 * is not counted.
 */
export function isStructuralFormat(name: string, schema: Schema): boolean {
  return (
    name !== 'table' &&
    schema.kindOf(name) === 'line' &&
    (name === 'indent' || !schema.isAttribute(name))
  );
}

/**
 * Whether a line is an ordinary paragraph, whose text can go directly into its box's element with
 * no `p`, as in `<li>text</li>`.
 */
export function isPlainParagraph(line: NestedLine, schema: Schema): boolean {
  return (
    !line.isEmbed &&
    !blockFormatOf(line.formats, schema) &&
    !(itemOf(line) && line.formats['indent'])
  );
}

/** Returns the name of the format that makes a line a heading, code or a custom block, if any. */
export function blockFormatOf(formats: Formats, schema: Schema): string | undefined {
  return Object.keys(formats).find(
    (name) => formats[name] && schema.kindOf(name) === 'line' && !schema.isAttribute(name),
  );
}

export function isCode({ formats }: Line): boolean {
  return !!formats['code-block'];
}
