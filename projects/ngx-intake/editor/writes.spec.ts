import { provideEditor } from 'ngx-intake/editor';
import { nextTask, openEditor, type TestEditor } from './fixtures/editor.fixture';

/** Types a key at a time, and returns the value that the form got for each. */
function typeAll({ type, control }: TestEditor, text: string) {
  return [...text].map((key) => (type(key), control.value));
}

describe('A write to an editor', () => {
  it('clears a reply box in answer to Enter, though it was empty a moment ago', async () => {
    const editor = await openEditor();
    editor.quill.focus();
    editor.type('x');
    editor.erase('Backspace');
    typeAll(editor, 'hello');
    editor.element.addEventListener('keydown', () => editor.control.setValue(null));
    editor.press('Enter', { bubbles: true });
    typeAll(editor, 'next');
    expect(editor.control.value).toBe('<p>next</p>');
  });

  it('leaves the form with the current text after an echo', async () => {
    const editor = await openEditor();
    editor.quill.focus();
    editor.control.setValue(typeAll(editor, 'one')[0]);
    expect([editor.quill.getText(), editor.control.value]).toEqual(['one\n', '<p>one</p>']);
  });

  it('knows a copy of a delta, or its JSON, for an echo', async () => {
    const editor = await openEditor(null, { format: 'delta' });
    editor.quill.focus();
    const [first, second] = typeAll(editor, 'one').map((value) => JSON.stringify(value));
    editor.control.setValue(JSON.parse(first));
    editor.control.setValue(second);
    expect([editor.quill.getText(), editor.control.value.ops]).toEqual([
      'one\n',
      [{ insert: 'one\n' }],
    ]);
  });

  it('takes an echo for what it is just after an Enter that made a line', async () => {
    const editor = await openEditor();
    editor.quill.focus();
    const [stale] = typeAll(editor, 'one');
    editor.press('Enter');
    editor.control.setValue(stale);
    expect(editor.quill.getText()).toBe('one\n\n');
  });

  it('keeps the caret and undo through a reset to the same value', async () => {
    const editor = await openEditor('<p>ad</p>');
    editor.quill.focus();
    editor.select(1);
    editor.type('b');
    editor.control.reset(editor.control.value);
    editor.type('c');
    expect(editor.control.value).toBe('<p>abcd</p>');
    editor.quill.history.undo();
    expect(editor.control.value).toBe('<p>ad</p>');
  });

  it('clears blank lines by a reset', async () => {
    const editor = await openEditor();
    editor.quill.focus();
    editor.press('Enter');
    editor.control.reset();
    expect(editor.quill.getLength()).toBe(1);
  });

  it('lets the person type on with keepTyping, and applies once they have left', async () => {
    const editor = await openEditor(null, { providers: [provideEditor({ keepTyping: true })] });
    editor.quill.focus();
    typeAll(editor, 'one');
    await nextTask();
    editor.control.setValue('<p>On.</p>');
    expect([editor.quill.getText(), editor.control.value]).toEqual(['one\n', '<p>one</p>']);
    editor.quill.root.blur();
    editor.control.setValue('<p>One.</p>');
    expect(editor.quill.getText()).toBe('One.\n');
  });
});
