import fc from 'fast-check';
import {
  allMarkup,
  conformLines,
  conformToSchema,
  countItems,
  decodePaths,
  encodePaths,
  isCode,
  isolatingPath,
  isOrdered,
  itemOf,
  omit,
  parseUntrusted,
  readHtml,
  standardSchema,
  standardSchemaKeeping,
  toLines,
  toOps,
  type EditorOp,
  type NestedLine,
} from 'ngx-intake/private/document';
import { editAndCountOn } from '../editing/counting-on';
import { cutSlice } from '../editing/cut';
import { dropTarget, isOnSource } from '../editing/drop-target';
import {
  endOf,
  isBefore,
  isCollapsed,
  startOf,
  type EditorState,
  type EditWithCaret,
  type Position,
} from '../editing/editor-state';
import { insertSlice } from '../editing/insert-slice';
import { editAndSettleMarkup } from '../editing/settle-markup';
import { sliceDocument } from '../editing/slice-document';
import { assertSame, documents, outlineOf, seeded } from '../fixtures/documents.fixture';
import { brief, openEditor, type TestEditor } from '../fixtures/editor.fixture';
import { htmlDocuments, htmlFigures, htmlTables } from '../fixtures/html-documents.fixture';
import { png } from '../fixtures/images.fixture';
import { keptDocuments } from '../fixtures/kept-documents.fixture';
import { readValue } from '../sources/stored-value';

/** It changes nothing in a document that has no kept markup. */
const schema = standardSchemaKeeping(allMarkup);
const linesOf = (ops: readonly EditorOp[]) => decodePaths(toLines(ops, schema.isBlockEmbed));
const opsOf = (lines: readonly NestedLine[]) => toOps(encodePaths(lines, schema));
/** The lines as an editor would hold them. */
const stored = (lines: readonly NestedLine[]) => linesOf(opsOf(lines));
const anyLines = fc
  .oneof(
    documents.map(linesOf),
    htmlDocuments.map((html) =>
      linesOf(conformLines(readHtml(parseUntrusted(html), { schema: standardSchema }), schema).ops),
    ),
    keptDocuments
      .map((html) => linesOf(conformLines(readValue(html, 'html', schema)!.lines, schema).ops))
      .filter(({ length }) => length > 0),
  )
  .map(stored);

async function holds(property: fc.IRawProperty<any>, numRuns = seeded.numRuns) {
  const result = await fc.check(property, { ...seeded, numRuns, includeErrorInReport: true });
  expect(result.failed)
    .withContext(fc.defaultReportMessage(result) ?? '')
    .toBeFalse();
}

/** The start, the end and a place inside each line. */
function placesIn(lines: readonly NestedLine[]): Position[] {
  return lines.flatMap((_, line) =>
    [...new Set([0, Math.min(1, endOf(lines, line).offset), endOf(lines, line).offset])]
      .filter((offset) => !lines[line].isEmbed || !offset || line === lines.length - 1)
      .map((offset) => ({ line, offset })),
  );
}

/** What a cut or a drag puts on the clipboard, after the steps of a paste. */
function moved(state: EditorState) {
  const { lines, shape } = sliceDocument(state, { isMoved: true });
  return { lines: linesOf(conformToSchema(opsOf(lines), schema).ops), shape };
}

/** Makes an edit with the steps that an editor runs after each command. */
const asCommand = (state: EditorState, edit: (state: EditorState) => EditWithCaret) =>
  editAndCountOn(state, (counted) => editAndSettleMarkup(counted, edit)) as EditWithCaret;

const pairs = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 40, maxLength: 40 });
const pick = <T>(all: readonly T[], index: number) => all[index % all.length];
const selectionOf = (lines: readonly NestedLine[], a: number, b: number): EditorState => {
  const [one, other] = [a, b].map((index) => pick(placesIn(lines), index));
  return isBefore(one, other) ? { lines, from: one, to: other } : { lines, from: other, to: one };
};

