import type { Box } from '../model/boxes';
import { decodeMarkup } from '../model/kept-markup';
import { serializeStyle } from './attributes';

/** The tag and attributes of a box's element, which are the same in the value and in the editor. */
export interface BoxElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
}

export function tagForBox(box: Box, parent: Box | undefined): BoxElement {
  const { header, scope, colspan, rowspan, background, valign, list, float, width } = box;
  switch (box.box) {
    case 'quote':
      return { name: 'blockquote', attributes: {} };
    case 'item':
      return {
        name: 'li',
        attributes: { 'data-list': list?.endsWith('checked') ? list : undefined },
      };
    case 'element':
      return { name: decodeMarkup(box.markup)?.tag ?? 'div', attributes: {} };
    case 'code':
      return { name: 'pre', attributes: {} };
    case 'table':
      return { name: 'table', attributes: { dir: box.direction } };
    case 'row':
      return { name: 'tr', attributes: {} };
    case 'cell': {
      const style = serializeStyle({ 'background-color': background, 'vertical-align': valign });
      return {
        name: header ? 'th' : 'td',
        attributes: { 'data-row': parent!.id, scope, colspan, rowspan, style },
      };
    }
    case 'caption':
      return { name: parent!.box === 'table' ? 'caption' : 'figcaption', attributes: {} };
    case 'figure':
      return { name: 'figure', attributes: { style: serializeStyle({ float, width }) } };
  }
}

/**
 * Returns the inline styles that make a table or a checklist recognisable without a style sheet.
 */
export function inlineStylesOf({ box, list }: Box): Record<string, string> {
  if (box === 'table') return { 'border-collapse': 'collapse' };
  if (box === 'cell') return { border: '1px solid #999', padding: '2px 5px' };
  if (list?.endsWith('checked')) return { 'list-style-type': list === 'checked' ? "'☑ '" : "'☐ '" };
  return {};
}
