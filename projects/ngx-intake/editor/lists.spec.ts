import fc from 'fast-check';
import { idsOf, itemOf, mergeOps, omit } from 'ngx-intake/private/document';
import { createState } from './editing/editor-state';
import { assertSame, documents, outlineOf, seeded } from './fixtures/documents.fixture';
import { brief, nextTask, openEditor, type TestEditor } from './fixtures/editor.fixture';
import { htmlDocuments } from './fixtures/html-documents.fixture';
import { openAt } from './fixtures/marked-html.fixture';
import { markersInEditor, markersInValue } from './fixtures/markers.fixture';
import { openTools } from './fixtures/tools.fixture';
import { readDocument } from './quill/blots/line-blots';
import { tableRangesOf } from './quill/selection/table-ranges';

/** Shorter, by the end tags that a parser adds by itself. */
const short = (html: string | null) => brief(html)?.replace(/<\/(li|p)>/g, '');

const keys: Record<string, (editor: TestEditor) => unknown> = {
  Enter: ({ press }) => press('Enter'),
  Backspace: ({ erase }) => erase('Backspace'),
  Delete: ({ erase }) => erase('Delete'),
  'Ctrl+]': ({ press }) => press(']', { ctrlKey: true }),
  'Ctrl+[': ({ press }) => press('[', { ctrlKey: true }),
  'Ctrl+Enter': ({ press }) => press('Enter', { ctrlKey: true }),
  x: ({ type }) => type('x'),
  cut: ({ fire }) => fire('cut'),
  paste: ({ fire }) => fire('paste', { text: 'p\nq' }),
  undo: ({ quill }) => quill.history.undo(),
};
const tools = [
  'Heading 1',
  'Quote',
  'Code block',
  'Bulleted list',
  'Numbered list',
  'Checklist',
  'Increase indent',
  'Decrease indent',
];
const perform = (editor: TestEditor, step: string) =>
  keys[step] ? keys[step](editor) : editor.click(step);

const none = '<li style="list-style-type: none;">';
const legal = '<ol class="intake-legal">';