describe('a cut and then a paste', () => {
  it('change nothing in the model, for any selection', () =>
    holds(
      fc.property(anyLines, pairs, (lines, picks) => {
        for (const [a, b] of picks) {
          const state = selectionOf(lines, a, b);
          if (isCollapsed(state)) continue;
          const slice = moved(state);
          const { lines: left, caret } = asCommand(state, (at) => cutSlice(at, slice.shape));
          const { lines: back } = asCommand({ lines: stored(left), from: caret, to: caret }, (at) =>
            insertSlice(at, slice),
          );
          assertSame(
            [state.from, state.to, outlineOf(opsOf(back))],
            [state.from, state.to, outlineOf(opsOf(lines))],
          );
        }
      }),
      300,
    ));

  for (const keepMarkup of [false, true])
    it(`change nothing in the value of an editor that keeps ${keepMarkup ? 'all' : 'no'} markup`, async () => {
      const { control, quill, select, fire, reasons } = await openEditor(null, { keepMarkup });
      const values = keepMarkup
        ? keptDocuments
        : fc.oneof(
            documents.map((ops) => ({ ops })),
            htmlDocuments,
          );
      await holds(
        fc.property(values, fc.nat(), fc.nat(), (value, from, to) => {
          control.setValue(value);
          quill.setContents(quill.getContents(), 'user');
          const before = brief(control.value);
          const index = from % quill.getLength();
          select(index, to % (quill.getLength() - index));
          fire('paste', fire('cut'));
          assertSame([brief(control.value), reasons()], [before, []]);
        }),
        100,
      );
    });

  const picture = `<img src="${png('a')}">`;
  for (const [name, html] of Object.entries({
    'a heading, a list and code': '<h2>ab</h2><ol><li>cd<li>e</ol><p><b>fg</b></p><pre>h\ni</pre>',
    'a list that starts again': '<ol><li>a<li>b<li>c</ol><ol start="3"><li>d</ol>',
    'sub-items': '<ul><li>ab<ul><li>cd<li>e</ul><li>fg</ul><p>hi</p>',
    'a table':
      '<p>ab</p><table><thead><tr><th>c<th>d<tbody><tr><td>ef<td>g<tr><td colspan=2>h</table><p>ij</p>',
    'a figure': `<p>ab</p><figure class="ql-align-center">${picture}<figcaption>cd</figcaption></figure><p>e${picture}</p>`,
    'a quote and a rule':
      '<blockquote><p>ab<p>c</blockquote><hr><h1 id="x">d<a href="/y" rel="me">e</a></h1><p>f<br>g</p>',
    'items above a rule and a table':
      '<ul><li data-list="checked">ab<li data-list="unchecked">c</ul><hr><ol start="3"><li>d<li>ef</ol><table><tr><td>g</table>',
  }))
    it(`change nothing for each selection in ${name}`, async () => {
      const { control, quill, select, fire } = await openEditor(html);
      quill.setContents(quill.getContents(), 'user');
      const before = brief(control.value);
      const changed: string[] = [];
      for (let end = quill.getLength() - 1; end > 0; end--)
        for (let start = 0; start < end; start++) {
          control.reset(before);
          select(start, end - start);
          fire('paste', fire('cut'));
          if (brief(control.value) !== before) changed.push(`${start} ${end} ${control.value}`);
        }
      expect(changed).toEqual([]);
    });
});

