import type { TestClipboard } from '../../testing/test-clipboard';
import { brief, openEditor, type EditorSetup } from '../fixtures/editor.fixture';
import { charactersOf } from '../fixtures/page.fixture';

/** Opens HTML in which `|` is the caret, or `{` and `}` are the ends of the selection. */
async function openAt(html: string, setup?: EditorSetup) {
  const editor = await openEditor(html, setup);
  const characters = charactersOf(editor.ops());
  const [start, end] = [characters.search(/[|{]/), characters.indexOf('}')];
  editor.control.setValue(html.replace(/[|{}]/g, ''));
  editor.select(start, end < 0 ? 0 : end - start - 1);
  // Shorter, by what a parser adds by itself and what keeps white space.
  const shown = () =>
    brief(editor.control.value)!
      .replace(/<\/(t[dhr]|li|p)>|<\/?(tbody|span)[^>]*>| style="white-space[^"]*"/g, '')
      .replaceAll('&nbsp;', ' ');
  return { ...editor, shown };
}

type Cases = Record<string, [into: string, content: TestClipboard, result: string]>;

function itPastes(cases: Cases, setup?: EditorSetup): void {
  for (const [name, [into, content, result]] of Object.entries(cases))
    it(name, async () => {
      const { paste, shown, problems } = await openAt(into, setup);
      await paste(content);
      expect([shown(), problems]).toEqual([result, []]);
    });
}

const rowsOf = (rows: string[][]) =>
  rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('\r\n');
const excel = (...rows: string[][]) =>
  `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><meta name=ProgId content=Excel.Sheet>
  <style><!--td {white-space:nowrap;} br {mso-data-placement:same-cell;}--></style></head><body>
  <table border=0 cellpadding=0 width=64><!--StartFragment--><col width=64>${rowsOf(rows)}<!--EndFragment--></table></body></html>`;
const sheetsCell = (content: string) =>
  `<meta charset="utf-8"><style type="text/css"><!--td {border: 1px solid #ccc;}--></style><span style="font-size:10pt" data-sheets-root="1">${content}</span>`;
const calc = (...rows: string[][]) =>
  `<html><head><meta name="generator" content="LibreOffice 7.6 (Linux)"/></head><body><table cellspacing="0">${rowsOf(rows)}</table></body></html>`;
const wordItem = (marker: string, words: string, level = 1) =>
  `<p class=MsoListParagraph style='text-indent:-.25in;mso-list:l0 level${level} lfo1'><![if !supportLists]><span style='mso-list:Ignore'>${marker}<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp;&nbsp; </span></span><![endif]>${words}<o:p></o:p></p>\r\n`;
const wordList = {
  html: wordItem('1.', 'Apples') + wordItem('2.', 'Pears'),
  text: '1.\tApples\r\n2.\tPears\r\n',
};
const tasks =
  '<ul><li><input type="checkbox" disabled checked> Milk</li><li><input type="checkbox" disabled> Eggs</li></ul>';

describe('spreadsheet cells pasted as text', () => {
  const sentence = '<p>It is |, now</p>';
  itPastes({
    "put Excel's cell inside the sentence": [
      sentence,
      { html: excel(['42']), text: '42\r\n' },
      '<p>It is 42, now',
    ],
    "put Calc's cell inside the sentence": [
      sentence,
      { html: calc(['42']), text: '42\n' },
      '<p>It is 42, now',
    ],
    'put a merged cell inside the sentence': [
      sentence,
      {
        html: '<table><tr><td colspan=2 rowspan=2>42</td></tr><tr></tr></table>',
        text: '42\t\r\n\t\r\n',
      },
      '<p>It is 42, now',
    ],
    'leave the selection alone for an empty cell': [
      '<p>a{b}c</p>',
      { html: excel(['']), text: '\r\n' },
      '<p>abc',
    ],
    "unquote Excel's cell of two lines": [
      sentence,
      { html: excel(['a<br>\r\n  &quot;b&quot;']), text: '"a\n""b"""\r\n' },
      '<p>It is a<p>"b", now',
    ],
    "unquote Sheets' cell of two lines": [
      sentence,
      { html: sheetsCell('a<br>b'), text: '"a\nb"' },
      '<p>It is a<p>b, now',
    ],
    'unquote a cell that was quoted for its quote marks': [
      sentence,
      { html: calc(['5" nail']), text: '"5"" nail"\n' },
      '<p>It is 5" nail, now',
    ],
    'keep the lines that Calc joined': [
      sentence,
      { html: calc(['a<br>b']), text: 'a b' },
      '<p>It is a<p>b, now',
    ],
    'keep the quote marks that a cell shows': [
      sentence,
      { html: excel(['"a"']), text: '"a"\r\n' },
      '<p>It is "a", now',
    ],
    'keep a quotation that runs over two cells': [
      '<p>|</p>',
      { html: excel(['"a'], ['b"']), text: '"a\r\nb"' },
      '<p>"a<p>b"',
    ],
    'keep a quotation of two paragraphs': [
      '<p>|</p>',
      { html: '<p>"a</p><p>b"</p>', text: '"a\nb"' },
      '<p>"a<p>b"',
    ],
    'unquote a cell among others, and keep its row on one line': [
      '<p>|</p>',
      { html: excel(['a<br>b', '"c"'], ['d', 'e']), text: '"a\nb"\t"c"\r\nd\te' },
      '<p>a b\t"c"<p>d\te',
    ],
    "keep a paragraph's line end": ['<p>a|b</p>', { html: '<p>x</p>', text: 'x\r\n' }, '<p>ax<p>b'],
  });

  describe('with no HTML', () =>
    itPastes({
      "put Excel's cell inside the sentence": [sentence, { text: '42\r\n' }, '<p>It is 42, now'],
      "unquote Excel's cell of two lines": [
        sentence,
        { text: '"a\nb"\r\n' },
        '<p>It is a<p>b, now',
      ],
      "unquote a cell in Excel's row": ['<p>|x</p>', { text: '"a\nb"\tc\r\n' }, '<p>a b\tc<p>x'],
      'keep the line end of a line before a line': ['<p>|b</p>', { text: 'a\r\n' }, '<p>a<p>b'],
      'keep a line end in code': [
        '<pre>a|b</pre>',
        { text: 'x\r\n' },
        '<pre data-language="plain">\nax\nb\n</pre>',
      ],
      'keep a quotation': ['<p>|x</p>', { text: '"a\r\nb"\r\n' }, '<p>"a<p>b"<p>x'],
    }));
});

describe('a list pasted as text', () => {
  const empty = '<p>|</p>';
  const nested =
    '<ol start="3"><li>a<ol type="i"><li>b</li><li>c<ul><li>d</li></ul></li></ol></li><li>e</li></ol>';
  const nestedText = '<p>3. a<p>  i. b<p>  ii. c<p>    • d<p>4. e';
  itPastes({
    'keeps its start, type and nesting': [
      empty,
      { html: nested, text: 'a\r\nb\r\nc\r\nd\r\ne' },
      nestedText,
    ],
    "has Firefox's numerals corrected": [
      empty,
      { html: nested, text: '    3. a\n        1. b\n        2. c\n            * d\n    4. e' },
      nestedText,
    ],
    'keeps markers that are right': [
      empty,
      { html: '<ol type="a"><li>a</li></ol><ul><li>b</li></ul>', text: '    a) a\n    * b' },
      '<p>    a) a<p>    * b',
    ],
    'keeps its ticks': [empty, { html: tasks, text: ' Milk\n Eggs' }, '<p>☑ Milk<p>☐ Eggs'],
    "has ticks in place of Firefox's bullets": [
      empty,
      { html: tasks, text: '    * Milk\n    * Eggs' },
      '<p>☑ Milk<p>☐ Eggs',
    ],
    'keeps ticks outside a list': [
      empty,
      { html: '<div><input type="checkbox" checked>Milk</div>', text: 'Milk' },
      '<p>☑ Milk',
    ],
    'leaves the text around it as the page wrote it': [
      empty,
      { html: '<p>Tea</p><ol><li>Tea</li><li>Jam</li></ol>', text: 'TEA\n\nTea\nJam' },
      '<p>TEA<p><br><p>1. Tea<p>2. Jam',
    ],
    'does not take the number in an item for its marker': [
      empty,
      { html: '<ul><li>1. FC Köln</li><li>2 eggs</li></ul>', text: '1. FC Köln\n2 eggs' },
      '<p>• 1. FC Köln<p>• 2 eggs',
    ],
    'is rebuilt where the text runs its items together': [
      empty,
      { html: '<ol><li>a</li><li>b</li></ol>', text: 'a b' },
      '<p>1. a<p>2. b',
    ],
    'stays Markdown': [
      empty,
      { html: '<ul><li><b>a</b></li><li>b</li></ul>', text: '- **a**\n- b' },
      '<p>- **a**<p>- b',
    ],
    "has Word's private-use bullet replaced": [
      empty,
      { html: wordItem('<span style="font-family:Symbol">·</span>', 'a'), text: '\uf0b7\ta' },
      '<p>• a',
    ],
    'gives one item no bullet inside a sentence': [
      '<p>a (|)</p>',
      { html: '<ul><li>b</li></ul>', text: 'b' },
      '<p>a (b)',
    ],
    'gives one item its number on a line of its own': [
      empty,
      { html: '<ol start="7"><li>b</li></ol>', text: 'b' },
      '<p>7. b',
    ],
  });
});

describe('text pasted into a list', () => {
  const list = '<ol><li>x</li><li>|</li></ol>';
  const items = (...texts: string[]) =>
    `<ol><li>x${texts.map((text) => `<li>${text}`).join('')}</ol>`;
  const bullets = {
    html: wordItem('·', 'a') + wordItem('o', 'b', 2) + wordItem('·', 'c'),
    text: '·\ta\r\no\tb\r\n·\tc\r\n',
  };
  const nested = items('a<ol><li>b</ol>', 'c');
  const todo = '<ul><li data-list="unchecked">x</li><li data-list="unchecked">|</li></ul>';
  itPastes({
    "loses Word's numbers": [list, wordList, items('Apples', 'Pears')],
    "loses Word's bullets and keeps their nesting": [list, bullets, nested],
    'keeps the next item apart': [
      '<ol><li>x</li><li>|y</li></ol>',
      wordList,
      items('Apples', 'Pears', 'y'),
    ],
    'loses the marker of an empty item': [
      list,
      {
        html: wordItem('1)', 'a') + wordItem('2)', '&nbsp;') + wordItem('3)', 'c'),
        text: '1)\ta\r\n2)\t\r\n3)\tc',
      },
      items('a', '<br>', 'c'),
    ],
    "loses Firefox's markers": [
      list,
      {
        html: '<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>',
        text: '    1. a\n        * b\n    2. c',
      },
      nested,
    ],
    "gains no markers from a page's list, and no empty items": [
      list,
      { html: '<ul><li><p>a</p></li><li><p>b</p></li></ul>', text: 'a\n\nb\n\n' },
      items('a', 'b'),
    ],
    "loses Markdown's markers": [
      list,
      { html: '<ol><li><b>a</b></li></ol><p>3. Mai</p>', text: '1. **a**\n\n3. Mai' },
      items('**a**', '3. Mai'),
    ],
    "keeps the number in an item's words": [
      list,
      { html: '<ul><li>1. Mai</li><li>2. Mai</li></ul>', text: '1. Mai\n2. Mai' },
      items('1. Mai', '2. Mai'),
    ],
    'keeps the numbers of paragraphs': [
      list,
      { html: '<p>1. Mai</p><p>2. Mai</p>', text: '1. Mai\n2. Mai' },
      items('1. Mai', '2. Mai'),
    ],
    "keeps a table's first column": [
      list,
      { html: excel(['-', '5'], ['1.', '6']), text: '-\t5\r\n1.\t6' },
      items('-\t5', '1.\t6'),
    ],
    'keeps its links': [
      list,
      { text: '•\thttps://a.example/' },
      items('<a href="https://a.example/">https://a.example/</a>'),
    ],
    'keeps ticks as text': [list, { html: tasks, text: 'Milk\nEggs' }, items('☑ Milk', '☐ Eggs')],
    'sets the check boxes of tasks': [
      todo,
      { html: tasks, text: 'Milk\nEggs' },
      '<ul><li data-list="unchecked">x<li data-list="checked">Milk<li data-list="unchecked">Eggs</ul>',
    ],
    'does not tick the task that it joins': [
      '<ul><li data-list="unchecked">|x</li></ul>',
      { text: '☑ a ' },
      '<ul><li data-list="unchecked">☑ a x</ul>',
    ],
    'keeps its markers inside an item of several paragraphs': [
      '<ul><li><p>x</p><p>|y</p></li></ul>',
      { text: '1. a\n2. b\n' },
      '<ul><li><p>x<p>1. a<p>2. b<p>y</ul>',
    ],
  });

  describe('with no HTML', () => {
    itPastes({
      "loses Word's numbers": [list, { text: wordList.text }, items('Apples', 'Pears')],
      "loses Word's bullets and keeps their nesting": [list, { text: bullets.text }, nested],
      'loses markers that Word padded with spaces': [
        list,
        { text: '·      a\no   b\n·      c' },
        nested,
      ],
      'loses legal numbers': [list, { text: '1.\ta\r\n1.1\tb\r\n2.\tc' }, nested],
      'loses a run of numbers and what is nested in it': [
        list,
        { text: '9. a\n   - b\n10. c' },
        nested,
      ],
      'loses a run of letters': [list, { text: '(h) a\n(i) b\n(j) c' }, items('a', 'b', 'c')],
      'loses a run of dashes': [list, { text: '- a\n- b' }, items('a', 'b')],
      "keeps Markdown's ticks": [list, { text: '- [x] a\n- [ ] b' }, items('☑ a', '☐ b')],
    });
    for (const text of [
      '3. Mai ist frei',
      '1984. A year\n1985. The next',
      '1.5 litres\n1.6 litres',
      '2 eggs\n3 figs',
      '1. Mai\n3. Oktober',
      '- 5 degrees',
      'A. Smith',
      'o sole mio',
      '●●○ Fair',
    ])
      itPastes({ [`keeps ${JSON.stringify(text)}`]: [list, { text }, items(...text.split('\n'))] });
  });

  it("keeps the ticks of the app's own copy", async () => {
    const source = await openEditor(tasks);
    source.selectAll();
    const copied = source.fire('copy');
    const { press, paste, shown } = await openAt(list);
    press('v', { ctrlKey: true, shiftKey: true });
    await paste(copied);
    expect(shown()).toBe(items('☑ Milk', '☐ Eggs'));
  });
});

describe('text pasted into a table', () => {
  const table = (a: string, b: string, c: string, d: string) =>
    `<table><tr><td>${a}<td>${b}<tr><td>${c}<td>${d}</table>`;
  const [filled, blank] = [table('a|', 'b', 'c', 'd'), table('|', '', '', '')];
  const text = '1\t2\r\n3\t4';
  const inFirst = table('<p>a1\t2<p>3\t4', 'b', 'c', 'd');
  const listed = { ...wordList, text: wordList.text.trimEnd() };
  const inCell = '1.\tApples<p>2.\tPears';
  itPastes({
    "keeps Word's list in the cell": [filled, listed, table(`<p>a${inCell}`, 'b', 'c', 'd')],
    'keeps tabs beside other HTML in the cell, though the others are empty': [
      blank,
      { html: '<pre>1\t2\n3\t4</pre>', text },
      table('<p>1\t2<p>3\t4', '', '', ''),
    ],
    'keeps a list from one cell of a table in the cell': [
      filled,
      { ...listed, html: `<table><tr><td>${listed.html}</td></tr></table>` },
      table(`<p>a${inCell}`, 'b', 'c', 'd'),
    ],
    'keeps a paragraph and a table in the cell': [
      filled,
      { html: `<p>1\t2</p><table>${rowsOf([['3', '4']])}</table>`, text },
      inFirst,
    ],
    'puts one cell at the caret': [
      filled,
      { html: excel(['42']), text: '42\r\n' },
      table('a42', 'b', 'c', 'd'),
    ],
    'replaces cells with those of a table': [
      filled,
      { html: excel(['1', '"2"'], ['3<br>x', '4']), text: '1\t"2"\r\n"3\nx"\t4\r\n' },
      table('1', '"2"', '<p>3<p>x', '4'),
    ],
    'replaces cells with a column': [
      filled,
      { html: excel(['1'], ['3']), text: '1\r\n3\r\n' },
      table('1', 'b', '3', 'd'),
    ],
    'replaces cells with a table that came without text': [
      filled,
      { html: excel(['1', '2']) },
      table('1', '2', 'c', 'd'),
    ],
    "makes no cells of the tabs inside a table's cell": [
      filled,
      {
        html: `<table>${rowsOf([[wordItem('1.', 'Apples')], [wordItem('2.', 'Pears')]])}</table>`,
        text: wordList.text,
      },
      table('1. Apples', 'b', '2. Pears', 'd'),
    ],
  });

  describe('with no HTML', () =>
    itPastes({
      'overwrites no filled cell': [filled, { text }, inFirst],
      "does not overwrite the caret's cell": [
        table('a|', '', '', ''),
        { text: '1\t2' },
        table('a1\t2', '', '', ''),
      ],
      'does not overwrite the last cell that it would cover': [
        table('|', '', '', 'd'),
        { text },
        table('<p>1\t2<p>3\t4', '', '', 'd'),
      ],
      'fills empty cells': [
        blank,
        { text: '1\t"2\nx"\r\n3\t4\r\n' },
        table('1', '<p>2<p>x', '3', '4'),
      ],
      'fills selected cells': [
        table('{a', 'b}', 'c', 'd'),
        { text: '1\t2\n' },
        table('1', '2', 'c', 'd'),
      ],
      "keeps Word's list in an empty cell": [
        blank,
        { text: listed.text },
        table(`<p>${inCell}`, '', '', ''),
      ],
      'keeps indented lines in an empty cell': [
        blank,
        { text: '\tx\n\ty' },
        table('<p>\tx<p>\ty', '', '', ''),
      ],
      "adds no line for Excel's cell": [filled, { text: '42\r\n' }, table('a42', 'b', 'c', 'd')],
    }));

  it('makes cells of the text that an interceptor changed', async () => {
    const { paste, shown } = await openAt(filled, {
      interceptors: [(given, next) => next({ ...given, text: given.text.toUpperCase() })],
    });
    await paste({ html: excel(['x', 'y']), text: 'x\ty\r\n' });
    expect(shown()).toBe(table('X', 'Y', 'c', 'd'));
  });
});

describe("Word's list pasted as text", () => {
  const bullets = {
    html: wordItem('·', 'Milk') + wordItem('o', 'Oat', 2) + wordItem('§', 'Barista', 3),
    text: '·\tMilk\r\no\tOat\r\n§\tBarista\r\n',
  };
  const shown = '• Milk<p>  • Oat<p>    • Barista';
  itPastes({
    'gets bullets and indents in a sentence': ['<p>a |b</p>', bullets, `<p>a ${shown}<p>b`],
    'gets bullets and indents in a cell': [
      '<table><tr><td>|<td>b</table>',
      { ...bullets, text: bullets.text.trimEnd() },
      `<table><tr><td><p>${shown}<td>b</table>`,
    ],
    'gets indents for its numbers': [
      '<p>|</p>',
      { html: wordItem('1.', 'x') + wordItem('a.', 'y', 2), text: '1.\tx\r\na.\ty' },
      '<p>1. x<p>  a. y',
    ],
    'gives one item no marker inside a sentence': [
      '<p>a (|)</p>',
      { html: wordItem('1.', 'b'), text: '1.\tb\r\n' },
      '<p>a (b)',
    ],
  });
});

describe('the lines of a paste into a list or a cell', () => {
  const list = '<ol><li>x</li><li>|</li><li>y</li></ol>';
  const between = (items: string) => `<ol><li>x${items}<li>y</ol>`;
  const range = { html: excel(['a', 'b'], ['c', 'd']), text: 'a\tb\r\nc\td\r\n' };
  const steps = (code: string) =>
    `<ol><li><p>Run:</p><pre><code>${code}</code></pre></li><li>Done</li></ol>`;
  const code = 'for x in y:\n    print(x)';
  const stepsShown = between('<li><p>Run:<p>for x in y:<p>    print(x)<li>Done');
  itPastes({
    'stay in their item, with their indentation': [
      list,
      { html: steps(code), text: `Run:\n\n${code}\nDone` },
      stepsShown,
    ],
    'lose the indent that the program added': [
      list,
      { html: steps(code), text: '    1. Run:\n\n    for x in y:\n        print(x)\n    2. Done' },
      stepsShown,
    ],
    'stay in their item by their indent, with no HTML': [
      list,
      { text: '1. Run:\n   for x in y:\n       print(x)\n2. Done' },
      stepsShown,
    ],
    "keep the blank lines of an item's code": [
      list,
      { html: steps('a\n\nb'), text: 'Run:\n\na\n\nb\nDone' },
      between('<li><p>Run:<p>a<p><br><p>b<li>Done'),
    ],
    'stay in their sub-item': [
      list,
      { html: '<ul><li>a<ul><li>b<br>c</li></ul></li></ul><p>d</p>', text: 'a\nb\nc\nd' },
      between('<li>a<ol><li><p>b<p>c</ol><li>d'),
    ],
    'make no empty items between paragraphs': [
      list,
      { html: '<p>Alpha</p><p>Beta</p><p>Gamma</p>', text: 'Alpha\n\nBeta\n\nGamma' },
      between('<li>Alpha<li>Beta<li>Gamma'),
    ],
    'stay apart from the words at the caret': [
      '<ol><li>x|y</li></ol>',
      { text: '\n\na\n\n' },
      between('<li>a'),
    ],
    'leave no empty item after a range': [list, range, between('<li>a\tb<li>c\td')],
    "leave no empty line in a cell after Word's list": [
      '<table><tr><td>|<td>b</table>',
      wordList,
      '<table><tr><td><p>1.\tApples<p>2.\tPears<td>b</table>',
    ],
  });

  it('leave no empty item after a formatted range', async () => {
    const { paste, shown } = await openAt(list, { policy: 'formatted' });
    await paste(range);
    expect(shown()).toMatch(/<td>d<\/table><li>y<\/ol>$/);
  });
});

for (const policy of ['text', 'formatted'] as const)
  describe(`a web page's table, pasted under the ${policy} policy`, () => {
    const grid = (...rows: string[]) =>
      `<table>${rows.map((row) => `<tr><td>${row.replaceAll(',', '<td>')}`).join('')}</table>`;
    const captioned = (caption: string, table: string) =>
      table.replace('<tr>', `<caption>${caption}</caption><tr>`);
    const partial = { html: grid('2,4', 'Ink,3,9'), text: '2\t4\nInk\t3\t9' };
    const prices = { html: captioned('Prices', grid('1,2')), text: 'Prices\n1\t2' };
    const cases: Cases = {
      'keeps the columns of a selection that starts inside a row': [
        '<p>|</p>',
        partial,
        policy === 'text' ? '<p>\t2\t4<p>Ink\t3\t9' : `${grid(',2,4', 'Ink,3,9')}<p><br>`,
      ],
      'leaves the cells before the selection alone': [
        grid('a|,b,c', 'd,e,f'),
        partial,
        grid('a,2,4', 'Ink,3,9'),
      ],
      'leaves the cells after the selection alone': [
        grid('a|,b', 'c,d', 'e,f'),
        { html: grid('2', '3,4', '5'), text: '2\n3\t4\n5' },
        grid('a,2', '3,4', '5,f'),
      ],
      'empties a cell for an empty one that was copied': [
        grid('a|,b', 'c,d'),
        { html: grid(',2', '3,4'), text: '\t2\n3\t4' },
        grid(',2', '3,4'),
      ],
      'does not shift the first of several uneven rows': [
        grid('|,,', ',,', ',,'),
        { html: grid('1', '2,3', '4,5,6'), text: '1\n2\t3\n4\t5\t6' },
        grid('1,,', '2,3,', '4,5,6'),
      ],
      'gives its caption to the table that it overwrites': [
        grid('a,b', 'c|,d'),
        prices,
        captioned('Prices', grid('a,b', '1,2')),
      ],
      "adds its caption to that table's own": [
        captioned('Old', grid('a|,b')),
        prices,
        captioned('<p>Old<p>Prices', grid('1,2')),
      ],
      'does not repeat a caption': [
        captioned('Prices', grid('a|,b')),
        prices,
        captioned('Prices', grid('1,2')),
      ],
    };
    itPastes(cases, { policy });
  });

describe('the HTML beside pasted text', () => {
  const unread: Record<string, TestClipboard> = {
    paragraphs: { html: '<link rel="a"><p>a</p><p>"b"</p>', text: 'a\n"b"' },
    'one cell': { html: excel(['42']), text: '42\r\n' },
    'cells outside a table': { html: excel(['1', '2']), text: '1\t2\r\n' },
    "Word's list outside a list": wordList,
  };
  for (const [name, content] of Object.entries(unread))
    it(`is not parsed for ${name}`, async () => {
      const { paste } = await openAt('<p>a|</p>');
      const parse = spyOn(DOMParser.prototype, 'parseFromString').and.callThrough();
      await paste(content);
      expect(parse).not.toHaveBeenCalled();
      await paste({ html: tasks, text: 'Milk\nEggs' });
      expect(parse).toHaveBeenCalled();
    });

  it('corrects the text after Ctrl+Shift+V under the formatted policy', async () => {
    const { press, paste, shown } = await openAt('<p>|</p>', { policy: 'formatted' });
    press('v', { ctrlKey: true, shiftKey: true });
    await paste({ html: '<ol><li><b>a</b></li><li>b</li></ol>', text: 'a\nb' });
    expect(shown()).toBe('<p>1. a<p>2. b');
  });
});

describe('text pasted over a selection that starts on a block embed', () => {
  for (const [name, html] of Object.entries({
    rule: '<hr>',
    video: '<iframe class="ql-video" src="http://127.0.0.1:1/"></iframe>',
  }))
    it(`replaces the ${name}`, async () => {
      const { control, select, paste, reasons } = await openEditor(`<p>a</p>${html}<p>bc</p>`);
      select(2, 2);
      await paste({ text: 'x' });
      expect([control.value, reasons()]).toEqual(['<p>a</p><p>xc</p>', []]);
    });
});

describe("a chat answer's code, pasted as text", () => {
  it('comes without its label and its Copy button', async () => {
    const { quill, paste } = await openEditor();
    const html = '<pre><div><span>python</span><button>Copy</button></div><code>a = 1</code></pre>';
    await paste({ html, text: 'python\nCopy\na = 1' });
    expect(quill.getText()).toBe('a = 1\n');
  });
});
