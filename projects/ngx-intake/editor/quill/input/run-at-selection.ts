import type Quill from 'quill';
import type { EditorCommand } from '../commands/built-in-commands';
import { asUndoStep } from '../commands/run-command';
import { schemaOf } from '../schema/quill-schema';
import { gapCursorOf, insertionRange, returnToText } from './gap-cursor';

/** Runs a command for a key or a button: with the focus in the text, and as an undo step of its own. */
export function runAtSelection(quill: Quill, command: EditorCommand): void {
  const { format, value, inGap } = command;
  const gaps = gapCursorOf(quill);
  returnToText(quill);
  const typingFormats = gaps.typingFormats();
  if (typingFormats && inGap === 'skip') return;
  if (typingFormats && format && schemaOf(quill).kindOf(format) === 'inline' && value !== undefined)
    return gaps.setTypingFormat(format, !command.isActive?.(typingFormats) && value);
  asUndoStep(quill, () => {
    if (!inGap) insertionRange(quill);
    command.run(quill);
  });
}