describe('a whole line that is dragged', () => {
  const isOnlyLineOfItem = (lines: readonly NestedLine[], line: NestedLine) =>
    !!itemOf(line) && lines.filter(({ path }) => path.includes(itemOf(line)!)).length === 1;
  const contents = (lines: readonly NestedLine[]) =>
    lines
      .map(({ ops, formats, isEmbed }) =>
        JSON.stringify(
          isEmbed ? ops[0].insert : [ops, Object.entries(omit(formats, 'apart', 'ids')).sort()],
        ),
      )
      .sort();

  it('arrives as what it was, joins no neighbour and leaves no shell', () =>
    holds(
      fc.property(anyLines, pairs, (lines, picks) => {
        for (const [a, b] of picks) {
          const index = a % lines.length;
          const [line, position] = [lines[index], pick(placesIn(lines), b)];
          const source = { lines, from: startOf(index), to: endOf(lines, index) };
          const { lines: content, shape } = sliceDocument(source, { isMoved: true, unit: 'line' });
          const cell = line.path.findLast(
            ({ box }, depth) =>
              box === 'cell' || (box === 'figure' && depth < line.path.length - 1),
          );
          const figure = line.path.at(-1)?.box === 'figure' ? line.path.at(-1) : undefined;
          const others = lines.filter((each) => each !== line && !each.path.includes(figure!));
          const fillsContainer =
            isolatingPath(line).at(-1)?.box === 'caption' ||
            !others.some(({ path }) => !cell || path.includes(cell));
          const target = lines[position.line];
          // All the words of a cell, a caption or a pull quote are words, an empty line is filled, and code takes only text.
          if (!line.ops.length || fillsContainer || !target.ops.length || isCode(target)) continue;
          if (isOnSource(source, { position })) continue;

          const { lines: left, caret } = dropTarget(lines, { position, shape, source });
          const after = stored(
            insertSlice({ lines: left, from: caret, to: caret }, { lines: content, shape }).lines,
          );
          assertSame([index, position, contents(after)], [index, position, contents(lines)]);
          const kinds = (all: readonly NestedLine[]) => all.map((each) => itemOf(each)?.list);
          if (isOnlyLineOfItem(lines, line))
            assertSame(
              kinds(after.filter((each) => contents([each])[0] === contents([line])[0])).includes(
                itemOf(line)!.list,
              ),
              true,
            );
        }
      }),
      300,
    ));
});

describe('a cut that is pasted elsewhere', () => {
  let editor: TestEditor;
  beforeEach(async () => (editor = await openEditor()));
  /** Opens HTML as the person's own, so that the value is in the editor's spelling. */
  const load = (html: string) => {
    editor.control.reset(html);
    editor.quill.setContents(editor.quill.getContents(), 'user');
  };
  const inValue = (selector: string) => [
    ...new DOMParser()
      .parseFromString(brief(editor.control.value) ?? '', 'text/html')
      .querySelectorAll(selector),
  ];
  const htmlOf = (selector: string) => inValue(selector).map(({ outerHTML }) => outerHTML);
  const rangeOf = (element: Element) => {
    const blot = editor.quill.scroll.find(element)!;
    return [editor.quill.getIndex(blot), blot.length() - 1] as const;
  };

  it('moves a row whole, and overwrites no other', () =>
    holds(
      fc.property(
        htmlTables.filter((html) => !html.includes('rowspan')),
        fc.nat(),
        fc.nat(),
        fc.nat(),
        (html, a, b, c) => {
          // A row with no text would be replaced.
          load(html.replace(/<t[dh]\b[^>]*>/g, '$&z'));
          const rows = () => [...editor.quill.root.querySelectorAll('tr')];
          // All of one cell is its words, and not a row.
          const movable = rows().filter(({ cells }) => cells.length > 1);
          fc.pre(movable.length > 0);
          const before = htmlOf('tr');
          const moved = rows().indexOf(pick(movable, a));
          editor.select(...rangeOf(rows()[moved]));
          const copied = editor.fire('cut');
          assertSame(htmlOf('tr'), before.toSpliced(moved, 1));
          const [index, length] = rangeOf(pick(rows(), b));
          editor.select(index + (c % (length + 1)));
          editor.fire('paste', copied);
          assertSame([htmlOf('tr').sort(), inValue('table').length], [before.sort(), 1]);
        },
      ),
    ));

  it('moves a figure whole, with its caption and its float', () =>
    holds(
      fc.property(htmlDocuments, htmlFigures, htmlDocuments, fc.nat(), fc.nat(), (...given) => {
        const [above, figure, below, a, b] = given;
        load(above + figure + below);
        const content = () => [
          htmlOf('figure').sort(),
          [...inValue('body')[0].textContent.replace(/\s/g, '')].sort().join(''),
          inValue('img').length,
        ];
        const before = content();
        const figures = inValue('figure').length;
        editor.select(rangeOf(pick([...editor.quill.root.querySelectorAll('figure')], a))[0], 1);
        const copied = editor.fire('cut');
        assertSame(inValue('figure').length, figures - 1);
        editor.select(b % editor.quill.getLength());
        // Code takes only text.
        fc.pre(!editor.quill.getFormat()['code-block']);
        editor.fire('paste', copied);
        assertSame([content(), editor.reasons()], [before, []]);
      }),
    ));
});

