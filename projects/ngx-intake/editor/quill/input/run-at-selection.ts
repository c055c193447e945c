import type Quill from 'quill';
import type { EditorCommand } from '../commands/built-in-commands';
import { asUndoStep } from '../commands/run-command';
import { restoreFocus } from '../selection/ranges';
import { insertionRange } from './gap-cursor';

/** Runs a command for a key or a button: with the focus in the text, and as an undo step of its own. */
export function runAtSelection(quill: Quill, command: EditorCommand): void {
  if (command.isHistory) restoreFocus(quill);
  else insertionRange(quill);
  asUndoStep(quill, () => command.run(quill));
}
