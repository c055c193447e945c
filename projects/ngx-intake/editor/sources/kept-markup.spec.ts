import fc from 'fast-check';
import {
  allMarkup,
  conformLines,
  conformToSchema,
  decodePaths,
  serializeLines,
  standardSchema,
  standardSchemaKeeping,
  toLines,
  type EditorOp,
  type Formats,
  type MarkupRules,
  type Schema,
} from 'ngx-intake/private/document';
import { assertSame, seeded } from '../fixtures/documents.fixture';
import { commentsIn, markupChanges } from '../fixtures/markup-changes.fixture';
import { markupSamples } from '../fixtures/markup-samples/all.fixture';
import { tagSoups } from '../fixtures/tag-soup.fixture';
import { readValue } from './stored-value';

const keeping = standardSchemaKeeping(allMarkup);

const read = (html: string, schema = keeping) =>
  conformLines(readValue(html, 'html', schema)!.lines, schema).ops;
const write = (ops: readonly EditorOp[], schema: Schema = keeping, inline = false) =>
  serializeLines(decodePaths(toLines(ops, schema.isBlockEmbed)), { schema, inline });
const saved = (html: string, schema = keeping) => write(read(html, schema), schema);
const savedWith = (rules: MarkupRules, html: string) => saved(html, standardSchemaKeeping(rules));

/** The value after each op that passes `where` has had its formats changed. */
const reformatted = (html: string, where: (op: EditorOp) => boolean, changes: Formats) =>
  write(
    conformToSchema(
      read(html)
        .flatMap((op) =>
          typeof op.insert === 'string' ? [...op.insert].map((insert) => ({ ...op, insert })) : op,
        )
        .map((op) => (where(op) ? { ...op, attributes: { ...op.attributes, ...changes } } : op)),
      keeping,
    ).ops,
  );
const text = (letters: string) => (op: EditorOp) =>
  typeof op.insert === 'string' && letters.includes(op.insert);
const isImage = ({ insert }: EditorOp) => typeof insert !== 'string';

const unchanged = [
  '<p class="lead" style="margin:0;text-align:center" data-a="1" lang="fr">a</p>',
  '<h2 id="t" class="x" align="right">a</h2><p dir="rtl" style="margin-right: 40px">b</p>',
  '<ul><li><p>a</p></li><li>b</li></ul>',
  '<ul class="a"><li class="b">a<ol class="c" start="3" style="list-style-type: lower-alpha"><li>b</li></ol></li><li>c</li></ul>',
  '<ul><li>a<ul><li>b</li></ul>c</li></ul>',
  '<ul><li>a</li><ul><li>b</li></ul><li>c</li></ul>',
  '<ul><li><ul><li>a</li></ul></li><li></li></ul>',
  '<ul><li>a</li></ul><ul><li>b</li></ul><ul><li>c</li></ul>',
  '<ol><li>a</li></ol><ol start="2"><li>b</li></ol><ol start="0"><li>c</li></ol>',
  '<ol style="list-style: none"><li>a</li></ol>',
  '<div class="a">loose<p>b</p>more <em>text</em><br>and more</div>',
  '<div dir="ltr">a<div><br></div><div>b<br></div></div>',
  'a <strong>b</strong><br>c<p>d</p>',
  '<p></p><div></div><p><span style="font-size:9px"><br></span></p><p>a<br class="x">b</p>',
  '<blockquote cite="/a"><p>a</p></blockquote><blockquote>b<footer>c</footer></blockquote>',
  '<pre><code class="language-js">a\n\n  b\n</code></pre><pre class="x">c</pre><pre><code></code></pre>',
  '<pre id="p"><code><span class="k">if</span> <b>a</b>\n<a href="/b">b</a></code></pre>',
  '<pre>\n\na\n\n</pre>',
  '<table width="600" cellpadding="0" bgcolor="#eee"><caption class="c">t</caption><colgroup><col class="a" width="20"><col span="2"></colgroup><thead class="h"><tr><th scope="col" colspan="3">a</th></tr></thead><tbody><tr align="right"><td valign="middle" bgcolor="#FFF" width="20">b</td><td></td><td><br></td></tr></tbody><tbody><tr><td>c</td></tr></tbody></table>',
  '<table><tbody><tr><td align="center">a<table dir="rtl"><tbody><tr><td>b</td></tr></tbody></table><p>c</p><p style="text-align:left">d</p></td></tr></tbody></table>',
  '<figure class="aligncenter"><picture><source srcset="/a.webp 1x, /b.webp 2x"><img src="/a.png" alt="" class="x" style="width:100%"></picture><figcaption class="c">a</figcaption></figure>',
  '<p><img src="/a.png" style="display:block;margin:auto" srcset="/b.png 2x" width="3">a</p>',
  '<center><font face="Arial" size="2" color="RED">a</font></center>',
  '<a href="/a" class="card"><h3>a</h3><p>b</p></a>',
  '<p><a href="/a" class="b"><strong>a</strong></a> <a href="ftp://a.example/">b</a> <a href="">c</a></p>',
  '<p><span style="color:#C00;font-size:18px"><strong>a</strong></span><strong><span class="x">b</span></strong><em><strong>c</strong></em></p>',
  '<p><span class="tag">a</span><span class="tag">b</span><span class="tag">c</span></p>',
  '<p><cite>a</cite> <kbd>b</kbd> <mark>c</mark> <del>d</del> <ruby>e<rt>f</rt></ruby><o:p>g</o:p></p>',
  '<p><i class="icon"></i> a<a name="b"></a><wbr></p><div class="clear"></div><hr class="x">',
  '<div hidden=""><p>a</p></div><p style="display:none">b</p><p>c<span style="visibility:hidden">d</span></p>',
  '<details><summary>a</summary><p>b</p></details><dl><dt>c</dt><dd>d</dd></dl>',
  '<!-- wp:list --><ul><!-- wp:item --><li>a</li><!-- /wp:item --></ul><!-- /wp:list --><!-- wp:p --><p>b</p><!-- /wp:p -->',
  '<!-- a -->text<p>b</p><!-- c --><hr><div class="x"><!-- d --></div>',
  '<p>a <svg viewBox="0 0 2 2"><path d="M0 0h2"></path><text>b&nbsp;c</text></svg> <math><mi>x</mi></math> <img src="cid:a"></p>',
  '<video controls="" src="/a.mp4"></video><my-chart kind="bar"><p>a</p></my-chart>',
  '<p class="x"><iframe width="5" allow="autoplay; fullscreen" src="http://127.0.0.1:1/a"></iframe></p>',
  '<div style="display:flex"><span>a</span><span style="display:block">b</span></div>',
  '<p><span class="menu"><span></span></span>a</p><pre><span class="x"><code>a</code></span></pre>',
  '<!-- a --><p><iframe src="http://127.0.0.1:1/a"></iframe></p><!-- /a --><pre><code hidden="">a</code></pre>',
  '<table><!-- a --><colgroup><col></colgroup><tbody><!-- b --><tr><td>a</td></tr></tbody></table>',
  '<p align="center">a<br><span class="embed"><iframe src="http://127.0.0.1:1/a"></iframe></span>b</p>',
  '<p>It is 10&nbsp;km away.</p>',
];

