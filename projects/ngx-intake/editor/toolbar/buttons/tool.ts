import type { Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';

/** A button of the toolbar. */
export interface EditorTool {
  /** The button's accessible name and tooltip. */
  readonly label: string;
  /** SVG path data, drawn as a line on a grid of 24 by 24. */
  readonly icon: string;
  /** The button is left out of an editor that does not take this format. */
  readonly format?: string;
  /** Its keys, for the tooltip, such as `Mod+B`. `Mod` is Ctrl, or Cmd on a Mac. It binds nothing. */
  readonly shortcut?: string;
  /** Makes it a toggle: whether the selection's formats have it on. */
  isActive?(formats: Formats): boolean;
  /** Pass `'user'` as the source of any change. */
  run?(quill: Quill): void;
}

/** The built-in buttons. */
export type ToolName =
  | 'heading1'
  | 'heading2'
  | 'heading3'
  | 'bold'
  | 'italic'
  | 'underline'
  | 'strike'
  | 'code'
  | 'subscript'
  | 'superscript'
  | 'bulletList'
  | 'orderedList'
  | 'checkList'
  | 'outdent'
  | 'indent'
  | 'alignLeft'
  | 'alignCenter'
  | 'alignRight'
  | 'justify'
  | 'blockquote'
  | 'codeBlock'
  | 'link'
  | 'image'
  | 'direction'
  | 'color'
  | 'highlight'
  | 'numbering'
  | 'codeLanguage'
  | 'rule'
  | 'table'
  | 'clean'
  | 'undo'
  | 'redo';

/** Groups of buttons. */
export type EditorToolbar = readonly (readonly (ToolName | EditorTool)[])[];

export const defaultToolbar: EditorToolbar = [
  ['heading1', 'heading2'],
  ['bold', 'italic', 'underline', 'strike', 'color', 'highlight'],
  ['bulletList', 'orderedList', 'checkList', 'numbering', 'outdent', 'indent'],
  ['alignLeft', 'alignCenter', 'alignRight'],
  ['blockquote', 'codeBlock', 'codeLanguage', 'rule'],
  ['link', 'image', 'table'],
  ['clean'],
];
