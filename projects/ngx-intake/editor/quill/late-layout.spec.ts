import { openEditor, type TestEditor } from '../fixtures/editor.fixture';

const paragraphs = (count: number) =>
  Array.from({ length: count }, (_, index) => `<p>Line ${index}</p>`).join('');
const value = paragraphs(800);

const waiting = ({ quill }: TestEditor) =>
  [...quill.root.children].filter((line) => getComputedStyle(line).contentVisibility === 'auto');

async function laidOut(editor: TestEditor) {
  while (waiting(editor).length) await new Promise((resolve) => setTimeout(resolve, 20));
}

describe('the layout of many new lines', () => {
  let editor: TestEditor;
  beforeEach(async () => {
    editor = await openEditor(null, { policy: 'formatted' });
    editor.element.style.cssText = 'position: fixed; inset: 0; overflow: auto';
  });

  it('waits, but for those at either end, and ends with no change to the document', async () => {
    const { control, quill } = editor;
    control.setValue(value);
    const texts = waiting(editor).map(({ textContent }) => textContent);
    expect([texts[0], texts.at(-1), quill.root.childElementCount]).toEqual([
      'Line 100',
      'Line 649',
      800,
    ]);
    const updates = jasmine.createSpy();
    quill.on('scroll-update', updates);
    await laidOut(editor);
    expect([quill.root.innerHTML, updates.calls.count(), control.dirty]).toEqual([value, 0, false]);
  });

  it('does not wait for a short document, nor where the reader has scrolled on', () => {
    editor.control.setValue(paragraphs(400));
    expect(waiting(editor)).toEqual([]);
    editor.element.scrollTop = 2000;
    editor.control.setValue(value);
    expect([waiting(editor), editor.element.scrollTop]).toEqual([[], 2000]);
  });

  it('keeps the place of a reader who scrolls on meanwhile', async () => {
    editor.element.style.overflowAnchor = 'none';
    editor.control.setValue(`<p>${'Many words. '.repeat(50)}</p>`.repeat(200));
    const last = editor.quill.root.lastElementChild!;
    last.scrollIntoView();
    const { top } = last.getBoundingClientRect();
    editor.press('ArrowDown');
    expect(last.getBoundingClientRect().top).toBeCloseTo(top, -1);
  });

  it('is done at once for a key that moves the caret', () => {
    editor.control.setValue(value);
    editor.press('a');
    expect(waiting(editor)).not.toEqual([]);
    editor.press('End', { ctrlKey: true });
    expect(waiting(editor)).toEqual([]);
  });

  it('takes no turn while the person is typing', async () => {
    const now = spyOn(performance, 'now').and.returnValue(0);
    editor.control.setValue(value);
    const { length } = waiting(editor);
    editor.press('a');
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)));
    expect(waiting(editor).length).toBe(length);
    now.and.returnValue(1000);
    await laidOut(editor);
  });

  it('loses no edit that Quill has not seen yet', () => {
    editor.control.setValue(value);
    (editor.quill.root.firstChild!.firstChild as Text).data = 'Typed';
    editor.press('End');
    expect(editor.control.value).toBe(value.replace('Line 0', 'Typed'));
  });

  it('waits after a paste, and ends for a line that was split and for a second paste too', async () => {
    editor.select(0);
    editor.fire('paste', { html: value });
    expect(waiting(editor)).not.toEqual([]);
    editor.quill.insertText(3003, '\n');
    editor.fire('paste', { html: value });
    await laidOut(editor);
    expect(editor.quill.root.querySelector('[data-intake-waiting]')).toBeNull();
    expect(editor.control.value).not.toContain('waiting');
  });

  it('does not wait for lines that a command builds anew', () => {
    editor.control.setValue(value);
    editor.press('End');
    editor.select(0, editor.quill.getLength() - 1);
    editor.click('Bulleted list');
    expect(editor.quill.root.querySelectorAll('li:not([data-intake-waiting])').length).toBe(800);
  });
});
