import fc from 'fast-check';
import { idsOf, textIn } from 'ngx-intake/private/document';
import { assertSame, documents, seeded } from '../../fixtures/documents.fixture';
import { htmlDocuments } from '../../fixtures/html-documents.fixture';
import { gridFaults } from '../../fixtures/page.fixture';
import { openTools } from '../../fixtures/tools.fixture';
import { readDocument } from '../../quill/blots/line-blots';

/** Shorter, by the end tags that a parser adds by itself. */
const short = (html: string | null) =>
  html?.replace(/<\/(t[dhr]|li|p|thead|tbody|tfoot|colgroup)>/g, '');
const columns = (...widths: number[]) =>
  `<colgroup>${widths.map((width) => `<col style="width: ${width}%;">`).join('')}`;
const head = '<thead><tr><th>a|<th>b';

/** An entry of the Table menu, and what is then chosen or filled in. */
type Step = string | [entry: string, next: string | Record<string, string | number>];

async function run(html: string, steps: Step[]) {
  const editor = await openTools(html);
  for (const step of steps) {
    const [entry, next] = typeof step === 'string' ? [step] : step;
    await editor.harness.clickTool('Table');
    await editor.harness.clickControl(entry);
    if (typeof next === 'string') await editor.harness.clickControl(next);
    else if (next) await editor.harness.submitForm(next);
  }
  return editor;
}

describe('the Table menu', () => {
  const cases: Record<string, [given: string, steps: Step[], result: string]> = {
    'puts a row under the only header row into the body': [
      head,
      ['Insert row below'],
      '<thead><tr><th>a<th>b<tbody><tr><td><td>',
    ],
    'puts a row between two header rows into the head': [
      `${head}<tr><th>c<th>d`,
      ['Insert row below'],
      '<thead><tr><th>a<th>b<tr><th><th><tr><th>c<th>d',
    ],
    'puts a row above the foot into the body': [
      '<tbody><tr><td>a<tfoot><tr><td>b|',
      ['Insert row above'],
      '<tbody><tr><td>a<tr><td><tfoot><tr><td>b',
    ],
    'gives a new row its header cell': [
      '<tbody><tr><th>a<td>b|<tr><th>c<td>d',
      ['Insert row below'],
      '<tbody><tr><th>a<td>b<tr><th><td><tr><th>c<td>d',
    ],
    'leaves room for the other columns': [
      '<tr><td>a|<td>b<td>c',
      [['Column width (%)', { 'Column width (%)': 99 }]],
      `${columns(90, 5, 5)}<tbody><tr><td>a<td>b<td>c`,
    ],
    'shares out the width of a deleted column': [
      `${columns(50, 30, 20)}<tr><td>a|<td>b<td>c`,
      ['Delete column'],
      `${columns(60, 40)}<tbody><tr><td>b<td>c`,
    ],
    "keeps a caption's id, alignment and links": [
      '<caption id="t" class="ql-align-right">Sales in <a href="/y">2025</a></caption><tr><td>a|',
      [['Caption', { Caption: 'Costs in 2025, net' }]],
      '<caption id="t" class="ql-align-right">Costs in <a href="/y">2025</a>, net</caption><tbody><tr><td>a',
    ],
    'keeps the id of a caption that is removed': [
      '<caption id="t">b</caption><tr><td>a|',
      [['Caption', { Caption: '' }]],
      '<tbody><tr><td id="t">a',
    ],
    'keeps the id of an empty cell that is merged': [
      '<tr><td>[a<td id="t"><td>b]',
      ['Merge cells'],
      '<tbody><tr><td colspan="3"><p id="t">a<p>b',
    ],
    'takes away the black that belonged to a background': [
      '<tr><td style="background: #ff0"><span style="color: #000">a|</span><span style="color: #d32f2f">b</span>',
      [['Cell background', 'None']],
      '<tbody><tr><td>a<span style="color: rgb(211, 47, 47);">b</span>',
    ],
  };
  for (const [name, [given, steps, result]] of Object.entries(cases))
    it(name, async () => {
      const { value } = await run(`<table>${given}</table>`, steps);
      expect(short(value())).toBe(`<table>${result}</table>`);
    });

  for (const [entry, result] of Object.entries({
    'Insert row above': '<tr><td>a<td>b<tr><td><td>x<tr><td>c<td>d',
    'Insert row below': '<tr><td>a<td>b<tr><td>c<td>d<tr><td><td>x',
    'Insert column before': '<tr><td>a<td><td>b<tr><td>c<td>x<td>d',
    'Insert column after': '<tr><td>a<td>b<td><tr><td>c<td>d<td>x',
  }))
    it(`puts the caret into the new cell after ${entry}`, async () => {
      const { type, value } = await run('<table><tr><td>a<td>b<tr><td>c<td>d|</table>', [entry]);
      type('x');
      expect(short(value())).toBe(`<table><tbody>${result}</table>`);
    });

  for (const [entry, given] of [
    ['Header row', `${head}<tbody><tr><td>c<td>d`],
    ['Header row', '<tbody><tr><th>a|<th>b<tr><td>c<td>d'],
    ['Header row', '<thead><tr><th colspan="2">a|<tr><th>b<th>c<tbody><tr><td>d<td>e'],
    ['Header row', '<thead><tr><td><th scope="col">a|<tbody><tr><th scope="row">b<td>c'],
    ['Header column', `${head}<tbody><tr><th>c<td>d`],
  ])
    it(`restores ${given} when ${entry} is turned off and on`, async () => {
      const { value, control } = await run(`<table>${given}</table>`, [entry, entry]);
      expect([short(value()), control.dirty]).toEqual([
        `<table>${given.replace('|', '')}</table>`,
        true,
      ]);
    });

  it('keeps all text and ids, and a full grid, unless it is told to delete', async () => {
    const { control, quill, select, harness, entries, ops } = await openTools('<p>|</p>');
    const content = () => {
      const lines = readDocument(quill);
      const texts = lines.map((line) => textIn(line.ops).trim());
      return [texts.filter(Boolean).sort(), [...new Set(lines.flatMap(idsOf))].sort()];
    };
    const values = fc
      .oneof(documents, htmlDocuments)
      .filter((value) => /table/.test(JSON.stringify(value)));
    const property = fc.asyncProperty(
      values,
      fc.nat(),
      fc.nat(),
      fc.nat(),
      async (value, from, to, choice) => {
        control.reset(value);
        const cells = [...quill.root.querySelectorAll('td, th')].map((cell) =>
          quill.getIndex(quill.scroll.find(cell)!),
        );
        const [start, end] = [from, to].map((at) => cells[at % cells.length]).sort((a, b) => a - b);
        const [before, was] = [content(), ops()];
        select(start, end - start);
        await harness.clickTool('Table');
        const usable = entries(':not([aria-disabled=true])').filter((entry) =>
          /^(Insert|Merge|Split|Header)/.test(entry),
        );
        await harness.clickControl(usable[choice % usable.length]);
        assertSame([content(), gridFaults(quill.root)], [before, []]);
        quill.history.undo();
        assertSame(ops(), was);
      },
    );
    await expectAsync(
      fc.assert(property, { ...seeded, includeErrorInReport: true }),
    ).toBeResolved();
  });
});

