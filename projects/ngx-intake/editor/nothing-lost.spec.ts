import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { ClipboardService, visibleLength } from 'ngx-intake/editor';
import { isBlank, toLines, type EditorOp } from './document/lines';
import { countCharacters } from './document/visible-length';
import { writeHtml } from './document/write-html';
import { assertSame, documents, inlineFormats, seeded } from './fixtures/documents.fixture';
import { openEditor, type TestEditor } from './fixtures/editor.fixture';
import { schemaOf } from './quill/schema-of';

describe('a document', () => {
  let editor: TestEditor;
  let other: TestEditor;
  beforeEach(async () => {
    editor = await openEditor();
    other = await openEditor();
  });
  const load = (ops: readonly EditorOp[]) => {
    editor.quill.setContents([...ops], 'user');
    editor.quill.history.clear();
    other.control.setValue(null);
    return editor.ops();
  };
  const holds = (property: fc.IProperty<any>) =>
    expect(() => fc.assert(property, { ...seeded, includeErrorInReport: true })).not.toThrow();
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
        assertSame(other.ops(), before);
      }),
    ));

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
          assertSame(other.ops(), before);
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
          assertSame(other.ops(), before);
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
        assertSame(editor.ops(), before);
      }),
    ));

  it('comes back with one undo after any paste, and goes forth with one redo', () =>
    holds(
      fc.property(documents, ranges, ranges, (ops, source, target) => {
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

  it('keeps every character and image when any part is cut and pasted back', () =>
    holds(
      fc.property(documents, ranges, (ops, range) => {
        const characters = (all: { insert?: unknown }[]) =>
          all
            .map(({ insert }: any) => (insert.image ? '#' : (insert.video ?? insert)))
            .join('')
            .replace(/\s/g, '');
        const before = load(ops);
        const [index, length] = rangeIn(editor, range);
        // Code holds no images, and says so.
        fc.pre(
          !editor.quill.getFormat(index)['code-block'] &&
            !editor.quill.getFormat(index + length)['code-block'],
        );
        editor.select(index, length);
        editor.fire('paste', editor.fire('cut'));
        assertSame(characters(editor.ops()), characters(before));
      }),
    ));

  it('has the same value after any edits as one written from scratch', () => {
    const lineFormats = fc.constantFrom(
      { list: 'bullet' },
      { header: 2 },
      { indent: '+1' },
      { align: 'right' },
      { 'code-block': true },
      { list: false },
    );
    const edits = fc.array(fc.tuple(fc.nat(5), ranges, inlineFormats, lineFormats), {
      maxLength: 8,
    });
    holds(
      fc.property(documents, edits, (ops, steps) => {
        const { quill } = editor;
        load(ops);
        for (const [kind, range, inline, line] of steps) {
          const [index, length] = rangeIn(editor, range);
          const node = quill.getLeaf(index)[0]?.domNode;
          if (kind === 0) quill.insertText(index, 'x \ny', 'user');
          if (kind === 1) quill.deleteText(index, length, 'user');
          if (kind === 2) quill.formatText(index, length, inline, 'user');
          if (kind === 3) quill.formatLine(index, length, line, 'api');
          if (kind === 4) quill.history.undo();
          if (kind === 5 && node instanceof Text) node.appendData('z');
          quill.update();
          const lines = toLines(editor.ops() as EditorOp[], schemaOf(quill).isBlockEmbed);
          assertSame(
            editor.control.value,
            lines.every(isBlank) ? null : writeHtml(lines, schemaOf(quill)),
          );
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

  it('opens with all its text and formats when ngx-quill saved it', () =>
    holds(
      fc.property(documents, (ops) => {
        // What ngx-quill itself drops on saving is left out.
        const saveable = ops
          .filter(({ insert }) => typeof insert === 'string' || !insert['video'])
          .map(({ insert, attributes }) => ({
            insert: typeof insert === 'string' ? insert.replace(/[\t\u00a0]/g, '_') : insert,
            attributes: attributes?.['list'] ? { list: attributes['list'] } : attributes,
          }));
        const before = load([{ insert: 'a b\n' }, ...saveable]);
        other.control.setValue(editor.quill.getSemanticHTML());
        assertSame(other.ops(), before);
      }),
    ));
});