describe('kept markup', () => {
  for (const html of unchanged)
    it(`is written as it was: ${html.slice(0, 70)}`, () => expect(saved(html)).toBe(html));

  for (const [name, html] of Object.entries(markupSamples))
    it(`stays whole, and the same from then on: ${name}`, () => {
      const value = saved(html);
      // A list that counts down is written as lists of one item each.
      expect(markupChanges(html, value).length > 0).toBe(/<ol[^>]* reversed/.test(html));
      expect(saved(value)).toBe(value);
      const ops = read(html);
      expect(conformToSchema(JSON.parse(JSON.stringify(ops)), keeping).ops).toEqual(ops);
    });

  it('stays whole, and the same from then on, however it is nested', () => {
    const property = fc.property(tagSoups, (html) => {
      const value = saved(html);
      assertSame([markupChanges(html, value), commentsIn(value)], [[], commentsIn(html)]);
      assertSame(saved(value), value);
    });
    expect(() => fc.assert(property, { ...seeded, numRuns: 200 })).not.toThrow();
  });

  it('keeps the comments of WordPress blocks', () => {
    for (const html of Object.values(markupSamples).filter((each) => each.includes('<!-- wp:')))
      expect(commentsIn(saved(html))).toEqual(commentsIn(html));
  });

  it('adds nothing to the delta of what the editor itself writes', () => {
    const html =
      '<h1 id="a"><span id="b"></span>T</h1><p class="ql-align-center"><strong><em>a</em></strong> <span style="color: rgb(255, 0, 0);">b</span> <a href="/c">c</a><img src="/a.png" alt="x"></p><p><br></p>' +
      '<ol start="3"><li>a<ul><li>b</li></ul></li></ol><blockquote>q</blockquote><pre data-language="js">\na\n</pre><hr>' +
      '<table><tbody><tr><td data-row="r" style="background-color: red;">a</td><td data-row="r"></td></tr></tbody></table>';
    expect(read(html)).toEqual(read(html, standardSchema));
  });

  it('keeps the declarations beside a comment in a style', () => {
    expect(saved('<p style="top:0;/* a; b */left:0">a</p>')).toBe('<p style="top:0;left:0">a</p>');
  });

  it('is not made of plain text', () => {
    expect(saved('a\nb')).toBe('<p>a</p><p>b</p>');
  });

  it('keeps spaces in an element that shows them all', () => {
    const value = saved('<p><span style="white-space:pre-wrap">a  b</span></p>');
    expect([read(value)[0].insert, saved(value)]).toEqual(['a  b', value]);
  });

  it('gives a kept table no borders in a value with inline styles', () => {
    const html = '<table><tbody><tr><td>a</td></tr></tbody></table>';
    expect(write(read(html), keeping, true)).toBe(html);
  });

  it('is reported where a list has more than nine levels', () => {
    const lostAt = (levels: number) => readValue('<ul><li>a'.repeat(levels), 'html', keeping)!.lost;
    expect([lostAt(9), lostAt(10)]).toEqual([[], [{ kind: 'other' }]]);
  });

  it('is reported where it is nested too deep, and loses no text', () => {
    const { lines, lost } = readValue(`${'<section>'.repeat(60)}<p>a</p>`, 'html', keeping)!;
    expect([lines[0].ops, lines[0].path.length, lost]).toEqual([
      [{ insert: 'a' }],
      40,
      [{ kind: 'other' }],
    ]);
    const within = Array(60).fill({ box: 'quote', id: 1 });
    const delta = [{ insert: 'a\n', attributes: { within } }];
    expect(readValue(delta, 'delta', keeping)!.lost).toEqual([{ kind: 'other' }]);
  });
});

