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
  > &
    Partial<
      Record<
        | 'close'
        | 'placeMissing'
        | 'keyboardHelp'
        | 'goToToolbar'
        | 'goToText'
        | 'nextCell'
        | 'lineBreak'
        | 'tickTask'
        | 'pasteText'
        | 'paragraph'
        | 'heading4'
        | 'heading5'
        | 'heading6'
        | 'defaultFont'
        | 'small'
        | 'large'
        | 'huge'
        | 'serif'
        | 'monospace'
        | 'findText'
        | 'replaceWith'
        | 'replace'
        | 'replaceAll'
        | 'matchCase'
        | 'nextMatch'
        | 'previousMatch'
        | 'videoAddress'
        | 'videoTitle'
        | 'discardChanges',
        string
      >
    >
>;

export const englishLabels: Required<ControlLabels> = {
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
  close: 'Close',
  placeMissing: 'The text has no such place.',
  keyboardHelp: 'Keyboard help',
  goToToolbar: 'Go to the toolbar, or to the bar of a link or picture',
  goToText: 'Go back to the text',
  nextCell: 'Next or previous cell',
  lineBreak: 'New line in the same paragraph',
  tickTask: 'Tick or untick a task',
  pasteText: 'Paste as plain text',
  paragraph: 'Paragraph',
  heading4: 'Heading 4',
  heading5: 'Heading 5',
  heading6: 'Heading 6',
  defaultFont: 'Default',
  small: 'Small',
  large: 'Large',
  huge: 'Huge',
  serif: 'Serif',
  monospace: 'Monospace',
  findText: 'Find',
  replaceWith: 'Replace with',
  replace: 'Replace',
  replaceAll: 'Replace all',
  matchCase: 'Match case',
  nextMatch: 'Next match',
  previousMatch: 'Previous match',
  videoAddress: 'Video address',
  videoTitle: 'Title, for screen readers',
  discardChanges: 'Discard changes',
};
