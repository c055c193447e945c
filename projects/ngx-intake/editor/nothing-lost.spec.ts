import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { ClipboardService, visibleLength } from 'ngx-intake/editor';
import type { EditorOp } from 'ngx-intake/private/document';
import type { TestClipboard } from '../testing/test-clipboard';
import {
  assertSame,
  documents,
  outlineOf,
  plainDocuments,
  richDocuments,
  seeded,
} from './fixtures/documents.fixture';
import { openEditor, type TestEditor } from './fixtures/editor.fixture';
import { htmlDocuments } from './fixtures/html-documents.fixture';
import { charactersOf, contentOf, gridFaults } from './fixtures/page.fixture';
import { countCharacters } from './value/visible-length';

describe('a document', () => {
  let editor: TestEditor;
  let other: TestEditor;
  beforeEach(async () => {
    editor = await openEditor(null, { modules: { table: true } });
    other = await openEditor();
  });
  const anyDocuments = fc.oneof(documents, htmlDocuments);
  const load = (content: readonly EditorOp[] | string) => {
    if (typeof content === 'string') other.control.setValue(content);
    editor.quill.setContents(typeof content === 'string' ? other.ops() : [...content], 'user');
    editor.quill.history.clear();
    // A problem of an earlier case would fail every later one, and mislead the shrinking.
    editor.problems.length = 0;
    other.control.setValue(null);
    return editor.ops();
  };
  const holds = (property: fc.IProperty<any>) => {
    const result = fc.check(property, { ...seeded, includeErrorInReport: true });
    expect(result.failed)
      .withContext(fc.defaultReportMessage(result) ?? '')
      .toBeFalse();
  };
  const ranges = fc.tuple(fc.nat(), fc.nat());
  const rangeIn = ({ quill }: TestEditor, [from, to]: number[]) => {
    const index = from % quill.getLength();
    return [index, to % (quill.getLength() - index)] as const;
  };

  it('equals itself after save and load', () =>
    holds(
      fc.property(documents, (ops) => {
        const before = load(ops);
        other.control.setValue(editor.control.value);
        assertSame(outlineOf(other.ops()), outlineOf(before));
      }),
    ));

  it('is held as it was given', () =>
    holds(fc.property(richDocuments, (ops) => assertSame(outlineOf(load(ops)), outlineOf(ops)))));

  it('is built as Quill itself would build it', () =>
    holds(
      fc.property(documents, (ops) => {
        load(ops);
        other.quill.updateContents([...ops, { delete: 1 }]);
        assertSame(other.ops(), editor.ops());
        assertSame(contentOf(other.quill.root), contentOf(editor.quill.root));
      }),
    ));

  it('equals itself after save and load with inline styles', async () => {
    editor.setup.set({ valueStyle: 'inline' });
    await editor.fixture.whenStable();
    holds(
      fc.property(documents, (ops) => {
        const before = load(ops);
        assertSame(editor.control.value.match(/class="[^"]*"/g), null);
        other.control.setValue(editor.control.value);
        assertSame(outlineOf(other.ops()), outlineOf(before));
      }),
    );
  });

  it('equals itself after save and load as a delta', () =>
    holds(
      fc.property(documents, (ops) => {
        const before = load(ops);
        other.control.setValue(JSON.parse(JSON.stringify({ ops: before })));
        assertSame(other.ops(), before);
      }),
    ));

  for (const [way, change] of Object.entries({
    'from memory': (copied: object) => copied,
    'with no private type': (copied: object) => ({ ...copied, flavours: {} }),
  })) {
    it(`equals itself after a copy and a paste ${way}`, () =>
      holds(
        fc.property(documents, (ops) => {
          const before = load(ops);
          editor.selectAll();
          other.fire('paste', change(editor.fire('copy')));
          assertSame(outlineOf(other.ops()), outlineOf(before));
        }),
      ));
  }

  it('equals itself after a paste in another tab', () =>
    holds(
      fc.property(
        documents.filter((ops) => !JSON.stringify(ops).includes('blob:')),
        (ops) => {
          const before = load(ops);
          editor.selectAll();
          const copied = editor.fire('copy');
          TestBed.inject(ClipboardService).clear();
          other.fire('paste', copied);
          assertSame(outlineOf(other.ops()), outlineOf(before));
        },
      ),
    ));

  it('equals itself after cutting all and pasting', () =>
    holds(
      fc.property(documents, (ops) => {
        const before = load(ops);
        editor.selectAll();
        const copied = editor.fire('cut');
        assertSame(editor.ops(), [{ insert: '\n' }]);
        editor.fire('paste', copied);
        assertSame(outlineOf(editor.ops()), outlineOf(before));
      }),
    ));

  it('comes back with one undo after any paste, and goes forth with one redo', () =>
    holds(
      fc.property(anyDocuments, ranges, ranges, (ops, source, target) => {
        const before = load(ops);
        editor.select(...rangeIn(editor, source));
        const copied = editor.fire('copy');
        editor.select(...rangeIn(editor, target));
        editor.fire('paste', copied);
        assertSame(
          editor.reasons().filter((reason) => reason === 'failed'),
          [],
        );
        const after = editor.ops();
        editor.quill.history.undo();
        assertSame(editor.ops(), before);
        editor.quill.history.redo();
        assertSame(editor.ops(), after);
      }),
    ));

  const tools = [
    'Heading 1',
    'Bold',
    'Bulleted list',
    'Numbered list',
    'Increase indent',
    'Decrease indent',
    'Quote',
    'Code block',
    'Clear formatting',
  ];
  const personsEdits: Record<string, (copied: TestClipboard) => unknown> = {
    Enter: () => editor.press('Enter'),
    'Shift+Enter': () => editor.press('Enter', { shiftKey: true }),
    Backspace: () => editor.erase('Backspace'),
    Delete: () => editor.erase('Delete'),
    typing: () => editor.type('z'),
    cut: () => editor.fire('cut'),
    paste: (copied) => editor.fire('paste', copied),
    'paste of text': () => editor.fire('paste', { text: 'p\nq' }),
    ...Object.fromEntries(tools.map((label) => [label, () => editor.click(label)])),
  };
  const steps = (names: string[]) =>
    fc.array(fc.tuple(fc.constantFrom(...names), ranges, ranges, fc.boolean()), {
      minLength: 1,
      maxLength: 8,
    });
  const perform = (
    edit: (copied: TestClipboard) => unknown,
    source: number[],
    target: number[],
    isCaret: boolean,
  ) => {
    editor.select(...rangeIn(editor, source));
    const copied = editor.fire('copy');
    const [index, length] = rangeIn(editor, target);
    editor.select(index, isCaret ? 0 : length);
    const range = editor.quill.getSelection()!;
    edit(copied);
    return range;
  };

  const rangeOf = (element: Element) => {
    const blot = editor.quill.scroll.find(element)!;
    return [editor.quill.getIndex(blot), editor.quill.getIndex(blot) + blot.length() - 1];
  };
  /** The first and last position of each table and figure, and whether a range stays in one of its cells. */
  const closedBlocks = () =>
    [...editor.quill.root.querySelectorAll('table, figure')].map((element) => {
      const cells = [...element.querySelectorAll('td, th')].map(rangeOf);
      const [from, to] = rangeOf(element);
      const isInOneCell = (start: number, end: number) =>
        cells.some(([first, last]) => start >= first && end <= last);
      return [from, to, isInOneCell] as const;
    });

  it('has full grids after any edits, and the same text outside the selection', () =>
    holds(
      fc.property(anyDocuments, steps(Object.keys(personsEdits)), (ops, edits) => {
        load(ops);
        for (const [name, source, target, isCaret] of edits) {
          const [was, before] = [editor.ops(), charactersOf(editor.ops())];
          editor.quill.history.clear();
          const blocks = closedBlocks();
          const { index, length } = perform(personsEdits[name], source, target, isCaret);
          const text = (characters: string) => characters.replace(/[\n\v]/g, '');
          // With no selection, these keys take the character beside the caret, or a rule past the line's end.
          // A browser also moves a caret that was put inside a character to that character's end.
          const isKeyAtCaret = /Backspace|Delete/.test(name) && !length;
          let [start, end] = isKeyAtCaret ? [index - 3, index + 3] : [index, index + length];
          // An edit can take whole cells, rows and figures. `moving.spec.ts` checks which.
          for (const [from, to, isInOneCell] of blocks)
            if (start <= to && end >= from && !(name !== 'paste' && isInOneCell(start, end)))
              [start, end] = [Math.min(start, from), Math.max(end, to + 1)];
          const [head, tail] = tools.includes(name)
            ? [before, '']
            : [before.slice(0, Math.max(start, 0)), before.slice(end)];
          const after = text(charactersOf(editor.ops()));
          assertSame(
            [
              name,
              after.startsWith(text(head)),
              after.slice(text(head).length).endsWith(text(tail)),
            ],
            [name, true, true],
          );
          assertSame(
            [name, gridFaults(editor.quill.root), editor.reasons().includes('failed')],
            [name, [], false],
          );
          const now = editor.ops();
          while (editor.quill.history.stack.undo.length) editor.quill.history.undo();
          assertSame(editor.ops(), was);
          while (editor.quill.history.stack.redo.length) editor.quill.history.redo();
          assertSame(editor.ops(), now);
        }
      }),
    ));

  it('has a value that shows what the editor shows, after any edits and calls', () => {
    const table = () => editor.quill.getModule('table') as any;
    const range = () => editor.quill.getSelection()!;
    const calls: Record<string, () => unknown> = {
      insertText: () => editor.quill.insertText(range().index, 'x \ny', 'user'),
      deleteText: () => editor.quill.deleteText(range(), 'user'),
      formatText: () =>
        editor.quill.formatText(
          range().index,
          range().length,
          { italic: true, color: 'red' },
          'user',
        ),
      list: () => editor.quill.format('list', 'bullet'),
      header: () => editor.quill.format('header', 2),
      code: () => editor.quill.format('code-block', true),
      align: () => editor.quill.format('align', 'right'),
      rule: () => editor.quill.insertEmbed(range().index, 'divider', true, 'user'),
      undo: () => editor.quill.history.undo(),
      insertTable: () => table().insertTable(2, 2),
      ...Object.fromEntries(
        [
          'insertRowAbove',
          'insertRowBelow',
          'insertColumnLeft',
          'insertColumnRight',
          'deleteRow',
          'deleteColumn',
          'deleteTable',
        ].map((name) => [name, () => table()[name]()]),
      ),
    };
    const all = { ...personsEdits, ...calls };
    holds(
      fc.property(anyDocuments, steps(Object.keys(all)), (ops, edits) => {
        load(ops);
        for (const [name, source, target, isCaret] of edits) {
          const wasFull = !gridFaults(editor.quill.root).length;
          perform(all[name], source, target, isCaret);
          editor.quill.update();
          if (wasFull && /Row|Column|rule|list|header|code/.test(name))
            assertSame([name, gridFaults(editor.quill.root)], [name, []]);
          if (editor.control.value === null) {
            assertSame(charactersOf(editor.ops()).trim(), '');
            continue;
          }
          // The value is checked with the browser's parser, and with a second, unedited editor.
          const { body } = new DOMParser().parseFromString(editor.control.value, 'text/html');
          assertSame(contentOf(body), contentOf(editor.quill.root));
          other.control.setValue(editor.control.value);
          assertSame(charactersOf(other.ops()), charactersOf(editor.ops()));
        }
      }),
    );
  });

  it('has the same visible length in the editor as in its saved value', () =>
    holds(
      fc.property(documents, (ops) => {
        const expected = countCharacters(load(ops) as EditorOp[]);
        const saved = editor.control.value;
        assertSame(visibleLength(saved), expected);
        load([{ insert: 'other\n' }]);
        assertSame(visibleLength(saved), expected);
      }),
    ));

  it('has that visible length also in HTML that is indented', () =>
    holds(
      fc.property(htmlDocuments, fc.constantFrom('\n  ', '\r\n\t', ' '), (html, indent) => {
        const indented = `<!-- a --><style>p {}</style>${html}`
          .replace(/<(p|h\d|li|[ou]l|t[dhr]|blockquote|br)\b[^>]*>|<\/(p|li|b)>/g, `$&${indent}`)
          .replaceAll('c d', `c${indent} d`);
        other.control.setValue(indented);
        assertSame(visibleLength(indented), countCharacters(other.ops() as EditorOp[]));
      }),
    ));

  it('opens with all its text and formats when ngx-quill saved it', () =>
    holds(
      fc.property(plainDocuments, (ops) => {
        // What ngx-quill itself drops on saving is left out.
        const saveable = ops
          .filter(({ insert }) => typeof insert === 'string' || !insert['video'])
          .map(({ insert, attributes }) => ({
            insert,
            attributes: attributes?.['list'] ? { list: attributes['list'] } : attributes,
          }));
        const before = load([{ insert: 'a\n' }, ...saveable]);
        other.control.setValue(editor.quill.getSemanticHTML());
        assertSame(outlineOf(other.ops()), outlineOf(before));
      }),
    ));
});
