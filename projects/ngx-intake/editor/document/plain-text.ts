import { embedOf, opOf, type EditorOp, type Line } from './lines';

/** Lines as text, with tabs between the cells of a row. */
export function writeText(lines: readonly Line[]): string {
  return lines
    .map(({ ops, formats: { table } }, index) => {
      const separator = table && table === lines[index - 1]?.formats['table'] ? '\t' : '\n';
      return (index ? separator : '') + ops.map(textOf).join('');
    })
    .join('');
}

/** What stands for an op where there can be only text. */
export function textOf(op: EditorOp): string {
  const [name, value] = embedOf(op);
  return typeof value === 'string' && ['', 'video', 'formula'].includes(name) ? value : '';
}

/** Text as a document. */
export function readText(text: string): EditorOp[] {
  // HTML has no way to hold a NUL.
  return text
    ? [opOf(`${text.replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n').replaceAll('\0', '')}\n`)]
    : [];
}
