import { openEditor, type EditorSetup } from './fixtures/editor.fixture';
import { commentsIn, markupChanges } from './fixtures/markup-changes.fixture';
import { markupSamples } from './fixtures/markup-samples/all.fixture';

const typed = '¤';

/** Opens a value, and types one character after the first of its text. */
async function afterOneKey(value: unknown, setup: EditorSetup) {
  const editor = await openEditor(value, setup);
  const characters = editor.ops().map(({ insert }) => (typeof insert === 'string' ? insert : ' '));
  editor.quill.insertText(characters.join('').search(/\S/) + 1, typed, 'user');
  const { control, dropped, problems } = editor;
  editor.fixture.destroy();
  return { value: control.value, dropped, problems };
}

describe('stored HTML', () => {
  beforeEach(() => spyOn(console, 'warn'));

  for (const [name, html] of Object.entries(markupSamples)) {
    describe(`with ${name}`, () => {
      it('is whole after a key with keepMarkup, as HTML and through the delta', async () => {
        const { value, ...reports } = await afterOneKey(html, { keepMarkup: true });
        expect(value).toContain(typed);
        expect(markupChanges(html, value, typed)).toEqual([]);
        expect(commentsIn(value)).toEqual(commentsIn(html));
        expect(reports).toEqual({ dropped: [], problems: [] });

        const { ops } = await openEditor(html, { keepMarkup: true });
        const stored = JSON.parse(JSON.stringify({ ops: ops() }));
        expect(await afterOneKey(stored, { keepMarkup: true })).toEqual({ value, ...reports });
      });

      it('has what an edit drops reported, and kept when the report is given back as rules', async () => {
        const { dropped } = await afterOneKey(html, {});
        expect(dropped.length).toBe(1);
        const again = await afterOneKey(html, { keepMarkup: dropped[0] });
        expect([again.dropped, again.problems]).toEqual([[], []]);
      });
    });
  }
});
