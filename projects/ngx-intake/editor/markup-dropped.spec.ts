import { openEditor, type EditorSetup } from './fixtures/editor.fixture';
import format1 from './fixtures/format-1.json';
import format2 from './fixtures/format-2.json';
import format3 from './fixtures/format-3.json';

const none = { elements: [], classes: [], attributes: [], styles: [] };

async function droppedFrom(value: unknown, setup?: EditorSetup) {
  return (await openEditor(value, setup)).dropped;
}

describe('the audit of a written value', () => {
  beforeEach(() => spyOn(console, 'warn'));

  const article =
    '<aside class="tip" role="note"><p class="lead" style="color: red; line-height: 2">a <mark data-id="1">b</mark></p></aside>';
  const ofArticle = {
    elements: ['aside', 'mark'],
    classes: ['lead', 'tip'],
    attributes: ['data-id', 'role'],
    styles: ['line-height'],
  };

  it('names what goes, and not what becomes a format', async () => {
    expect(await droppedFrom(article)).toEqual([ofArticle]);
  });

  it('names the same in a delta', async () => {
    const { ops } = await openEditor(article, { keepMarkup: true });
    expect(await droppedFrom({ ops: ops() })).toEqual([ofArticle]);
    expect(await droppedFrom({ ops: ops() }, { keepMarkup: ofArticle })).toEqual([]);
  });

  it('leaves out what the rules keep', async () => {
    const keepMarkup = { elements: ['*'], classes: ['tip'], attributes: ['data-*'] };
    expect(await droppedFrom(article, { keepMarkup })).toEqual([
      { elements: [], classes: ['lead'], attributes: ['role'], styles: ['line-height'] },
    ]);
  });

  for (const [html, names] of [
    ['<pre><code>a</code></pre>', { elements: ['code'] }],
    ['<ul><li><p>a</p></li></ul>', { elements: ['p'] }],
    ['<p><em>a <em>b</em></em></p>', { elements: ['em'] }],
    ['<ul><li>a</li></ul><ul><li>b</li></ul>', { elements: ['ul'] }],
    ['<a href="/a"><h2>a</h2></a>', { elements: ['a'], attributes: ['href'] }],
    ['<!-- note --><p>a</p>', { elements: ['#comment'] }],
    ['<p><i class="icon"></i>a</p>', { elements: ['i'], classes: ['icon'] }],
    ['<p><img src="/a.png" alt="" loading="lazy"></p>', { attributes: ['alt', 'loading'] }],
    ['<p class="ql-align-center wide">a</p>', { classes: ['wide'] }],
    [
      '<p><span style="font-size: 1.5em">a</span><span style="font-size: 9pt">b</span></p>',
      { elements: ['span'], styles: ['font-size'] },
    ],
  ] as [string, object][]) {
    it(`finds what goes from ${html}`, async () => {
      expect(await droppedFrom(html)).toEqual([{ ...none, ...names }]);
    });
  }

  it('names what no rule can keep, and not the element that held it', async () => {
    const html = '<div class="a" onclick="go()"><style>p {}</style><p>a</p></div>';
    expect(await droppedFrom(html, { keepMarkup: true })).toEqual([
      { ...none, elements: ['style'], attributes: ['onclick'] },
    ]);
  });

  it('names a part of the attributes of ordinary text', async () => {
    const html = '<p class="a">a <span class="a b">b</span></p>';
    expect(await droppedFrom(html, { keepMarkup: { classes: ['a'] } })).toEqual([
      { ...none, classes: ['b'] },
    ]);
  });

  it('names `reversed`, which becomes the numbers that it stands for', async () => {
    const html = '<ol reversed><li>a</li><li>b</li></ol>';
    expect(await droppedFrom(html, { keepMarkup: true })).toEqual([
      { ...none, attributes: ['reversed'] },
    ]);
  });

  it("says nothing of ngx-quill's values", async () => {
    const { dropped, control } = await openEditor();
    for (const html of [
      '<p class="ql-align-center ql-indent-1"><strong style="color: rgb(230, 0, 0);">a</strong>&nbsp;<b>b</b></p><p></p>',
      '<ol><li data-list="bullet"><span class="ql-ui" contenteditable="false"></span>a</li></ol>',
      '<div class="ql-code-block-container" spellcheck="false"><div class="ql-code-block">a</div></div>',
      '<pre class="ql-syntax" spellcheck="false">a\n</pre>',
      '<table style="border: 1px solid #000;"><tbody><tr><td data-row="1">a</td></tr></tbody></table>',
      '<p style="text-align: right;"><span class="ql-size-huge ql-font-serif">a</span></p>',
    ])
      control.setValue(html);
    expect(dropped).toEqual([]);
  });

  it("says nothing of this editor's stored values", async () => {
    const { dropped, control } = await openEditor();
    for (const stored of [format1, format2, format3].flatMap(Object.values))
      for (const value of stored.keepMarkup ? [] : [stored.html, stored.delta])
        control.setValue(value);
    expect(dropped).toEqual([]);
  });
});
