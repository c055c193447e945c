import type { Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Range } from 'quill';
import type { Settings } from '../../clipboard/settings';
import type { Command } from '../../quill/commands/run-command';
import type { EditorMessages } from '../../reporting/messages';
import type { MarkupStyle } from '../../value/markup-options';
import type { ControlLabels } from './control-labels';

/** The panels that a button of the toolbar opens. */
export type PanelName =
  | 'color'
  | 'highlight'
  | 'numbering'
  | 'codeLanguage'
  | 'table'
  | 'style'
  | 'fontSize'
  | 'fontFamily'
  | 'video';

/** A menu item, or a button in a form or an action bar. */
export interface Action {
  readonly label: string;
  readonly isChecked?: boolean;
  readonly isDisabled?: boolean;
  readonly swatch?: string;
  /** SVG path data, as for a button of the toolbar. */
  readonly icon?: string;
  /** CSS for the label, which previews what the action does. */
  readonly preview?: Readonly<Record<string, string>>;
  /** Performs the action, or returns the panel to show next. */
  run(): Panel | void;
}

export interface PanelField {
  readonly name: string;
  readonly label: string;
  readonly value: string | number | undefined;
  /** Makes the field a number input with this minimum and maximum. */
  readonly limits?: readonly [min: number, max: number];
  readonly isRequired?: boolean;
  /** Makes the field a `<select>` with these options. */
  readonly options?: readonly (readonly [value: string, label: string])[];
}

/** The content of a popover: a menu, a form, the list of keys, or an action bar beside a link or an image. */
export interface Panel {
  readonly kind: 'menu' | 'form' | 'help' | 'bar';
  readonly label: string;
  readonly actions: readonly Action[];
  readonly fields?: readonly PanelField[];
  /** Applies a form's values, or returns an error message if they are invalid. */
  apply?(values: Readonly<Record<string, string>>): string | void;
  readonly link?: {
    readonly address: string;
    readonly label: string;
    /** Replaces the browser's navigation. Returns an error message if there is nowhere to go. */
    follow?(): string | void;
  };
  readonly keys?: readonly (readonly [action: string, keys: string])[];
}

/** The editor, selection and labels that a panel is built from. */
export interface PanelContext {
  readonly quill: Quill;
  /** The label of the toolbar button that opened the panel. */
  readonly label: string;
  readonly range: Range;
  /** Whether the caret is in a gap, in which case `range` is only a position nearby. */
  readonly isInGap: boolean;
  /** The formats of the selection. */
  readonly formats: Formats;
  readonly settings: Settings;
  readonly blockStyles: readonly MarkupStyle[];
  readonly textStyles: readonly MarkupStyle[];
  readonly labels: Required<ControlLabels>;
  readonly messages: Required<EditorMessages>;
  toolLabel(name: string): string;
  /** Runs a command at the selection, as one undo step. */
  run(command: Command): void;
}
