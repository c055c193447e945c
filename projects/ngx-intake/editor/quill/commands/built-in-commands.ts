import type { Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import { insertRule } from '../../editing/insertion';
import { hasStep } from '../patches/history';
import { formatsAt } from './active-formats';
import { runCommand } from './run-command';
import { alignLeft, clearFormats, setFormat, toggleDirection } from './set-format';

/** Something that a person can do at the selection, by a button or by a key. */
export interface EditorCommand {
  /** The format that the editor must allow for the command to be offered. */
  readonly format?: string;
  /** The value that the command gives to `format`. */
  readonly value?: unknown;
  /**
   * For a command that needs no paragraph when the caret is in a gap: `run` if it does not depend on
   * the selection, and `skip` if it only takes formats away.
   */
  readonly inGap?: 'run' | 'skip';
  /** Whether the command has anything to do. Default: true. */
  canRun?(quill: Quill): boolean;
  /** Makes it a toggle: whether the selection's formats have it on. */
  isActive?(formats: Formats): boolean;
  run(quill: Quill): void;
}

/** A command that gives a format a value, or takes the format away if `isActive` says that it is on. */
function toggle(
  format: string,
  value: unknown = true,
  isActive = (formats: Formats): boolean =>
    value === true ? !!formats[format] : formats[format] === value,
): EditorCommand {
  const run = (quill: Quill): void => {
    const isOn = isActive(formatsAt(quill, quill.getSelection(true)));
    setFormat(quill, format, !isOn && value);
  };
  return { format, value, isActive, run };
}

/** A command that gives a format this value, or takes it away with `false`. */
export function formatCommand(format: string, value: unknown): EditorCommand {
  return { format, value, run: (quill) => setFormat(quill, format, value) };
}

/** Lines that differ have a list of their values, as ticked and open tasks do. */
function areTasks({ list }: Formats): boolean {
  return [list].flat().every((kind) => kind === 'checked' || kind === 'unchecked');
}

function historyCommand(side: 'undo' | 'redo'): EditorCommand {
  return {
    inGap: 'run',
    canRun: (quill) => hasStep(quill, side),
    run: (quill) => (side === 'undo' ? quill.history.undo() : quill.history.redo()),
  };
}

/** The commands that need no more input than the selection, by the names of their tools. */
export const builtInCommands = {
  heading1: toggle('header', 1),
  heading2: toggle('header', 2),
  heading3: toggle('header', 3),
  bold: toggle('bold'),
  italic: toggle('italic'),
  underline: toggle('underline'),
  strike: toggle('strike'),
  code: toggle('code'),
  subscript: toggle('script', 'sub'),
  superscript: toggle('script', 'super'),
  bulletList: toggle('list', 'bullet'),
  orderedList: toggle('list', 'ordered'),
  checkList: toggle('list', 'check', areTasks),
  outdent: { format: 'indent', inGap: 'skip', run: (quill) => setFormat(quill, 'indent', '-1') },
  indent: { format: 'indent', run: (quill) => setFormat(quill, 'indent', '+1') },
  alignLeft: { format: 'align', inGap: 'skip', run: alignLeft },
  alignCenter: toggle('align', 'center'),
  alignRight: toggle('align', 'right'),
  justify: toggle('align', 'justify'),
  direction: {
    format: 'direction',
    isActive: ({ direction }) => !!direction,
    run: toggleDirection,
  },
  blockquote: toggle('blockquote'),
  codeBlock: toggle('code-block'),
  rule: {
    format: 'divider',
    run: (quill) => runCommand(quill, quill.getSelection(true), insertRule),
  },
  clean: { inGap: 'skip', run: clearFormats },
  undo: historyCommand('undo'),
  redo: historyCommand('redo'),
} satisfies Record<string, EditorCommand>;

export type CommandName = keyof typeof builtInCommands;
