import { brief, openEditor, type EditorSetup } from './fixtures/editor.fixture';
import { png } from './fixtures/images.fixture';

const img = `<img src="${png('a')}">`;
const table = (rows: string, before = '') => `<table>${before}<tbody>${rows}</tbody></table>`;
const cell = (content: string, attributes = '') =>
  table(`<tr><td${attributes}>${content}</td><td>z</td></tr>`);
const pre = (language: string, text: string) =>
  `<pre data-language="${language}">\n${text}\n</pre>`;

/** The value after an edit that changes nothing. */
async function saved(value: unknown, setup: EditorSetup = {}) {
  const { quill, control, reasons } = await openEditor(value, setup);
  quill.setContents(quill.getContents(), 'user');
  return { value: control.value, reasons: reasons() };
}

describe('an ordinary document', () => {
  const same: Record<string, string> = {
    'a break': '<p>Ada<br>London</p><h2>a<br>b</h2><ul><li>c<br>d</li></ul>',
    'breaks at the ends of a line': '<p><br>a<br><br></p><p><br><br></p>',
    'spaces beside a break': '<p>a&nbsp;<br>&nbsp;b</p>',
    'a break in a cell': cell('a<br>b'),
    'a first number': '<ol start="5"><li>a</li><li>b</li></ol><ol start="0"><li>c</li></ol>',
    'a list that starts at nought': '<ol start="0"><li>a</li><li>b</li><li>c</li></ol>',
    'letters and numerals':
      '<ol type="a"><li>a<ol start="4" type="I"><li>b</li></ol></li><li>c</li></ol>',
    'a list that counts on': '<ol><li>a</li></ol><p>b</p><ol start="2"><li>c</li></ol>',
    'lists in a row': '<ol><li>a</li></ol><ol><li>b</li></ol><ol><li>c</li></ol>',
    'an item with several blocks': `<ol><li><p>Plan</p><p>${img}</p>${pre('plain', 'x')}</li><li><h3>b</h3></li></ol>`,
    'an item that goes on after its list': '<ul><li><p>a</p><ol><li>b</li></ol><p>c</p></li></ul>',
    'header cells': table(
      '<tr><th scope="row">a</th><td>b</td></tr>',
      '<thead><tr><th>c</th><th>d</th></tr></thead>',
    ),
    'merged cells': table(
      '<tr><td rowspan="2">a</td><td colspan="2">b</td></tr><tr><td>c</td><td>d</td></tr>',
    ),
    'a caption and widths': table(
      '<tr><td>a</td><td>b</td></tr>',
      '<caption>c</caption><colgroup><col style="width: 30%;"><col></colgroup>',
    ),
    'a cell with several blocks': cell(`<p>A</p><ul><li>B</li></ul><p>${img}</p><hr>`),
    'the looks of a cell': cell(
      'a',
      ' style="background-color: #ffee00; vertical-align: top; text-align: right;"',
    ),
    'a table in a table': cell(cell('a')),
    'a centred line after a table in a cell': cell(
      `${table('<tr><td>a</td><th style="text-align: center;">b</th></tr>')}<p class="ql-align-center">c</p>`,
    ),
    'tables in a row': cell('a') + cell('b') + cell('c'),
    'an empty table': table('<tr><td></td><td></td></tr>'),
    'a quote with several blocks':
      '<blockquote><h2>a</h2><p>b</p><ol><li>c</li></ol><blockquote>d</blockquote></blockquote>',
    'quotes in a row':
      '<blockquote><p>a</p><p>b</p></blockquote><blockquote><p>c</p><p>d</p></blockquote>',
    rules: '<hr><p>a</p><hr><hr>',
    'code blocks in a row': pre('python', 'a') + pre('python', 'b') + pre('sh', 'c'),
    'a figure': `<figure class="ql-align-center"><a href="/a">${img.replace('>', ' alt="a" width="40">')}</a><figcaption>b</figcaption></figure>`,
    'a floating picture': `<p>${img.replace('>', ' title="t" width="50%" style="float: right;">')}a</p>`,
    'a link to a place':
      '<p><a href="#title">a</a></p><h2 id="title">b</h2><ul><li id="x"><span id="y"></span>c</li></ul>',
  };
  for (const [name, html] of Object.entries(same)) {
    it(`keeps ${name}, as HTML and as a delta`, async () => {
      const { value, reasons } = await saved(html);
      const editor = await openEditor(html);
      const delta = await saved({ ops: editor.ops() }, { format: 'delta' });
      const again = await saved(JSON.parse(JSON.stringify(delta.value)));
      expect([brief(value), brief(again.value), reasons]).toEqual([html, html, []]);
    });
  }

  const equal: Record<string, [given: string, written: string]> = {
    'a language by class': [
      '<pre><code class="hljs language-c++">a\n</code></pre>',
      pre('c++', 'a'),
    ],
    'numbering by style': [
      '<ol style="list-style-type: upper-alpha"><li>a</ol>',
      '<ol type="A"><li>a</li></ol>',
    ],
    'an item with a number of its own': [
      '<ol><li>a<li value=7>b<li>c</ol>',
      '<ol><li>a</li></ol><ol start="7"><li>b</li><li>c</li></ol>',
    ],
    'a reversed list': [
      '<ol reversed><li>a<li>b</ol>',
      '<ol start="2"><li>a</li></ol><ol><li>b</li></ol>',
    ],
    'a list in two parts': [
      '<ol><li>a</ol><ol start=2><li>b</ol>',
      '<ol><li>a</li><li>b</li></ol>',
    ],
    'one paragraph in a box': [
      '<ul>\n\t<li>\n\t\t<p>a</p>\n\t</li>\n</ul><blockquote><p>b</p></blockquote>',
      '<ul><li>a</li></ul><blockquote>b</blockquote>',
    ],
    'a named anchor': [
      '<a name="top"></a><p>a</p><section id="s"><h2>b</h2></section>',
      '<p id="top">a</p><h2 id="s">b</h2>',
    ],
    'a row that spans cover': [
      '<table><tr><td rowspan=2>a<td rowspan=9>b<tr><tr><td>c</table>',
      table('<tr><td>a</td><td rowspan="2">b</td></tr><tr><td>c</td></tr>'),
    ],
    'widths on cells': [
      '<table><tr><td width=90>a<td style="width:1in">z</table>',
      cell('a').replace(
        '<tbody>',
        '<colgroup><col style="width: 90px;"><col style="width: 96px;"></colgroup><tbody>',
      ),
    ],
    'a centred picture': [
      img.replace('>', ' style="display:block;margin:0 auto">'),
      `<p class="ql-align-center">${img}</p>`,
    ],
    'a tab among the spaces of ngx-quill': [
      '<p>a&nbsp;b\tc</p>',
      '<p>a b<span style="white-space: pre-wrap;">\t</span>c</p>',
    ],
  };
  for (const [name, [given, written]] of Object.entries(equal))
    it(`reads ${name}`, async () => expect(brief((await saved(given)).value)).toBe(written));

  it('has the delta that the manual shows', async () => {
    const { ops } = await openEditor(
      '<ol start="5"><li>a<br>b</li></ol><blockquote><p>c</p><hr></blockquote>',
    );
    const within = [{ box: 'quote', id: 1 }];
    expect(ops()).toEqual([
      { insert: 'a' },
      { insert: { 'line-break': true } },
      { insert: 'b' },
      { insert: '\n', attributes: { list: 'ordered', numbering: { start: 5 } } },
      { insert: 'c' },
      { insert: '\n', attributes: { within } },
      { insert: { divider: true }, attributes: { within } },
    ]);
  });

  it('lets no style or stray box in by a delta', async () => {
    const within = [
      { box: 'cell' },
      null,
      { box: 'figure', id: 1, width: '1px;color:red', float: 'x' },
      { box: 'table' },
      { box: 'row', id: '"><b>' },
      { box: 'cell', id: 2, background: 'url(//a.example)', colspan: '2 onclick=x' },
    ];
    const { value } = await saved([
      { insert: 'a' },
      { insert: '\n', attributes: { within, ids: '"><i>' } },
    ]);
    expect(value).toBe(
      '<figure><table><tbody><tr><td data-row="&quot;&gt;&lt;b&gt;" id="&quot;&gt;&lt;i&gt;">a</td></tr></tbody></table></figure>',
    );
  });

  it('keeps the text of boxes that are nested without end', async () => {
    const { value } = await saved(`${'<blockquote>a<table><tr><td>'.repeat(80)}b`);
    expect(value.replace(/<[^>]*>/g, '')).toBe(`${'a'.repeat(80)}b`);
  });

  it('keeps to the allowed formats, and tells of a rule that it leaves out', async () => {
    const { value, reasons } = await saved(
      `<blockquote>${cell('<p id="x">a<br>b</p><ol start=3><li>c</ol>')}</blockquote><hr>`,
      { formats: ['list'] },
    );
    expect([value, reasons]).toEqual([
      '<p>a<br>b</p><ol start="3"><li>c</li></ol><p>z</p><p><br></p>',
      ['content-lost'],
    ]);
  });

  it('has styles in place of classes with valueStyle="inline"', async () => {
    const { value } = await saved(
      '<p class="ql-align-center ql-indent-2"><span class="ql-size-large" style="color: red">a</span></p><ul><li data-list="checked">b</li></ul>',
      { valueStyle: 'inline' },
    );
    expect(value).toBe(
      '<p style="text-align: center; margin-left: 6em;"><span style="color: red; font-size: 1.5em;">a</span></p>' +
        `<ul><li data-list="checked" style="list-style-type: '☑ ';">b</li></ul>`,
    );
  });

  it('leaves the formats of Quill itself as they were', async () => {
    const { quill } = await openEditor('<hr>');
    const { registry } = (quill.constructor as typeof import('quill').default).DEFAULTS;
    expect(
      ['divider', 'line-break', 'within', 'intake-box'].map((name) => registry.query(name)),
    ).toEqual([null, null, null, null]);
  });
});

describe('a list number', () => {
  for (const list of ['<ol start="1000">', '<ol start="9" dir="rtl">'])
    it(`in ${list} does not make the editor scroll sideways`, async () => {
      const { root } = (await openEditor(`${list}<li>a</li><li>b</li></ol>`)).quill;
      expect(root.scrollWidth).toBe(root.clientWidth);
    });
});