describe('a list', () => {
  const cases: Record<string, [given: string, steps: string[], result: string]> = {
    'keeps its numbers round a quoted item': [
      '<ol><li>a<li>b|<li>c</ol>',
      ['Quote'],
      '<ol><li>a</ol><blockquote><ol start="2"><li>b</ol></blockquote><ol start="3"><li>c</ol>',
    ],
    'is one again when the quote goes': [
      '<ol type="a"><li>a<li>b|<li>c</ol>',
      ['Quote', 'Quote'],
      '<ol type="a"><li>a<li>b<li>c</ol>',
    ],
    'takes sub-items into a quote with their parent': [
      '<ol><li>a|<ol><li>b</ol><li>c</ol>',
      ['Quote'],
      '<blockquote><ol><li>a<ol><li>b</ol></ol></blockquote><ol start="2"><li>c</ol>',
    ],
    'keeps a quoted sub-item under its parent': [
      '<ol><li>a<ol><li>b|</ol><li>c</ol>',
      ['Quote'],
      '<ol><li><p>a<blockquote><ol><li>b</ol></blockquote><li>c</ol>',
    ],
    'keeps a heading as an item if it has sub-items': [
      '<ol><li>a|<ol><li>b</ol><li>c</ol>',
      ['Heading 1'],
      '<ol><li><h1>a</h1><ol><li>b</ol><li>c</ol>',
    ],
    'counts on after an item that has become a heading': [
      '<ol><li>a<li>b|<li>c</ol>',
      ['Heading 1'],
      '<ol><li>a</ol><h1>b</h1><ol start="2"><li>c</ol>',
    ],
    'counts on round an item that has become a bullet': [
      '<ol><li>a<li>b|<li>c</ol>',
      ['Bulleted list'],
      '<ol><li>a</ol><ul><li>b</ul><ol start="2"><li>c</ol>',
    ],
    'is one again when that item is numbered again': [
      '<ol><li>a<li>b|<li>c</ol>',
      ['Bulleted list', 'Numbered list'],
      '<ol><li>a<li>b<li>c</ol>',
    ],
    'has no marker in the value for a level that the editor skips': [
      '<ol><li>a|<li>b</ol>',
      ['Ctrl+]'],
      `<ol>${none}<ol><li>a</ol></ol><ol><li>b</ol>`,
    ],
    'goes up one level for Enter on an empty sub-item': [
      '<ol start="3"><li>a<ul><li>b<ul><li>c|</ul></ul></ol>',
      ['Enter', 'Enter', 'Enter', 'x'],
      '<ol start="3"><li>a<ul><li>b<ul><li>c</ul></ul><li>x</ol>',
    ],
    'goes up from a list among the lines of an item': [
      '<ol><li><p>a<ul><li>b|</ul><p>c</ol>',
      ['Enter', 'Enter', 'x'],
      '<ol><li>a<ul><li>b</ul><li><p>x<p>c</ol>',
    ],
    'takes sub-items along when their parent is indented': [
      '<ol><li>a<li>b|<ol type="i" start="3"><li>c<ul><li>d</ul><li>e</ol><li>f</ol>',
      ['Ctrl+]'],
      '<ol><li>a<ol><li>b<ol start="3" type="i"><li>c<ul><li>d</ul><li>e</ol></ol><li>f</ol>',
    ],
    'takes sub-items along when their parent is outdented': [
      '<ul><li>a<ul><li>b|<ol><li>c</ol></ul><li>d</ul>',
      ['Decrease indent'],
      '<ul><li>a<li>b<ol><li>c</ol><li>d</ul>',
    ],
    'moves a selected sub-item only once': [
      '<ul><li>a<li>[b<ul><li>c]<li>d</ul></ul>',
      ['Increase indent'],
      '<ul><li>a<ul><li>b<ul><li>c<li>d</ul></ul></ul>',
    ],
    'leaves sub-items under a parent that cannot go further out': [
      '<ul><li>a|<ul><li>b</ul></ul>',
      ['Ctrl+[', 'x'],
      '<ul><li>ax<ul><li>b</ul></ul>',
    ],
    'takes sub-items along out of the lines of an item': [
      '<ul><li><p>a<ul><li>b|<ul><li>c</ul></ul><p>d</ul>',
      ['Ctrl+['],
      '<ul><li>a<li><p>b<ul><li>c</ul><p>d</ul>',
    ],
    'takes sub-items along for Enter on an empty sub-item': [
      '<ol><li>a<ul><li>c|<ul><li>b</ul></ul></ol>',
      ['Backspace', 'Enter', 'x'],
      '<ol><li>a<li>x<ul><li>b</ul></ol>',
    ],
    'gives a new sub-list its 1.2.3': [
      `${legal}<li>a<li>b|</ol>`,
      ['Ctrl+]'],
      `${legal}<li>a${legal}<li>b</ol></ol>`,
    ],
    'follows the list that it counts on from, as that grows': [
      '<ol><li>a|</ol><p>b<ol start="2"><li>c</ol><hr><ol start="3"><li>d</ol>',
      ['Enter', 'x'],
      '<ol><li>a<li>x</ol><p>b<ol start="3"><li>c</ol><hr><ol start="4"><li>d</ol>',
    ],
    'follows it for a paste': [
      '<ol type="a"><li>a|</ol><p>b<ol start="2" type="a"><li>c</ol>',
      ['paste'],
      '<ol type="a"><li>ap<li>q</ol><p>b<ol start="3" type="a"><li>c</ol>',
    ],
    'follows it as it shrinks': [
      '<ol><li>a<li>b|</ol><p>c<ol start="3"><li>d</ol>',
      ['Ctrl+]'],
      '<ol><li>a<ol><li>b</ol></ol><p>c<ol start="2"><li>d</ol>',
    ],
    'follows it through undo': [
      '<ol><li>a|</ol><p>b<ol start="2"><li>c</ol>',
      ['Enter', 'undo'],
      '<ol><li>a</ol><p>b<ol start="2"><li>c</ol>',
    ],
    'does not follow a list that only passes its first number': [
      '<ol><li>a|</ol><p>b<ol start="3"><li>c</ol>',
      ['Enter', 'x', 'Enter', 'x'],
      '<ol><li>a<li>x<li>x</ol><p>b<ol start="3"><li>c</ol>',
    ],
    'keeps its numbers when the line before it is deleted': [
      '<ol><li>a</ol><p>b|<ol><li>c</ol>',
      ['Backspace', 'Backspace'],
      '<ol><li>a</ol><ol><li>c</ol>',
    ],
    'keeps its ticks when more lines become tasks': [
      '<ul><li data-list="checked">[a<li>b</ul><p>c]',
      ['Checklist'],
      '<ul><li data-list="checked">a<li data-list="unchecked">b<li data-list="unchecked">c</ul>',
    ],
    'is a checklist to its button if some tasks are ticked and some are not': [
      '<ul><li data-list="checked">[a<li data-list="unchecked">b]</ul>',
      ['Checklist'],
      '<p>a<p>b',
    ],
    'does not outlive all the text': ['<ol><li>[a</ol><p>b]', ['Backspace', 'x'], '<p>x'],
  };
  for (const [name, [given, steps, result]] of Object.entries(cases))
    it(name, async () => {
      const editor = await openAt(given);
      for (const step of steps) perform(editor, step);
      expect(short(editor.control.value)).toBe(result);
      expect(markersInEditor(editor.quill.root)).toEqual(markersInValue(editor.control.value));
    });

  it('follows the list before it once it is told to count on', async () => {
    const editor = await openTools('<ol><li>a</ol><p>b<ol><li>c|</ol>');
    await editor.harness.clickTool('List numbering');
    await editor.harness.clickControl('Count on from the list before');
    editor.select(1);
    editor.press('Enter');
    expect(markersInValue(editor.value())).toEqual(['decimal 1', 'decimal 2', 'decimal 3']);
  });

  it('numbers its sub-items too as 1.2.3', async () => {
    const editor = await openTools('<ol><li>a|<ol><li>b</ol></ol>');
    await editor.harness.clickTool('List numbering');
    await editor.harness.submitForm({ Numbering: '1.1, 1.2' });
    expect(markersInEditor(editor.quill.root)).toEqual(['legal 1', 'legal 1.1']);
  });

  it('gets its numbers back when any part of a series is cut and pasted', async () => {
    const html =
      '<ol start="2"><li>a<li>b<ol><li>c</ol></ol><p>d<ol start="4"><li>e<li>f</ol><p>g<ol start="6"><li>h</ol>';
    const { control, select, fire, quill } = await openEditor(html);
    const changed: string[] = [];
    for (let end = quill.getLength() - 1; end > 0; end--)
      for (let start = 0; start < end; start++) {
        control.reset(html);
        select(start, end - start);
        fire('paste', fire('cut'));
        if (short(control.value) !== html) changed.push(`${start} ${end} ${short(control.value)}`);
      }
    expect(changed).toEqual([]);
  });
});

