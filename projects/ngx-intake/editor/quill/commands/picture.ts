import type Quill from 'quill';
import { editPicture, type Picture } from '../../editing/pictures';
import { restoreFocus, savedRange } from '../selection/ranges';
import { runAsUndoStep } from './run-command';

/** Changes the selected picture, which stays selected. */
export function changePicture(quill: Quill, changes: Partial<Picture>): void {
  runAsUndoStep(quill, restoreFocus(quill), (state) => editPicture(state, changes));
  quill.setSelection(savedRange(quill).index, 1, 'user');
}
