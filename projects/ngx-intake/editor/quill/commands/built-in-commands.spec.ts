import fc from 'fast-check';
import { blockFormatOf, itemOf, standardSchema } from 'ngx-intake/private/document';
import { indexOfPosition, startOf } from '../../editing/editor-state';
import { assertSame, documents, outlineOf, seeded } from '../../fixtures/documents.fixture';
import { brief, nextTask, openEditor } from '../../fixtures/editor.fixture';
import { htmlDocuments } from '../../fixtures/html-documents.fixture';
import { readDocument } from '../blots/line-blots';
import { runAtSelection } from '../input/run-at-selection';
import { builtInCommands, type CommandName } from './built-in-commands';

describe('a command', () => {
  const keys = {
    b: 'Bold',
    i: 'Italic',
    u: 'Underline',
    ']': 'Increase indent',
    '[': 'Decrease indent',
  };

  it('does the same by its key and by its button, as one undo step', async () => {
    const editor = await openEditor(null, { format: 'delta' });
    const { control, quill, select, press, click, ops } = editor;
    const property = fc.property(
      documents,
      fc.nat(),
      fc.nat(30),
      fc.constantFrom(...Object.entries(keys)),
      (given, at, length, [key, label]) => {
        const [byKey, byButton] = [() => press(key, { ctrlKey: true }), () => click(label)].map(
          (run) => {
            control.reset({ ops: given });
            quill.insertText(quill.getLength() - 1, 'typed', 'user');
            const before = outlineOf(ops());
            select(at % quill.getLength(), length);
            run();
            const after = outlineOf(ops());
            if (JSON.stringify(after) !== JSON.stringify(before)) quill.history.undo();
            assertSame(outlineOf(ops()), before);
            return after;
          },
        );
        assertSame(byKey, byButton);
      },
    );
    expect(() => fc.assert(property, { ...seeded, includeErrorInReport: true })).not.toThrow();
  });

  describe('by its typing shortcut', () => {
    /** What is typed before and after the word `w`, and the button that does the same to that word. */
    type Marks = [before: string, after: string, label: string];
    const lineMarks: Marks[] = [
      ['# ', '', 'Heading 1'],
      ['## ', '', 'Heading 2'],
      ['- ', '', 'Bulleted list'],
      ['[] ', '', 'Checklist'],
      ['> ', '', 'Quote'],
      ['``` ', '', 'Code block'],
    ];
    const wordMarks: Marks[] = [
      ['**w', '**', 'Bold'],
      ['*w', '*', 'Italic'],
      ['~~w', '~~', 'Strikethrough'],
    ];

    it('does what its button does, in any paragraph', async () => {
      const { control, quill, select, type, click, ops } = await openEditor();
      const property = fc.asyncProperty(
        fc.oneof(documents, htmlDocuments),
        fc.nat(),
        fc.constantFrom(...lineMarks, ...wordMarks),
        async (value, at, [before, after, label]) => {
          control.reset(value);
          const lines = readDocument(quill);
          // Elsewhere marks stay text, and in a quote the button takes the quote away.
          const paragraphs = lines.filter(
            (line) =>
              !line.isEmbed &&
              !itemOf(line) &&
              !blockFormatOf(line.formats, standardSchema) &&
              !(label === 'Quote' && line.path.some(({ box }) => box === 'quote')),
          );
          fc.pre(paragraphs.length > 0);
          const line = lines.indexOf(paragraphs[at % paragraphs.length]);
          const index = indexOfPosition(lines, startOf(line));
          const insert = (text: string) =>
            quill.updateContents([...(index ? [{ retain: index }] : []), { insert: text }]);

          const typed = before + after;
          insert(typed.slice(0, -1));
          select(index + typed.length - 1);
          type(typed.at(-1)!);
          await nextTask();
          const byShortcut = outlineOf(ops());

          control.reset(value);
          if (after) insert('w');
          select(index, after ? 1 : 0);
          click(label);
          assertSame(byShortcut, outlineOf(ops()));
        },
      );
      await expectAsync(
        fc.assert(property, { ...seeded, includeErrorInReport: true }),
      ).toBeResolved();
    });
  });

  it('counts on after a sub-item, by the keys too', async () => {
    const { control, select, press, type } = await openEditor('<ol start="3"><li>One</li></ol>');
    select(3);
    for (const [key, text] of [
      [']', 'Sub'],
      ['[', 'Two'],
    ]) {
      press('Enter');
      press(key, { ctrlKey: true });
      type(text);
    }
    expect(control.value).toBe('<ol start="3"><li>One<ol><li>Sub</li></ol></li><li>Two</li></ol>');
  });

  it("indents a video as Quill's `format` does, and outdents it once it is stored", async () => {
    const video = (classes: string) => new RegExp(`^<iframe class="ql-video${classes}"`);
    const { control, select, click } = await openEditor(
      '<iframe class="ql-video" src="http://127.0.0.1:1/"></iframe><p>a</p>',
    );
    select(0);
    click('Increase indent');
    const stored = control.value;
    expect(stored).toMatch(video(' ql-indent-1'));
    control.reset(null);
    control.reset(stored);
    select(0);
    click('Decrease indent');
    expect(control.value).toMatch(video(''));
  });

  it('indents no rule, by its button or by `format`, as the value would not show that', async () => {
    const { quill, select, click, ops } = await openEditor('<hr><p>a</p>');
    const before = ops();
    select(0);
    click('Increase indent');
    quill.format('indent', '+1', 'user');
    expect(ops()).toEqual(before);
  });

  it("leaves its key to the app's binding of the same name", async () => {
    const handler = jasmine.createSpy();
    const { control, select, press } = await openEditor('<p>a</p>', {
      modules: { keyboard: { bindings: { bold: { key: 'b', shortKey: true, handler } } } },
    });
    select(0, 1);
    press('b', { ctrlKey: true });
    expect([handler.calls.count(), control.value]).toEqual([1, '<p>a</p>']);
  });

  it('gives a caret in a gap its paragraph, unless it is undo or redo', async () => {
    const { control, quill, select, press } = await openEditor(
      '<table><tr><td>a</td></tr></table>',
    );
    const table = (text: string) => `<table><tbody><tr><td>${text}</td></tr></tbody></table>`;
    const runInGap = (name: CommandName) => {
      select(0);
      press('ArrowUp');
      runAtSelection(quill, builtInCommands[name]);
      return brief(control.value);
    };
    quill.insertText(1, 'b', 'user');
    expect((['undo', 'redo', 'heading1'] as const).map(runInGap)).toEqual([
      table('a'),
      table('ab'),
      `<h1><br></h1>${table('ab')}`,
    ]);
  });
});