describe('any list', () => {
  const item = (inner: fc.Arbitrary<string>) => inner.map((html) => `<li>a${html}</li>`);
  const listOf = (inner: fc.Arbitrary<string>) =>
    fc
      .tuple(
        fc.constantFrom(
          '<ol>',
          '<ol>',
          '<ol start="2">',
          '<ol start="3">',
          '<ol type="i">',
          legal,
          '<ul>',
        ),
        fc.array(item(inner), { minLength: 1, maxLength: 3 }),
      )
      .map(([tag, items]) => `${tag}${items.join('')}</${tag[1]}l>`);
  const rest = (inner: fc.Arbitrary<string>) =>
    fc.oneof(
      { weight: 4, arbitrary: fc.constant('') },
      inner,
      inner.map((html) => `${html}<p>b</p>`),
    );
  const lists = fc
    .array(fc.oneof(listOf(rest(listOf(rest(listOf(fc.constant('')))))), fc.constant('<p>c</p>')), {
      minLength: 1,
      maxLength: 4,
    })
    .map((parts) => parts.join(''));
  const values = fc.oneof({ weight: 3, arbitrary: lists }, documents, htmlDocuments);
  const places = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 0, 1, 3, 8, 40));

  let editor: TestEditor;
  beforeEach(async () => (editor = await openEditor()));
  const selectAt = ([at, length]: number[]) => editor.select(at % editor.quill.getLength(), length);
  const holds = (property: fc.IProperty<any>) => {
    const result = fc.check(property, { ...seeded, numRuns: 100, includeErrorInReport: true });
    expect(result.failed)
      .withContext(fc.defaultReportMessage(result) ?? '')
      .toBeFalse();
  };

  it('has the same markers in the value as in the editor, after any edits', () => {
    const step = fc.tuple(fc.constantFrom(...Object.keys(keys), ...tools), places);
    holds(
      fc.property(values, fc.array(step, { minLength: 1, maxLength: 6 }), (value, steps) => {
        editor.control.reset(value);
        for (const [name, place] of steps) {
          selectAt(place);
          perform(editor, name);
          if (editor.control.dirty && editor.control.value)
            assertSame(markersInValue(editor.control.value), markersInEditor(editor.quill.root));
        }
      }),
    );
  });

  it('keeps the text, links, ids and ticks of other lines, and the numbers above', () =>
    holds(
      fc.property(values, places, fc.constantFrom(...tools), (value, place, tool) => {
        editor.control.reset(value);
        selectAt(place);
        const { quill } = editor;
        // In a table, a selection stands for whole cells or rows, which can lie outside its ends.
        const range = quill.getSelection()!;
        const ranges = tableRangesOf(quill, range) ?? [range];
        const [{ index }, last] = [ranges[0], ranges.at(-1)!];
        const length = last.index + last.length - index;
        const { lines, from, to } = createState(readDocument(quill), { index, length });
        const touched = lines.slice(from.line, to.line + 1).flatMap(({ path }) => path);
        const isOwn = lines.map(({ path }) => path.some((box) => touched.includes(box)));
        const above = new Set(
          lines
            .slice(0, from.line)
            .flatMap(({ path }, index) => (isOwn[index] ? [] : path))
            .filter(({ box }) => box === 'item'),
        ).size;
        const others = (all: typeof lines) =>
          [...all.slice(0, from.line), ...all.slice(all.length - lines.length + to.line + 1)].map(
            (line, index) => [
              mergeOps(line.ops).map(({ insert, attributes }) => [
                insert,
                omit(attributes ?? {}, 'within'),
              ]),
              idsOf(line),
              isOwn[index < from.line ? index : index + to.line + 1 - from.line] ||
                itemOf(line)?.list,
            ],
          );
        const markers = markersInEditor(quill.root);
        editor.click(tool);
        assertSame(others(readDocument(quill)), others(lines));
        assertSame(readDocument(quill).flatMap(idsOf), lines.flatMap(idsOf));
        const kept = tool === 'Quote' ? Infinity : above;
        assertSame(markersInEditor(quill.root).slice(0, kept), markers.slice(0, kept));
      }),
    ));

  it("is changed alike by a button and by Quill's `format`", () => {
    const formats: Record<string, [name: string, value: unknown]> = {
      'Heading 1': ['header', 1],
      Quote: ['blockquote', true],
      'Bulleted list': ['list', 'bullet'],
      'Numbered list': ['list', 'ordered'],
      'Increase indent': ['indent', '+1'],
      'Decrease indent': ['indent', '-1'],
      Centre: ['align', 'center'],
    };
    holds(
      fc.property(
        values,
        places,
        fc.constantFrom(...Object.keys(formats)),
        (value, place, tool) => {
          const [name, given] = formats[tool];
          const [byButton, byCode] = [
            () => editor.click(tool),
            (isOn: boolean) => editor.quill.format(name, !isOn && given, 'user'),
          ].map((run) => {
            editor.control.reset(value);
            selectAt(place);
            editor.fixture.detectChanges();
            run(!!editor.element.querySelector(`[aria-label="${tool}"][aria-pressed=true]`));
            return outlineOf(editor.ops());
          });
          assertSame(byCode, byButton);
        },
      ),
    );
  });

  for (const [marks, tool] of Object.entries({
    '-': 'Bulleted list',
    '#': 'Heading 1',
    '>': 'Quote',
  }))
    it(`is the same after "${marks} " as after ${tool}`, async () => {
      const results = [];
      for (const typed of [marks, '']) {
        const other = await openAt(`<ol><li>a</ol><p>${typed}|b<ol start="2"><li>c</ol>`);
        if (typed) other.type(' ');
        else other.click(tool);
        await nextTask();
        results.push(other.control.value);
      }
      expect(results[0]).toBe(results[1]);
    });
});
