import type Quill from 'quill';
import type { Range } from 'quill';
import type { Command } from '../../quill/commands/run-command';
import type { EditorMessages } from '../../reporting/messages';
import type { ControlLabels } from './control-labels';

/** The panels that a button of the toolbar opens. */
export type PanelName = 'color' | 'highlight' | 'numbering' | 'codeLanguage' | 'table';

/** An entry of a menu, or a button. */
export interface Action {
  readonly label: string;
  readonly isChecked?: boolean;
  readonly isDisabled?: boolean;
  readonly swatch?: string;
  /** Does its work, or gives the panel to show next. */
  run(): Panel | void;
}

export interface PanelField {
  readonly name: string;
  readonly label: string;
  readonly value: string | number | undefined;
  /** Makes it a number, with these limits. */
  readonly limits?: readonly [min: number, max: number];
  readonly isRequired?: boolean;
  /** Makes it a choice, of labels by value. */
  readonly options?: readonly (readonly [value: string, label: string])[];
}

/** What a popover shows: a menu, a form, or a bar beside something in the text. */
export interface Panel {
  readonly kind: 'menu' | 'form' | 'bar';
  readonly label: string;
  readonly actions: readonly Action[];
  readonly fields?: readonly PanelField[];
  /** Takes a form's values, or says what is wrong with them. */
  apply?(values: Readonly<Record<string, string>>): string | void;
  readonly link?: { readonly address: string; readonly label: string };
}

/** What a panel is made for. */
export interface PanelContext {
  readonly quill: Quill;
  /** The name of the button that opened it. */
  readonly label: string;
  readonly range: Range;
  readonly labels: ControlLabels;
  readonly messages: Required<EditorMessages>;
  /** Runs a command at the selection, as one undo step. */
  run(command: Command): void;
}