describe('a format that changes in kept markup', () => {
  const cases: [string, (op: EditorOp) => boolean, Formats, string][] = [
    [
      '<p><a href="/a" style="color:red">a</a></p>',
      text('a'),
      { link: null },
      '<p><span style="color: red;">a</span></p>',
    ],
    [
      '<p><span id="s" style="color:red;font-size:18px">ab</span></p>',
      text('b'),
      { color: 'blue' },
      '<p><span id="s" style="color:red;font-size:18px">a</span><span style="font-size:18px;"><span style="color: blue;">b</span></span></p>',
    ],
    ['<p><font color="red">a</font></p>', text('a'), { color: null }, '<p>a</p>'],
    ['<p><b class="x">a</b></p>', text('a'), { bold: null }, '<p><span class="x">a</span></p>'],
    [
      '<p><mark>ab</mark></p>',
      text('b'),
      { bold: true },
      '<p><mark>a<strong>b</strong></mark></p>',
    ],
    [
      '<p><span style="text-decoration:underline line-through">a</span></p>',
      text('a'),
      { underline: null },
      '<p><s>a</s></p>',
    ],
    [
      '<p><a href="/a" class="x">a</a></p>',
      text('a'),
      { link: '/b' },
      '<p><a href="/b" class="x">a</a></p>',
    ],
    ['<p><a href="/a" class="x">a</a></p>', text('a'), { link: null }, '<p>a</p>'],
    [
      '<p><small><mark>a</mark>b</small></p>',
      text('ab'),
      { link: '#c' },
      '<p><small><a href="#c"><mark>a</mark>b</a></small></p>',
    ],
    [
      '<p class="x" align="center">a</p>',
      text('\n'),
      { align: 'right' },
      '<p class="x ql-align-right">a</p>',
    ],
    ['<p class="x">a</p>', text('\n'), { header: 2 }, '<h2 class="x">a</h2>'],
    [
      '<div align="center"><p>a</p></div>',
      text('\n'),
      { align: null },
      '<div align="center"><p class="ql-align-left">a</p></div>',
    ],
    [
      '<ul><li style="text-align:center">a</li></ul>',
      text('\n'),
      { align: 'right' },
      '<ul><li class="ql-align-right">a</li></ul>',
    ],
    [
      '<pre><code class="language-js x">a</code></pre>',
      text('\n'),
      { 'code-block': 'css' },
      '<pre data-language="css"><code class="x">a</code></pre>',
    ],
    [
      '<p><img src="/a.png" class="alignleft x" style="width:20px"></p>',
      isImage,
      { width: '30', float: null },
      '<p><img src="/a.png" class="x" width="30"></p>',
    ],
  ];
  for (const [html, where, changes, expected] of cases)
    it(`wins: ${JSON.stringify(changes)} in ${html}`, () =>
      expect(reformatted(html, where, changes)).toBe(expected));

  it('drops the other sources of a picture that is replaced', () => {
    const [image, ...rest] = read(
      '<p><picture><source srcset="/a.webp"><img src="/a.png" srcset="/a2.png 2x"></picture></p>',
    );
    expect(write([{ ...image, insert: { image: '/b.png' } }, ...rest])).toBe(
      '<p><picture><img src="/b.png"></picture></p>',
    );
  });

  it('makes a div of a paragraph around a video once it holds a block', () => {
    const frame = '<iframe src="http://127.0.0.1:1/a"></iframe>';
    expect(reformatted(`<p class="x">a${frame}</p>`, text('\n'), { header: 2 })).toBe(
      `<div class="x"><h2>a</h2>${frame}</div>`,
    );
  });

  it('writes a second line of loose text as a paragraph', () => {
    const ops = read('<aside>a</aside>');
    expect(write([...ops, { insert: 'b' }, ops[1]])).toBe('<aside>a<p>b</p></aside>');
  });
});