describe('taking a selection away', () => {
  it('leaves the text, ticks, ids and numbers of other blocks and lists as they were', () =>
    holds(
      fc.property(anyLines, pairs, (lines, picks) => {
        const counts = countItems(lines);
        for (const [a, b] of picks) {
          const state = selectionOf(lines, a, b);
          if (isCollapsed(state)) continue;
          const touched = lines.slice(state.from.line, state.to.line + 1);
          const boxes = new Set(touched.flatMap(({ path }) => path));
          const lists = new Set([...boxes].map((box) => counts.get(box)?.first));
          const isElsewhere = (line: NestedLine) =>
            !touched.includes(line) &&
            !line.path.some((box) => boxes.has(box) && /table|figure/.test(box.box));
          const left = cutSlice(state, moved(state).shape).lines;
          const after = stored(left);
          const countsAfter = countItems(after);
          for (const line of lines.filter(isElsewhere)) {
            const now = after[left.findIndex(({ ops }) => ops === line.ops)];
            const describe = (each: NestedLine) => [
              each.ops.map(({ insert }) => insert),
              omit(each.formats, 'apart'),
              itemOf(each)?.list,
            ];
            assertSame(describe(now), describe(line));
            const item = itemOf(line);
            if (item && isOrdered(item) && !lists.has(counts.get(item)!.first))
              assertSame(countsAfter.get(itemOf(now)!)!.number, counts.get(item)!.number);
          }
        }
      }),
      100,
    ));

  it('empties the rectangle of cells that the browser lays out between their corners, and no more', async () => {
    const { control, quill, select, erase } = await openEditor();
    await holds(
      fc.property(htmlTables, fc.nat(), fc.nat(), (html, a, b) => {
        control.setValue(html.replace(/<t[dh]\b[^>]*>/g, '$&z'));
        const cells = () => [...quill.root.querySelectorAll('td, th')];
        const rects = cells().map((cell) => cell.getBoundingClientRect());
        const [first, last] = [a % rects.length, b % rects.length].sort((x, y) => x - y);
        fc.pre(first < last);
        let chosen = [rects[first], rects[last]];
        for (let count = 0; count !== chosen.length;) {
          count = chosen.length;
          const edge = (side: 'left' | 'top' | 'right' | 'bottom', most: typeof Math.min) =>
            most(...chosen.map((rect) => rect[side]));
          const [left, top, right, bottom] = [
            edge('left', Math.min),
            edge('top', Math.min),
            edge('right', Math.max),
            edge('bottom', Math.max),
          ];
          chosen = rects.filter(
            (rect) =>
              rect.left < right - 2 &&
              rect.right > left + 2 &&
              rect.top < bottom - 2 &&
              rect.bottom > top + 2,
          );
        }
        const expected = cells().map(({ textContent }, index) =>
          chosen.includes(rects[index]) ? '' : textContent,
        );
        const [from, to] = [first, last].map(
          (index) => quill.getIndex(quill.scroll.find(cells()[index])!) + 1,
        );
        select(from, to - from);
        erase('Delete');
        assertSame(
          cells().map(({ textContent }) => textContent),
          expected,
        );
      }),
    );
  });
});