describe('a table in the editor', () => {
  const widthsOf = (root: Element) =>
    [...root.querySelector('tr')!.cells].map(({ offsetWidth }) => offsetWidth);

  it('scrolls if it is too wide, and breaks no word', async () => {
    const { element, quill } = await openTools(
      `<table><tr>${'<td>Internationalisation'.repeat(6)}</table><p>|a`,
    );
    element.style.cssText = 'display: grid; width: 320px';
    const word = new Range();
    word.selectNodeContents(quill.root.querySelector('td')!);
    expect([word.getClientRects().length, element.scrollWidth]).toEqual([1, 320]);
    expect(quill.root.querySelector('table')!.scrollWidth).toBeGreaterThan(600);
    expect(quill.root.scrollWidth).toBeLessThanOrEqual(320);
  });

  for (const width of [320, 700])
    it(`fills ${width} px, and keeps a long number whole`, async () => {
      const { element, quill } = await openTools(
        '<table><tr><td>|<td><td>1,234,567,890.12<td><td><td></table><table><tr><td><td></table>',
      );
      element.style.cssText = `display: grid; width: ${width}px`;
      const number = new Range();
      number.selectNodeContents(quill.root.querySelector('td:nth-child(3)')!);
      expect(number.getClientRects().length).toBe(1);
      for (const row of quill.root.querySelectorAll('tr'))
        expect(row.offsetWidth).toBeGreaterThan(width - 40);
    });

  for (const [given, result] of [
    [
      '<thead><tr><th scope="col">a<tbody><tr><td>|b',
      '<thead><tr><th scope="col">a<th scope="col"><tbody><tr><td>1<td>2<tr><td>3<td>4',
    ],
    ['<thead><tr><th>|a<tbody><tr><td>b', '<thead><tr><th>1<th>2<tbody><tr><td>3<td>4'],
    ['<tr><th>a<td>|b', '<tbody><tr><th>a<td>1<td>2<tr><th><td>3<td>4'],
  ])
    it(`extends the header of ${given} when pasted cells make it grow`, async () => {
      const { paste, value } = await openTools(`<table>${given}</table>`);
      await paste({ html: '<table><tr><td>1<td>2<tr><td>3<td>4</table>', text: '1\t2\n3\t4' });
      expect(short(value())).toBe(`<table>${result}</table>`);
    });

  it('keeps its columns equal while one is typed in', async () => {
    const { quill, type } = await openTools('<table><tr><td>|<td><td></table>');
    type('some words '.repeat(20));
    const widths = widthsOf(quill.root);
    expect(Math.max(...widths) - Math.min(...widths)).toBeLessThan(3);
  });

  it('has text that can be read on an opaque background, in any theme', async () => {
    const { element, quill } = await openTools(
      '<table><tr><td style="background: #ff0">a|<td style="background: navy">b<td style="background: rgba(9, 9, 9, 0.35)">c</table>',
    );
    element.style.color = 'rgb(1, 2, 3)';
    expect(
      [...quill.root.querySelectorAll('td')].map((cell) => getComputedStyle(cell).color),
    ).toEqual(['rgb(0, 0, 0)', 'rgb(255, 255, 255)', 'rgb(1, 2, 3)']);
  });
});