describe('rules for kept markup', () => {
  const html =
    '<!-- c --><aside class="lead x" style="color:red"><p class="lead" data-a="1" lang="fr"><mark>a</mark><span style="font-size:9px;letter-spacing:1px">b</span><cite>c</cite><span class="lead" hidden>d</span></p></aside>';
  const rules = {
    elements: ['mark', 'aside'],
    classes: ['le*'],
    attributes: ['data-*'],
    styles: ['font-size'],
  };

  it('keep what they name, and leave the rest to the formats', () => {
    const red = 'style="color: red;"';
    expect(savedWith(rules, html)).toBe(
      `<aside class="lead"><p class="lead" data-a="1"><mark><span ${red}>a</span></mark><span style="font-size:9px;"><span ${red}>b</span></span><em ${red}>c</em></p></aside>`,
    );
  });

  it('change nothing that they do not name', () => {
    for (const sample of Object.values(markupSamples))
      expect(savedWith({ classes: ['unused'] }, sample).replace(/row-\w+/g, '')).toBe(
        saved(sample, standardSchema).replace(/row-\w+/g, ''),
      );
  });

  it('apply to a delta, whose formats outlive the markup that stood for them', () => {
    const ops = read(
      '<nav><p class="a" align="right"><span class="b" style="color:red">a</span><svg></svg></p></nav>',
    );
    const schema = standardSchemaKeeping({ classes: ['b'] });
    expect(write(conformToSchema(ops, schema).ops, schema)).toBe(
      '<p class="ql-align-right"><span class="b"><span style="color: red;">a</span></span></p>',
    );
    expect(conformToSchema(ops, standardSchema).ops).toEqual([
      { insert: 'a', attributes: { color: 'red' } },
      { insert: '\n', attributes: { align: 'right' } },
    ]);
  });
});

describe('unsafe markup', () => {
  const cases = [
    ['<p onclick="a()" class="x" data-ng-init="a()">a</p>', '<p class="x">a</p>'],
    [
      '<p style="color:red;background:url(java\\73 cript:a())">a</p>',
      '<p style="color:red;">a</p>',
    ],
    ['<p style="width:expression(a());top:0;behavior:url(a.htc)">a</p>', '<p style="top:0;">a</p>'],
    [
      '<p><img src="/a.png" srcset="/b.png 1x,javascript:a() 2x" name="cookie"></p>',
      '<p><img src="/a.png"></p>',
    ],
    ['<a href=" java\nscript:a()"><p>a</p></a>', '<p>a</p>'],
    ['<p>a</p><!--[if mso]><b>x</b><![endif]--><style>p{}</style>', '<p>a</p>'],
    [
      '<svg onload="a()"><script>a()</script><style>*{}</style><a href="javascript:a()"><rect fill="url(file:///a)"></rect></a></svg>',
      '<svg><a><rect></rect></a></svg>',
    ],
    ['<x-a onclick="a()"><form><input><iframe src="/a"></iframe>b</form></x-a>', '<x-a>b</x-a>'],
    [
      '<form><img name="firstElementChild" src="/a.png"><input name="nextElementSibling"><input name="localName"></form><p class="x">a</p>',
      '<p><img src="/a.png"></p><p class="x">a</p>',
    ],
    ['<p data-intake-kept="0">a</p><p class="x">b</p>', '<p>a</p><p class="x">b</p>'],
  ];
  for (const [html, expected] of cases)
    it(`is left out: ${html}`, () => expect(saved(html)).toBe(expected));

  it('is left out of a delta, even one that was never checked', () => {
    const element = (tag: string) => ({
      tag,
      attrs: { onclick: 'a()', href: 'javascript:a()', '"><b': '' },
      before: ['--><b>'],
    });
    const ops = [
      {
        insert: 'a',
        attributes: { inlineMarkup: JSON.stringify([element('script'), element('a')]) },
      },
      { insert: { 'inline-object': '<img src="cid:a" onerror="a()">' } },
      { insert: { 'inline-object': '<script>a()</script>' } },
      {
        insert: '\n',
        attributes: {
          lineMarkup: JSON.stringify(element('p')),
          within: ['style', 'div'].map((tag) => ({
            box: 'element',
            id: 1,
            markup: JSON.stringify(element(tag)),
          })),
        },
      },
    ];
    const expected = '<div><p><a>a</a><img src="cid:a"></p></div>';
    expect([write(ops), write(conformToSchema(ops, keeping).ops)]).toEqual([expected, expected]);
  });
});
