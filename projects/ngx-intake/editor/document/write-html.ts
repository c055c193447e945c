import { escapeAttribute, escapeText } from './escape';
import { textIn, type Formats, type Line } from './lines';
import type { Schema } from './schema';
import {
  isOwnTag,
  ownTag,
  writeEmbed,
  writeInline,
  type StartTag,
  type Writer,
} from './write-inline';

/** The HTML of one line, and what must stand around it. */
export interface WrittenLine {
  readonly html: string;
  /** For a list item, whose `html` lacks the end tag, since a nested list goes before it. */
  readonly list?: { readonly tag: string; readonly depth: number };
  /** For code: the start tag of its block. */
  readonly pre?: string;
  /** For a cell: its row's id. */
  readonly row?: unknown;
}

export function writeHtml(lines: readonly Line[], schema: Schema): string {
  return joinLines(lines.map((line) => writeLine(line, { schema })));
}

/** Writes a line with no regard to its neighbours, so that the result can be kept. */
export function writeLine({ ops, formats, isEmbed }: Line, writer: Writer): WrittenLine {
  if (isEmbed) return { html: writeEmbed(ops[0], writer) };
  const { schema } = writer;
  const { list, table: row, 'code-block': language, indent = 0 } = formats;
  if (language) {
    const html = `${escapeText(textIn(ops))}\n`;
    const named =
      typeof language === 'string' ? ` data-language="${escapeAttribute(language)}"` : '';
    return { html, pre: `<pre${named}${schema.attributesFor(formats)}>\n` };
  }
  const content = writeInline(ops, writer);
  if (row) {
    return {
      html: `<td data-row="${escapeAttribute(String(row))}"${schema.attributesFor(formats)}>${content}</td>`,
      row,
    };
  }
  if (list) {
    const state = list === 'checked' || list === 'unchecked' ? ` data-list="${list}"` : '';
    const html = `<li${state}${schema.attributesFor({ ...formats, indent: 0 })}>${content || '<br>'}`;
    return { html, list: { tag: list === 'ordered' ? 'ol' : 'ul', depth: Number(indent) } };
  }
  const [name, attributes] = blockTag(formats, schema);
  return { html: `<${name}${attributes}>${content || '<br>'}</${name}>` };
}

function blockTag(formats: Formats, schema: Schema): StartTag {
  const own = Object.keys(formats).find(
    (name) => isOwnTag(name, schema) && schema.kindOf(name) === 'line',
  );
  if (own) return ownTag(own, formats[own], schema, formats);
  const name = formats['header']
    ? `h${Number(formats['header'])}`
    : formats['blockquote']
      ? 'blockquote'
      : 'p';
  return [name, schema.attributesFor(formats)];
}

/**
 * Puts lists, tables and code blocks around written lines. It uses `+` and not `join`: engines
 * link such strings without copying them, so the cost does not grow with the size of the images.
 */
export function joinLines(lines: readonly WrittenLine[]): string {
  let html = '';
  let previous: WrittenLine = { html: '' };
  const lists: string[] = [];
  const closeListsTo = (depth: number): void => {
    while (lists.length > depth) html += `</li></${lists.pop()}>`;
  };
  const add = (line: WrittenLine): void => {
    const { list, pre, row } = line;
    if (previous.pre && previous.pre !== pre) html += '</pre>';
    if (previous.row && previous.row !== row) html += row ? '</tr>' : '</tr></tbody></table>';
    closeListsTo(!list ? 0 : list.depth + (lists[list.depth] === list.tag ? 1 : 0));
    if (pre && pre !== previous.pre) html += pre;
    if (row && row !== previous.row) html += previous.row ? '<tr>' : '<table><tbody><tr>';
    if (list && lists.length > list.depth) html += '</li>';
    while (list && lists.length <= list.depth) {
      // A skipped level is an item that holds nothing but a list.
      html += lists.length < list.depth ? `<${list.tag}><li>` : `<${list.tag}>`;
      lists.push(list.tag);
    }
    html += line.html;
    previous = line;
  };
  lines.forEach(add);
  add({ html: '' });
  return html;
}
