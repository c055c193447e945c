import type { Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';

/** A button of the toolbar. */
export interface EditorTool {
  /** The button's accessible name and tooltip. */
  readonly label: string;
  /** SVG path data for a 24 by 24 view box. The path is stroked, not filled. */
  readonly icon: string;
  /**
   * The Quill format that the button needs. An editor that disallows the format omits the button.
   */
  readonly format?: string;
  /**
   * The keyboard shortcut to show in the tooltip, such as `Mod+B`. `Mod` is Ctrl, or Cmd on a Mac.
   * Setting this does not add a key binding.
   */
  readonly shortcut?: string;
  /** Makes the button a toggle. Returns whether it is pressed, given the selection's formats. */
  isActive?(formats: Formats): boolean;
  /** Runs when the button is clicked. Pass `'user'` to Quill as the source of any change. */
  run?(quill: Quill): void;
}

/** The names of the built-in buttons. */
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
  | 'redo'
  | 'style'
  | 'fontSize'
  | 'fontFamily'
  | 'find'
  | 'video'
  | 'source';

/** A toolbar's layout: groups of buttons, each a built-in button's name or a custom button. */
export type EditorToolbar = readonly (readonly (ToolName | EditorTool)[])[];

export const defaultToolbar: EditorToolbar = [
  ['undo', 'redo'],
  ['heading1', 'heading2'],
  ['bold', 'italic', 'underline', 'strike', 'color', 'highlight'],
  ['bulletList', 'orderedList', 'checkList', 'numbering', 'outdent', 'indent'],
  ['alignLeft', 'alignCenter', 'alignRight'],
  ['blockquote', 'codeBlock', 'codeLanguage', 'rule'],
  ['link', 'image', 'table'],
  ['clean'],
];
