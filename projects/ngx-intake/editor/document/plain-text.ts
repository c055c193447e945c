import { sharedDepth, type NestedLine } from './boxes';
import { embedOf, isBreak, opOf, type EditorOp } from './lines';

/** Lines as text, with tabs between the cells of a row. A cell stays on its row's line. */
export function writeText(lines: readonly NestedLine[]): string {
  return lines
    .map((line, index) => {
      const row = line.path.findIndex(({ box }) => box === 'row');
      const shared = sharedDepth(line, lines[index - 1]);
      const separator = row < 0 || shared <= row ? '\n' : shared === row + 1 ? '\t' : ' ';
      const text = line.ops.map(textOf).join('');
      return (index ? separator : '') + (row < 0 ? text : text.replaceAll('\n', ' '));
    })
    .join('');
}

/** What stands for an op where there can be only text. */
export function textOf(op: EditorOp): string {
  if (isBreak(op)) return '\n';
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
