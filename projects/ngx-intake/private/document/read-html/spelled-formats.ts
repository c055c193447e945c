import { conformValue } from '../conform/to-schema';
import { layoutDefaults } from '../model/inherited-layout';
import { hasAny, type Formats } from '../model/ops';
import type { Schema } from '../model/schema';
import { hasSpelling } from '../model/spellings';
import { validateNumbering } from '../model/validate-boxes';
import { standardEmbedOf } from './embeds';
import { formatsOf, formatTags, namedValueOf } from './formats';
import { listStyleOf } from './list-style';
import type { Role } from './marks';
import { styleOf } from './parse-style';
import { figureBox } from './read-figure';
import { typeOf } from './read-list';
import { cellBox } from './read-table';

/**
 * Returns the formats, or the properties of a box or an embed, that an element stands for. `probe`
 * has only the attributes that are kept. A block's colour and font are no formats: they stay on it,
 * and its text inherits them.
 */
export function spelledFormats(probe: Element, role: Role, schema: Schema): Formats | undefined {
  const formats =
    role === 'inline'
      ? inlineFormats(probe, schema)
      : role === 'part'
        ? propertiesOf(probe, schema)
        : layoutOf(probe, schema, role === 'line');
  const given = Object.entries(formats).filter(
    ([, value]) => value !== undefined && value !== null,
  );
  const spelled = Object.fromEntries(given);
  return hasAny(spelled) ? spelled : undefined;
}

function inlineFormats(probe: Element, schema: Schema): Formats {
  const byTag = formatTags.has(probe.localName);
  const read = { ...formatsOf(probe, styleOf(probe), byTag), ...schema.recognise(probe).formats };
  // A tag stands for its format even where the editor lacks that, and so goes with it.
  const formats: Record<string, unknown> = { ...formatTags.get(probe.localName) };
  for (const [name, value] of Object.entries(read))
    if (hasSpelling(name) && schema.kindOf(name) === 'inline')
      formats[name] = value && conformValue(name, namedValueOf(name, value, schema), schema);
  return formats;
}

function layoutOf(probe: Element, schema: Schema, withIndent = false): Formats {
  const read = formatsOf(probe, styleOf(probe), false);
  const formats: Record<string, unknown> = {};
  for (const name of [...Object.keys(layoutDefaults), ...(withIndent ? ['indent'] : [])])
    if (schema.kindOf(name)) formats[name] = read[name] && schema.normalise(name, read[name]);
  return formats;
}

function propertiesOf(probe: Element, schema: Schema): Formats {
  const style = styleOf(probe);
  switch (probe.localName) {
    case 'td':
    case 'th': {
      const cell = probe as HTMLTableCellElement;
      const inline = formatsOf(cell, style);
      const { scope, colspan, rowspan, background, valign } = cellBox(cell, cell.rowSpan, {
        inline,
      });
      return { ...layoutOf(probe, schema), scope, colspan, rowspan, background, valign };
    }
    case 'table':
      return { direction: formatsOf(probe, style)['direction'] === 'rtl' ? 'rtl' : undefined };
    case 'figure': {
      const { align, float, width } = figureBox(probe, style, {});
      return { placement: align, float, width };
    }
    case 'ol': {
      const start = parseInt(probe.getAttribute('start') ?? '');
      return { ...validateNumbering({ start, type: typeOf(probe, listStyleOf(style)) }) };
    }
    case 'img':
    case 'iframe':
      return Object.fromEntries(
        Object.entries(standardEmbedOf(probe, style)!.attributes!).filter(([, value]) => value),
      );
    default:
      return /^(li|tr|blockquote|(fig)?caption)$/.test(probe.localName)
        ? layoutOf(probe, schema)
        : {};
  }
}
