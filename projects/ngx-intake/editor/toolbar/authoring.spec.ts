import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { provideEditor } from 'ngx-intake/editor';
import { IntakeEditorHarness } from 'ngx-intake/testing';
import { brief, openEditor, type EditorSetup } from '../fixtures/editor.fixture';
import { png } from '../fixtures/images.fixture';
import { charactersOf, gridFaults } from '../fixtures/page.fixture';

/** Opens HTML in which `|` is the caret, or `[` and `]` are the ends of the selection. */
async function openAt(html: string, setup?: EditorSetup) {
  const editor = await openEditor(html, setup);
  const characters = charactersOf(editor.ops());
  const [start, end] = [characters.search(/[|[]/), characters.indexOf(']')];
  editor.control.setValue(html.replace(/[|[\]]/g, ''));
  editor.quill.focus();
  editor.select(start, end < 0 ? 0 : end - start - 1);
  const harness = await TestbedHarnessEnvironment.loader(editor.fixture).getHarness(
    IntakeEditorHarness,
  );
  // Shorter, by what a parser adds by itself.
  const shown = () =>
    brief(editor.control.value)
      ?.replace(/<\/(t[dhr]|li|p)>|<\/?tbody>/g, '')
      .replaceAll(png('a'), 'a');
  return { ...editor, harness, shown };
}

const img = `<img src="${png('a')}">`;
const grid = '<table><tr><td>a|<td>b<tr><td>c<td>d</table>';
const tall = '<table><tr><td rowspan="2">a<td>b|<tr><td>c</table>';

/** A button of the toolbar, then the entries and the forms that follow. */
type Steps = [tool: string, ...rest: (string | Record<string, string | number>)[]];

const cases: Record<string, [given: string, steps: Steps, result: string]> = {
  'inserts a table': [
    '<p>a|</p>',
    ['Table', { Rows: 1, Columns: 2 }],
    '<p>a<table><tr><td><td></table><p><br>',
  ],
  'adds a row through a merged cell': [
    tall,
    ['Table', 'Insert row below'],
    '<table><tr><td rowspan="3">a<td>b<tr><td><tr><td>c</table>',
  ],
  'removes a row through a merged cell': [
    tall,
    ['Table', 'Delete row'],
    '<table><tr><td>a<td>c</table>',
  ],
  'removes the selected columns': [
    '<table><tr><td>[a<td>b]<td>c</table>',
    ['Table', 'Delete column'],
    '<table><tr><td>c</table>',
  ],
  'merges a column of cells': [
    '<table><tr><td>[a<td>b<tr><td>c]<td>d</table>',
    ['Table', 'Merge cells'],
    '<table><tr><td rowspan="2"><p>a<p>c<td>b<tr><td>d</table>',
  ],
  'merges the whole of a merged cell that it reaches': [
    '<table><tr><td rowspan="2">[a<td>b]<td>x<tr><td><td>y</table>',
    ['Table', 'Merge cells'],
    '<table><tr><td colspan="2" rowspan="2"><p>a<p>b<td>x<tr><td>y</table>',
  ],
  'splits a cell': [
    tall.replace('b|', 'b').replace('>a', '>a|'),
    ['Table', 'Split cell'],
    '<table><tr><td>a<td>b<tr><td><td>c</table>',
  ],
  'makes a header row': [
    grid,
    ['Table', 'Header row'],
    '<table><thead><tr><th scope="col">a<th scope="col">b</thead><tr><td>c<td>d</table>',
  ],
  'makes a header column': [
    grid,
    ['Table', 'Header column'],
    '<table><tr><th scope="row">a<td>b<tr><th scope="row">c<td>d</table>',
  ],
  'takes a header row away': [
    '<table><thead><tr><th>a|<th>b<tbody><tr><td>c<td>d</table>',
    ['Table', 'Header row'],
    grid.replace('|', ''),
  ],
  'captions a table': [
    grid,
    ['Table', 'Caption', { Caption: '<b>' }],
    grid.replace('|', '').replace('<tr>', '<caption>&lt;b&gt;</caption><tr>'),
  ],
  'colours a cell': [
    grid,
    ['Table', 'Cell background', 'Grey'],
    grid.replace('>a|', ' style="background-color: rgba(120, 120, 120, 0.35);">a'),
  ],
  'aligns a cell': [
    grid,
    ['Table', 'Cell alignment', 'Right'],
    grid.replace('>a|', ' class="ql-align-right">a'),
  ],
  'sets the width of a column': [
    grid,
    ['Table', 'Column width (%)', { 'Column width (%)': 30 }],
    grid
      .replace('|', '')
      .replace(
        '<tr>',
        '<colgroup><col style="width: 30%;"><col style="width: 70%;"></colgroup><tr>',
      ),
  ],
  'deletes a table': [`<p>x</p>${grid}`, ['Table', 'Delete table'], '<p>x'],
  'captions a picture in a sentence': [
    `<p>x[${img}]y</p>`,
    [
      '',
      'Edit picture',
      { 'Alternative text': 'A', Caption: 'C', Alignment: 'Centre', 'Link address': 'a.example' },
    ],
    '<p>x<figure class="ql-align-center"><a href="https://a.example"><img src="a" alt="A"></a><figcaption>C</figcaption></figure><p>y',
  ],
  'takes a caption away': [
    `<figure style="float: left">[${img}]<figcaption>C</figcaption></figure>`,
    ['', 'Edit picture', { Caption: '' }],
    '<p><img src="a" style="float: left;">',
  ],
  'resizes a picture in proportion': [
    `<p>[${img.replace('>', ' width="80" height="40">')}]</p>`,
    ['', 'Edit picture', { 'Width (pixels)': 50 }],
    '<p><img src="a" width="50">',
  ],
  'removes a link from its bar': ['<p><a href="/a">a|b</a></p>', ['', 'Remove link'], '<p>ab'],
  'edits a link from its bar': [
    '<p><a href="/a">a|b</a></p>',
    ['', 'Edit link', { 'Link address': '#b' }],
    '<p><a href="#b">ab</a>',
  ],
  'numbers a list': [
    '<ol><li>a<li>b|</ol>',
    ['List numbering', { 'First number': 3, Numbering: 'i, ii, iii' }],
    '<ol start="3" type="i"><li>a<li>b</ol>',
  ],
  'counts on': [
    '<ol type="a"><li>a<li>b</ol><p>x</p><ol><li>c|</ol>',
    ['List numbering', 'Count on from the list before'],
    '<ol type="a"><li>a<li>b</ol><p>x<ol start="3" type="a"><li>c</ol>',
  ],
  'inserts a rule': ['<p>a|b</p>', ['Insert rule'], '<p>a<hr><p>b'],
  'colours text': [
    '<p>[a]</p>',
    ['Text colour', 'Red'],
    '<p><span style="color: rgb(211, 47, 47);">a</span>',
  ],
  'highlights text': [
    '<p>[a]</p>',
    ['Highlight', 'Yellow'],
    '<p><span style="background-color: rgba(255, 214, 0, 0.35);">a</span>',
  ],
  'aligns left': ['<p class="ql-align-center">a|</p>', ['Align left'], '<p>a'],
  'aligns right-to-left text left': [
    '<p dir="rtl">a|</p>',
    ['Align left'],
    '<p class="ql-align-left ql-direction-rtl">a',
  ],
  'names the language of a whole block': [
    '<pre>a|\nb</pre>',
    ['Code language', 'C++'],
    '<pre data-language="cpp">\na\nb\n</pre>',
  ],
};

describe('a writer', () => {
  for (const [name, [given, [tool, ...rest], result]] of Object.entries(cases)) {
    it(`${name}, in one undo step`, async () => {
      const { harness, shown, quill, ops } = await openAt(given);
      const before = ops();
      if (tool) await harness.clickTool(tool);
      for (const step of rest)
        await (typeof step === 'string' ? harness.clickControl(step) : harness.submitForm(step));
      expect([shown(), gridFaults(quill.root), quill.hasFocus()]).toEqual([result, [], true]);
      quill.history.undo();
      expect(ops()).toEqual(before);
    });
  }

  it('moves through cells with Tab, and is let out at the ends', async () => {
    const { press, quill } = await openAt(grid);
    const visited = [false, false, false, false, true].map(
      (shiftKey) => press('Tab', { shiftKey }) && quill.getText(quill.getSelection()!),
    );
    expect(visited).toEqual(['b', 'c', 'd', false, 'c']);
  });

  for (const policy of ['text', 'formatted'] as const) {
    it(`fills and grows a table from a spreadsheet, as ${policy}`, async () => {
      const { paste, shown } = await openAt('<table><tr><th>a<th>b|<tr><td>c<td>d</table>', {
        policy,
      });
      await paste({
        text: '1\t\n3\t4\n"5\n6"\t7\n',
        html: '<table><tr><td>1<td><tr><td>3<td>4<tr><td><p>5<p>6<td>7</table>',
      });
      expect(shown()).toBe(
        '<table><tr><th>a<th>1<th><tr><td>c<td>3<td>4<tr><td><td><p>5<p>6<td>7</table>',
      );
    });
  }

  it('keeps indented text in one cell', async () => {
    const { paste, quill } = await openAt(grid);
    await paste({ text: '\tx\n\ty' });
    expect(quill.root.querySelectorAll('td').length).toBe(4);
  });

  it('sees shortcuts in tooltips, and no tool for a format that is not allowed', async () => {
    const { element } = await openAt('<p>a|</p>', { formats: ['bold'] });
    expect([...element.querySelectorAll('button')].map(({ title }) => title)).toEqual([
      'Undo (Ctrl+Z)',
      'Redo (Ctrl+Shift+Z)',
      'Bold (Ctrl+B)',
      'Clear formatting',
    ]);
  });
});

describe('a link', () => {
  for (const [typed, address] of [
    ['a.example/b', 'https://a.example/b'],
    ['ada@a.example', 'mailto:ada@a.example'],
    ['docs/a', 'docs/a'],
    ['a.pdf', 'a.pdf'],
    ['#place', '#place'],
    ['hello', undefined],
    ['see a.example', undefined],
    ['3.14', undefined],
    ['javascript:alert(1)', undefined],
  ]) {
    it(`for ${typed} is ${address ?? 'refused'}`, async () => {
      const { harness, shown } = await openAt('<p>[a]</p>');
      await harness.pressKey('k', { ctrlKey: true });
      await harness.submitForm({ 'Link address': typed! });
      expect(shown()).toBe(address ? `<p><a href="${address}">a</a>` : '<p>a');
    });
  }

  for (const [given, text, result] of [
    [
      '<p>x|</p>',
      ' (www.a.example/b_(c)).',
      '<p>x (<a href="https://www.a.example/b_(c)">www.a.example/b_(c)</a>).',
    ],
    ['<p>[x]</p>', 'https://a.example/\n', '<p><a href="https://a.example/">x</a>'],
    [
      '<p>[https://b.example]</p>',
      'https://a.example',
      '<p><a href="https://a.example">https://a.example</a>',
    ],
    [
      '<pre>[x]</pre>',
      'https://a.example',
      '<pre data-language="plain">\nhttps://a.example\n</pre>',
    ],
  ]) {
    it(`comes of pasting ${text} in ${given}`, async () => {
      const { paste, shown } = await openAt(given);
      await paste({ text });
      expect(shown()).toBe(result);
    });
  }
});

describe('typing', () => {
  for (const [keys, result] of [
    ['15. January', '<ol start="15"><li>January</ol>'],
    ['- a', '<ul><li>a</ul>'],
    ['[x] a', '<ul><li data-list="checked">a</ul>'],
    ['## a', '<h2>a</h2>'],
    ['> a', '<blockquote>a</blockquote>'],
    ['```js **a** ', '<pre data-language="js">\n**a** \n</pre>'],
    ['---a', '<hr><p>a'],
    ['a **b** *c* d', '<p>a <strong>b</strong> <em>c</em> d'],
    ['`a *b* c` d', '<p><code>a *b* c</code> d'],
    ['2*3*4 a_b_c 01. x', '<p>2*3*4 a_b_c 01. x'],
    [
      'See https://a.example/b. Then',
      '<p>See <a href="https://a.example/b">https://a.example/b</a>. Then',
    ],
  ]) {
    it(`${keys} gives ${result}`, async () => {
      const { harness, shown } = await openAt('<p>|</p>');
      await harness.type(keys);
      expect(shown()).toBe(result);
    });
  }

  for (const keys of ['15. ', '# ', '---', 'a **b**']) {
    it(`${keys} comes back with Backspace`, async () => {
      const { harness, quill } = await openAt('<p>|</p>');
      await harness.type(keys);
      await harness.pressKey('Backspace');
      await harness.type('x');
      expect(quill.getContents().ops).toEqual([{ insert: `${keys}x\n` }]);
    });
  }

  it('stays as it is where the app says so', async () => {
    const { harness, shown } = await openAt('<p>|</p>', {
      providers: [provideEditor({ typingShortcuts: false, autoLink: false })],
    });
    await harness.type('1. *a* www.a.example x');
    expect(shown()).toBe('<p>1. *a* www.a.example x');
  });

  it('is counted against the limit, which screen readers hear of', async () => {
    const { harness } = await openAt('<p>|</p>', { maxLength: 12, counter: true });
    await harness.type('abc');
    expect(await harness.getCounterText()).toBe('3 / 12');
    await new Promise((resolve) => setTimeout(resolve, 1100));
    expect(document.querySelector('[aria-live=polite]')!.textContent).toBe('9 characters left.');
  });
});

describe("a picture's corner", () => {
  it('counts each of several keys that come before the picture has loaded again', async () => {
    const { element, harness, select, shown } = await openAt(
      `<p>[${img.replace('>', ' width="80">')}]</p>`,
    );
    await harness.clickControl('Edit picture');
    await harness.submitForm({});
    select(0, 1);
    await new Promise(requestAnimationFrame);
    const corner = element.querySelector('.intake-corner')!;
    for (const key of ['ArrowRight', 'ArrowRight']) {
      spyOnProperty(element.querySelector('img')!, 'offsetWidth').and.returnValue(0);
      corner.dispatchEvent(new KeyboardEvent('keydown', { key }));
    }
    expect(shown()).toContain('width="100"');
  });
});

describe('a right-to-left table on a left-to-right page', () => {
  it('has its column grip on the border between its cells', async () => {
    const { quill, element, select } = await openEditor(
      '<table dir="rtl"><col style="width: 20%"><col style="width: 80%"><tr><td>a<td>b</table>',
    );
    select(0);
    quill.setSelection(1, 0, 'user');
    while (!element.querySelector('.intake-grip')) await new Promise(requestAnimationFrame);
    const grip = element.querySelector('.intake-grip')!.getBoundingClientRect();
    const border = quill.root.querySelector('td')!.getBoundingClientRect().left;
    expect(Math.abs(grip.left + grip.width / 2 - border)).toBeLessThan(6);
  });
});
