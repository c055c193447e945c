import { isBreak } from 'ngx-intake/private/document';
import type { Dragged } from './copy-store';

/**
 * Finishes a drag from an editor into a plain field, in place of the browser, which would delete the
 * source whatever became of it. The source goes only if it is all text, and the field has taken all
 * of that. Call it before the browser inserts the text.
 */
export function moveIntoField({ copy, hold }: Dragged, page: Document): void {
  const { text, ops } = copy.content;
  if (ops.some((op) => typeof op.insert !== 'string' && !isBreak(op))) return;
  const source = hold();
  let field: EventTarget | undefined;
  let before = 0;
  const count = (): number => withoutSpaces(textOf(field)).split(withoutSpaces(text)).length;
  const onInsert = (event: InputEvent): void => {
    if (event.inputType !== 'insertFromDrop') return;
    [field] = event.composedPath();
    before = count();
  };
  page.addEventListener('beforeinput', onInsert, true);
  // The field's own listeners, such as a filter, have had their say by the next task.
  setTimeout(() => {
    page.removeEventListener('beforeinput', onInsert, true);
    if (field && count() > before) source.remove();
    source.release();
  });
}

function textOf(field: EventTarget | undefined): string {
  const isBox = field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement;
  return isBox ? field.value : ((field as Node | undefined)?.textContent ?? '');
}

/** A field of one line turns line ends into spaces. */
function withoutSpaces(text: string): string {
  return text.replace(/\s/g, '');
}
