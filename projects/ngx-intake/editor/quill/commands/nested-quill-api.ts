import {
  createOp,
  emptyLine,
  isStructuralFormat,
  type EditorOp,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta, Parchment, Range } from 'quill';
import { insertBlocks } from '../../editing/insertion';
import { formatLines } from '../../editing/line-formats';
import {
  deleteColumn,
  deleteRow,
  deleteTable,
  editTable,
  emptyTable,
  insertColumn,
  insertRow,
  type TableCommand,
} from '../../editing/table-commands';
import {
  createDelta,
  internalsOf,
  moduleOf,
  replaceMethod,
  type ModuleInternals,
} from '../internals';
import { markAsCommand } from '../patches/apply-delta';
import { schemaOf } from '../schema/quill-schema';
import { commandToDelta, runCommand, type Command } from './run-command';
import { cellsChange } from './set-format';

/**
 * Makes an app's calls of Quill's API work inside boxes. Quill assumes that a table cell is one
 * line, and ours can hold several, so a heading or a video in a cell would split its table. Nor
 * does it keep the numbers of a list. Where no box is involved, Quill's own methods still run.
 */
export function routeApiThroughCommands(quill: Quill): void {
  const { editor, scroll } = internalsOf(quill);
  const schema = schemaOf(quill);
  if (!schema.supportsNesting) return;
  const apply = (range: Range, command: Command): Delta =>
    editor.applyDelta(markAsCommand(commandToDelta(quill, range, command).change));

  replaceMethod(quill, 'format', (format) => (name, value, source) => {
    const change = schema.kindOf(name) && cellsChange(quill, quill.getSelection(true), name, value);
    return change ? quill.updateContents(change, source) : format(name, value, source);
  });

  replaceMethod(editor, 'formatLine', (formatLine) => (index, length, formats = {}) => {
    scroll.update();
    const range = { index, length };
    const isBoxed = (name: string): boolean =>
      name === 'align'
        ? touchesFigure(quill, range) && (!formats[name] || !!schema.normalise(name, formats[name]))
        : isStructuralFormat(name, schema) && touchesContainer(quill, range, name);
    if (!Object.keys(formats).some(isBoxed)) return formatLine(index, length, formats);
    return Object.entries(formats).reduce(
      (change, [name, value]) =>
        change.compose(
          isBoxed(name)
            ? apply(range, (state) => formatLines(state, name, value, schema))
            : formatLine(index, length, { [name]: value }),
        ),
      createDelta(quill),
    );
  });

  replaceMethod(editor, 'insertEmbed', (insertEmbed) => (index, name, value) => {
    const range = { index, length: 0 };
    if (!schema.isBlockEmbed(name) || !touchesContainer(quill, range))
      return insertEmbed(index, name, value);
    const line = { ...emptyLine([]), ops: [createOp({ [name]: value })], isEmbed: true };
    return apply(range, ({ lines, from }) => insertBlocks({ lines, caret: from }, [line]));
  });

  const module = moduleOf(quill, 'table');
  if (module) routeTableModule(quill, module);
}

/** Whether a range has lines that Quill's own method would break. That includes embeds, which code cannot hold and not all of which can be indented. */
function touchesContainer(quill: Quill, { index, length }: Range, format?: string): boolean {
  const isBoxed = ({ insert, attributes = {} }: EditorOp): boolean =>
    ['table', 'within', 'numbering'].some((name) => attributes[name]) ||
    (!!format &&
      (/^(list|blockquote)$/.test(format) ||
        ['list', 'blockquote'].some((name) => attributes[name]))) ||
    ((format === 'code-block' || format === 'indent') && typeof insert !== 'string');
  return quill
    .getLines(index, Math.max(length, 1))
    .some((line) => (line.delta().ops as EditorOp[]).some(isBoxed));
}

function touchesFigure(quill: Quill, { index, length }: Range): boolean {
  return quill
    .getLines(index, Math.max(length, 1))
    .some(({ domNode }) => (domNode as Element).matches('.ql-editor figure *'));
}

/** Makes Quill's table module work on tables with merged cells and with cells of several lines. */
function routeTableModule(quill: Quill, module: ModuleInternals['table']): void {
  const run = (command: TableCommand): void => {
    const range = quill.getSelection();
    if (range) runCommand(quill, range, (state) => editTable(state, command));
  };
  replaceMethod(module, 'insertRow', () => (offset) => run(insertRow(offset ? 'below' : 'above')));
  replaceMethod(
    module,
    'insertColumn',
    () => (offset) => run(insertColumn(offset ? 'after' : 'before')),
  );
  replaceMethod(module, 'deleteRow', () => () => run(deleteRow));
  replaceMethod(module, 'deleteColumn', () => () => run(deleteColumn));
  replaceMethod(module, 'deleteTable', () => () => run(deleteTable));
  replaceMethod(module, 'insertTable', (insertTable) => (rows, columns) => {
    const range = quill.getSelection();
    if (!range || !touchesContainer(quill, range)) return insertTable(rows, columns);
    runCommand(quill, range, ({ lines, from }) =>
      insertBlocks({ lines, caret: from }, emptyTable(rows, columns)),
    );
  });
  replaceMethod(module, 'getTable', () => (range = quill.getSelection()) => {
    let cell: Parchment.Blot | null | undefined = range && quill.getLine(range.index)[0];
    while (cell && cell.parent?.statics.blotName !== 'table-row') cell = cell.parent;
    return cell
      ? [cell.parent.parent.parent, cell.parent, cell, range!.index - quill.getIndex(cell)]
      : [null, null, null, -1];
  });
}
