import { colspanOf, rowspanOf } from 'ngx-intake/private/document';
import {
  alignCells,
  captionText,
  hasHeader,
  mergeCells,
  setCaption,
  setCellStyle,
  setWidths,
  splitCells,
  toggleHeader,
} from '../../editing/cell-commands';
import { createState } from '../../editing/editor-state';
import { insertBlocks } from '../../editing/insertion';
import { cellsIn } from '../../editing/table-area';
import {
  deleteColumn,
  deleteRow,
  deleteTable,
  editTable,
  emptyTable,
  forEachSelected,
  insertColumn,
  insertRow,
  selectedCells,
  type TableCommand,
} from '../../editing/table-commands';
import { readDocument } from '../../quill/blots/line-blots';
import { elementAt } from '../../quill/selection/elements';
import { columnShares } from '../handles/column-shares';
import { savedRange } from '../../quill/selection/ranges';
import { cellAt } from '../../quill/selection/table-ranges';
import type { ControlLabels } from './control-labels';
import { colourMenu } from './format-panels';
import type { Action, Panel, PanelContext, PanelField } from './panel';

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
  const withShare = (percent: number): number[] =>
    shares.map((share, column) =>
      column === area.left ? percent : (share * (100 - percent)) / (100 - shares[area.left]),
    );
  return {
    kind: 'menu',
    label,
    actions: [
      action('rowAbove', insertRow('above')),
      action('rowBelow', insertRow('below')),
      action('columnBefore', insertColumn('before')),
      action('columnAfter', insertColumn('after')),
      action('deleteRow', forEachSelected(deleteRow, 'row')),
      action('deleteColumn', forEachSelected(deleteColumn, 'column')),
      action('mergeCells', mergeCells, { isDisabled: cells.length < 2 }),
      action('splitCell', splitCells, {
        isDisabled: cells.every(({ box }) => rowspanOf(box) * colspanOf(box) === 1),
      }),
      action('headerRow', toggleHeader('row'), { isChecked: hasHeader(table, 'row') }),
      action('headerColumn', toggleHeader('column'), { isChecked: hasHeader(table, 'column') }),
      form({ name: 'caption', label: labels.caption, value: captionText(table.caption) }, (text) =>
        setCaption(text.trim()),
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
          (percent) => setWidths(withShare(Number(percent))),
        ),
        isDisabled: shares.length < 2,
      },
      action('deleteTable', deleteTable),
    ],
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
