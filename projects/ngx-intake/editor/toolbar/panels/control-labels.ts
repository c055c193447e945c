/** The labels in the editor's menus and forms, by key. */
export type ControlLabels = Readonly<
  Record<
    | 'apply'
    | 'cancel'
    | 'none'
    | 'rows'
    | 'columns'
    | 'insertTable'
    | 'rowAbove'
    | 'rowBelow'
    | 'columnBefore'
    | 'columnAfter'
    | 'deleteRow'
    | 'deleteColumn'
    | 'mergeCells'
    | 'splitCell'
    | 'headerRow'
    | 'headerColumn'
    | 'caption'
    | 'cellBackground'
    | 'cellAlignment'
    | 'columnWidth'
    | 'deleteTable'
    | 'left'
    | 'center'
    | 'right'
    | 'top'
    | 'middle'
    | 'bottom'
    | 'editPicture'
    | 'altText'
    | 'alignment'
    | 'pictureWidth'
    | 'openLink'
    | 'editLink'
    | 'firstNumber'
    | 'numberStyle'
    | 'countOn'
    | 'red'
    | 'orange'
    | 'yellow'
    | 'green'
    | 'blue'
    | 'purple'
    | 'grey',
    string
  >
>;

export const englishLabels: ControlLabels = {
  apply: 'Apply',
  cancel: 'Cancel',
  none: 'None',
  rows: 'Rows',
  columns: 'Columns',
  insertTable: 'Insert table',
  rowAbove: 'Insert row above',
  rowBelow: 'Insert row below',
  columnBefore: 'Insert column before',
  columnAfter: 'Insert column after',
  deleteRow: 'Delete row',
  deleteColumn: 'Delete column',
  mergeCells: 'Merge cells',
  splitCell: 'Split cell',
  headerRow: 'Header row',
  headerColumn: 'Header column',
  caption: 'Caption',
  cellBackground: 'Cell background',
  cellAlignment: 'Cell alignment',
  columnWidth: 'Column width (%)',
  deleteTable: 'Delete table',
  left: 'Left',
  center: 'Centre',
  right: 'Right',
  top: 'Top',
  middle: 'Middle',
  bottom: 'Bottom',
  editPicture: 'Edit picture',
  altText: 'Alternative text',
  alignment: 'Alignment',
  pictureWidth: 'Width (pixels)',
  openLink: 'Open link',
  editLink: 'Edit link',
  firstNumber: 'First number',
  numberStyle: 'Numbering',
  countOn: 'Count on from the list before',
  red: 'Red',
  orange: 'Orange',
  yellow: 'Yellow',
  green: 'Green',
  blue: 'Blue',
  purple: 'Purple',
  grey: 'Grey',
};
