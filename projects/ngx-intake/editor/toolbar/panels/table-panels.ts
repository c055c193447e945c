import { colspanOf, rowspanOf, type Table } from 'ngx-intake/private/document';
import type Quill from 'quill';
import { captionText } from '../../editing/captions';
import {
  alignCells,
  mergeCells,
  setCaption,
  setCellStyle,
  setWidths,
  splitCells,
} from '../../editing/cell-commands';
import { resizeColumn } from '../../editing/column-widths';
import { createState } from '../../editing/editor-state';
import { insertBlocks } from '../../editing/insertion';
import { cellsIn } from '../../editing/table-area';
import {
  deleteColumn,
  deleteRow,
  deleteTable,
  editTable,
  emptyTable,
  insertColumn,
  insertRow,
  selectedCells,
  type TableCommand,
} from '../../editing/table-commands';
import { addHeader, headerCount, removeHeader, type Side } from '../../editing/table-headers';
import { readDocument } from '../../quill/blots/line-blots';
import { elementAt } from '../../quill/selection/elements';
import { columnShares } from '../handles/column-shares';
import { savedRange } from '../../quill/selection/ranges';
import { cellAt } from '../../quill/selection/table-ranges';
import type { ControlLabels } from './control-labels';
import { colourMenu } from './format-panels';
import type { Action, Panel, PanelContext, PanelField } from './panel';

/** Each editor's last table whose header row, or header column, was turned off, as it was before. */
const formerTables = new WeakMap<Quill, Partial<Record<Side, Table>>>();

/**
 * Builds the menu of table commands if the selection is in a table, and otherwise the form that
 * inserts a table.
 */
export function tablePanel(context: PanelContext): Panel {
  const { quill, range, label, labels, run } = context;
  const found = !context.isInGap && selectedCells(createState(readDocument(quill), range));
  if (!found) return newTableForm(context);
  const { table, area } = found;
  const cells = cellsIn(table, area);
  const caption = captionText(table.caption);
  const edit = (command: TableCommand): void => run((state) => editTable(state, command));
  const action = (
    key: keyof ControlLabels,
    command: TableCommand,
    state?: Partial<Action>,
  ): Action => ({ label: labels[key], run: () => edit(command), ...state });
  const form = (field: PanelField, command: (value: string) => TableCommand): Action => ({
    label: field.label,
    run: () => ({
      kind: 'form',
      label: field.label,
      fields: [field],
      actions: [],
      apply: (values) => edit(command(values[field.name])),
    }),
  });
  const isRtl =
    getComputedStyle(cellAt(quill, savedRange(quill).index) ?? quill.root).direction === 'rtl';
  const alignments = [
    action('left', alignCells(isRtl ? 'left' : undefined)),
    action('center', alignCells('center')),
    action('right', alignCells('right')),
    ...(['top', 'middle', 'bottom'] as const).map((valign) =>
      action(valign, setCellStyle({ valign })),
    ),
  ];
  const shares = columnShares(elementAt(quill, range.index, 'table') as HTMLTableElement);
  return {
    kind: 'menu',
    label,
    actions: [
      action('rowAbove', insertRow('above')),
      action('rowBelow', insertRow('below')),
      action('columnBefore', insertColumn('before')),
      action('columnAfter', insertColumn('after')),
      action('deleteRow', deleteRow),
      action('deleteColumn', deleteColumn),
      action('mergeCells', mergeCells, { isDisabled: cells.length < 2 }),
      action('splitCell', splitCells, {
        isDisabled: cells.every(({ box }) => rowspanOf(box) * colspanOf(box) === 1),
      }),
      action('headerRow', toggleHeader(quill, 'row'), { isChecked: headerCount(table, 'row') > 0 }),
      action('headerColumn', toggleHeader(quill, 'column'), {
        isChecked: headerCount(table, 'column') > 0,
        isDisabled: headerCount(table, 'row') === table.rows.length,
      }),
      form({ name: 'caption', label: labels.caption, value: caption }, (text) =>
        setCaption(text === caption ? text : text.trim()),
      ),
      {
        label: labels.cellBackground,
        run: () =>
          colourMenu(context, labels.cellBackground, true, (background) =>
            edit(setCellStyle({ background })),
          ),
      },
      {
        label: labels.cellAlignment,
        run: () => ({ kind: 'menu', label: labels.cellAlignment, actions: alignments }),
      },
      {
        ...form(
          {
            name: 'width',
            label: labels.columnWidth,
            value: Math.round(shares[area.left]),
            limits: [1, 99],
            isRequired: true,
          },
          (percent) => setWidths(resizeColumn(shares, area.left, Number(percent))),
        ),
        isDisabled: shares.length < 2,
      },
      action('deleteTable', deleteTable),
    ],
  };
}

/** Ordinary cells do not say what header they were, so turning it on again needs the former table. */
function toggleHeader(quill: Quill, side: Side): TableCommand {
  return (table) => {
    const former = formerTables.get(quill);
    if (!headerCount(table, side)) return addHeader(table, side, former?.[side]);
    formerTables.set(quill, { ...former, [side]: table });
    return removeHeader(table, side);
  };
}

function newTableForm({ labels, run }: PanelContext): Panel {
  return {
    kind: 'form',
    label: labels.insertTable,
    fields: [
      { name: 'rows', label: labels.rows, value: 3, limits: [1, 500], isRequired: true },
      { name: 'columns', label: labels.columns, value: 3, limits: [1, 50], isRequired: true },
    ],
    actions: [],
    apply: ({ rows, columns }) =>
      run(({ lines, to }) =>
        insertBlocks({ lines, caret: to }, emptyTable(Number(rows), Number(columns))),
      ),
  };
}
