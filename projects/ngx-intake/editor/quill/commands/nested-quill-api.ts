import {
  createOp,
  emptyLine,
  isStructuralFormat,
  type EditorOp,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Parchment, Range } from 'quill';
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
import type { LineBlot } from '../blots/line-blots';
import { createDelta } from '../internals';
import { markAsCommand } from '../patches/apply-delta';
import { schemaOf } from '../schema/quill-schema';
import { commandToDelta, runCommand } from './run-command';

/**
 * Quill's API takes a cell for a line, so a heading or a video in one would split its table. This
 * shadows those methods on one editor, and leaves them to Quill wherever no box is in play.
 */
export function routeApiThroughCommands(quill: Quill): void {
  const { editor } = quill;
  const { formatLine, insertEmbed } = editor;
  const schema = schemaOf(quill);
  if (!schema.supportsNesting) return;

  editor.formatLine = (index, length, formats = {}) => {
    quill.scroll.update();
    const isBoxed = (name: string): boolean =>
      isStructuralFormat(name, schema) && touchesContainer(quill, { index, length }, name);
    if (!Object.keys(formats).some(isBoxed)) return formatLine.call(editor, index, length, formats);
    return Object.entries(formats).reduce((change, [name, value]) => {
      if (!isBoxed(name))
        return change.compose(formatLine.call(editor, index, length, { [name]: value }));
      const plan = commandToDelta(quill, { index, length }, (state) =>
        formatLines(state, name, value, schema),
      );
      return change.compose(editor.applyDelta(markAsCommand(plan.change)));
    }, createDelta(quill));
  };

  editor.insertEmbed = (index, name, value) => {
    const range = { index, length: 0 };
    if (!schema.isBlockEmbed(name) || !touchesContainer(quill, range))
      return insertEmbed.call(editor, index, name, value);
    const line = { ...emptyLine([]), ops: [createOp({ [name]: value })], isEmbed: true };
    const plan = commandToDelta(quill, range, ({ lines, from }) =>
      insertBlocks({ lines, caret: from }, [line]),
    );
    return editor.applyDelta(markAsCommand(plan.change));
  };

  const module = quill.getModule('table');
  if (module) Object.assign(module, tableMethods(quill, module as TableModule));
}

function touchesContainer(quill: Quill, { index, length }: Range, format?: string): boolean {
  const isBoxed = ({ insert, attributes = {} }: EditorOp): boolean =>
    ['table', 'within', 'numbering'].some((name) => attributes[name]) ||
    (format === 'code-block' && typeof insert !== 'string');
  const lines = quill.getLines(index, Math.max(length, 1)) as unknown as LineBlot[];
  return lines.some((line) => (line.delta().ops as EditorOp[]).some(isBoxed));
}

interface TableModule {
  insertTable(rows: number, columns: number): void;
}

/** The methods of Quill's table module, for tables with merged cells and cells of several lines too. */
function tableMethods(quill: Quill, module: TableModule): object {
  const { insertTable } = module;
  const run = (command: TableCommand): void => {
    const range = quill.getSelection();
    if (range) runCommand(quill, range, (state) => editTable(state, command));
  };
  return {
    insertRow: (offset: number) => run(insertRow(offset ? 'below' : 'above')),
    insertColumn: (offset: number) => run(insertColumn(offset ? 'after' : 'before')),
    deleteRow: () => run(deleteRow),
    deleteColumn: () => run(deleteColumn),
    deleteTable: () => run(deleteTable),
    insertTable(rows: number, columns: number): void {
      const range = quill.getSelection();
      if (!range || !touchesContainer(quill, range)) return insertTable.call(module, rows, columns);
      runCommand(quill, range, ({ lines, from }) =>
        insertBlocks({ lines, caret: from }, emptyTable(rows, columns)),
      );
    },
    getTable(range = quill.getSelection()): unknown[] {
      let cell: Parchment.Blot | null | undefined = range && quill.getLine(range.index)[0];
      while (cell && cell.parent?.statics.blotName !== 'table-row') cell = cell.parent;
      return cell
        ? [cell.parent.parent.parent, cell.parent, cell, range!.index - quill.getIndex(cell)]
        : [null, null, null, -1];
    },
  };
}
