import type Quill from 'quill';
import type { Range } from 'quill';
import { addressFor } from '../../editing/addresses';
import { typingFormatsAt } from '../commands/active-formats';
import { createDelta, isComposing } from '../internals';
import { expandToLink } from '../selection/ranges';

/**
 * Keeps words that are typed over the end of a link in that link. A browser would link at most the
 * first letter, because it types outside a link at its end. Returns a function that ends this.
 */
export function retypeLinks(quill: Quill): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  /** Where the link starts that is being retyped. */
  let start: number | undefined;

  const linkEndingAt = (index: number): Range | undefined => {
    const link = expandToLink(quill, { index, length: 0 });
    return link.length && link.index + link.length === index ? link : undefined;
  };

  const onBeforeInput = (event: InputEvent): void => {
    const { inputType, data } = event;
    if (inputType === 'deleteContentBackward') return;
    const isTyped = inputType === 'insertText' && !event.defaultPrevented && !isComposing(quill);
    const range = isTyped && data ? quill.getSelection() : null;
    const link = range && (range.length || start !== undefined) && linkEndingAt(endOf(range));
    const isRetyped = link && (range.length ? range.index >= link.index : link.index === start);
    start = isRetyped && takesIn(quill, link, data!) ? link.index : undefined;
    if (!range || start === undefined) return;
    event.preventDefault();
    const change = createDelta(quill)
      .retain(range.index)
      .insert(data!, typingFormatsAt(quill, range))
      .delete(range.length);
    quill.updateContents(change, 'user');
    quill.setSelection(range.index + data!.length, 0, 'user');
  };

  const stop = (): void => (start = undefined);
  quill.root.addEventListener('beforeinput', onBeforeInput, options);
  quill.root.addEventListener('pointerdown', stop, options);
  quill.root.addEventListener(
    'keydown',
    ({ key }) => /^(Arrow|Home|End|Page|Enter|Escape|Tab)/.test(key) && stop(),
    options,
  );
  return () => listening.abort();
}

function takesIn(quill: Quill, link: Range, text: string): boolean {
  // `followAddresses` looks after a link that shows its address.
  if (addressFor(quill.getText(link))) return false;
  // At the end of a line, what follows the new word is more likely the rest of the sentence.
  return quill.getText(endOf(link), 1) !== '\n' || !/[\s.,;:!?]/.test(text);
}

function endOf({ index, length }: Range): number {
  return index + length;
}
