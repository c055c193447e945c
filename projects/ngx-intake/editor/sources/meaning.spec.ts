import type { TestClipboard } from '../../testing/test-clipboard';
import { brief, openEditor } from '../fixtures/editor.fixture';
import { fileWith, png, pngBytes } from '../fixtures/images.fixture';
import { wordItem } from '../fixtures/office.fixture';

async function pasted(content: TestClipboard, policy: 'text' | 'formatted' = 'formatted') {
  const { paste, control, problems, quill } = await openEditor(null, { policy });
  await paste(content);
  return {
    html: brief(control.value),
    text: quill.getText().trim(),
    told: problems.map(({ message }) => message).join(' '),
  };
}

async function opened(value: string, formats?: string[]) {
  const { quill, control, problems } = await openEditor(value, { formats });
  quill.insertText(0, '!', 'user');
  quill.deleteText(0, 1, 'user');
  return { html: brief(control.value), told: problems.map(({ message }) => message).join(' ') };
}

const font = (name: string, text: string) =>
  `<span style='font-family:${name}'><span>${text}</span></span>`;
const mathml = '<math><mi>E</mi><mo>=</mo><mi>m</mi><msup><mi>c</mi><mn>2</mn></msup></math>';
const annotated = mathml
  .replace('<math>', '<math><semantics><mrow>')
  .replace(
    '</math>',
    '</mrow><annotation encoding="application/x-tex">E=mc^2</annotation></semantics></math>',
  );
const chart = '<svg width="300" height="200"><rect width="9" height="9"/><text>Q1</text></svg>';
const tab = '<span style="white-space: pre-wrap;">\t</span>';

describe('the meaning of a paste', () => {
  // The plain text is what a program would put beside the HTML.
  const cases: Record<string, [html: string, plain: string, meant: string]> = {
    'the font Symbol': [
      `<p class=MsoNormal>50 ${font('Symbol', 'm')}g ${font('"Symbol"', '³')} ${font('Symbol', '\uf061\uf06d')}</p>`,
      '50 mg ³ am',
      '50 µg ≥ αμ',
    ],
    Wingdings: [
      `<font face="Wingdings">üû</font> ${font('Wingdings', 'J<span style="font-family:Arial">J</span>')} ${font('"Wingdings 2"', 'P')}`,
      'üû JJ P',
      '✓✗ ☺J ✓',
    ],
    'a font that is only called so': [font('"Segoe UI Symbol"', 'mg'), 'mg', 'mg'],
    KaTeX: [
      `So <span class="katex"><span class="katex-mathml">${annotated}</span><span class="katex-html" aria-hidden="true">E=mc2</span></span>.`,
      'So E=mc2E=mc2.',
      'So E=mc^2.',
    ],
    'MathJax 3': [
      `<mjx-container><svg width="9ex"><path/></svg><mjx-assistive-mml>${mathml}</mjx-assistive-mml></mjx-container>`,
      'E=mc2',
      'E=mc²',
    ],
    'MathJax 2': [
      `<span class="MathJax_Preview">x</span><span class="MathJax"><nobr>E=mc2</nobr>${mathml}</span><script type="math/tex">E=mc^2</script>`,
      'E=mc2',
      'E=mc^2',
    ],
    MediaWiki: [
      `<span class="mwe-math-element"><span style="display:none">${annotated.replace('E=mc^2', '{\\displaystyle E=mc^2}')}</span><img src="https://a.example/f.svg" alt="x"></span>`,
      'x',
      'E=mc^2',
    ],
    MathML: [
      '<math><mn>2</mn><mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><msqrt><msub><mi>x</mi><mn>0</mn></msub></msqrt></mfrac></math>',
      '2a+1x0',
      '2((a+1)/(√(x₀)))',
    ],
    players: [
      '<video><source src="https://a.example/v.mp4">No video</video><embed src="https://a.example/e">',
      'x',
      'https://a.example/v.mp4\nhttps://a.example/e',
    ],
  };
  for (const [name, [html, text, meant]] of Object.entries(cases)) {
    for (const policy of ['text', 'formatted'] as const) {
      it(`survives ${name}, as ${policy}`, async () => {
        const { text: result, told } = await pasted({ html, text }, policy);
        expect([result, told]).toEqual([meant, '']);
      });
    }
  }

  for (const [html, meant] of [
    ['10<sup>3</sup> and 10<sup>−<b>12</b></sup>', '10³ and 10⁻¹²'],
    ['$25<sup><a href="#n">1</a></sup>, $30<sup>[2]</sup>, $5<sup>a</sup>', '$25¹, $30[2], $5^a'],
    [
      'H<span style="vertical-align:sub">2</span>O, 2<sup>n+1</sup>, 10<sup>1.5</sup>',
      'H₂O, 2^(n+1), 10^(1.5)',
    ],
    ['21<sup>st</sup>, Acme<sup>®</sup>', '21st, Acme®'],
  ]) {
    it(`writes ${html} as text`, async () =>
      expect((await pasted({ html, text: html.replace(/<[^>]*>/g, '') }, 'text')).text).toBe(
        meant,
      ));
  }

  it('writes a power as text where the editor has no such format', async () =>
    expect((await opened('<p>10<sup>3</sup></p>', ['bold'])).html).toBe('<p>10³</p>'));

  it("keeps a program's own text where nothing is wrong with it", async () => {
    const html = `${wordItem(1, '·', 'a')}<p>1<sup>st</sup></p>`;
    expect(await pasted({ html, text: '*\ta\n1st' }, 'text')).toEqual(
      jasmine.objectContaining({ text: '*\ta\n1st', told: '' }),
    );
  });

  const formatted: Record<string, [given: string, result: string]> = {
    'a flex row': [
      '<div style="display:flex"><span>Qty</span><span>2</span><b>15.00</b></div>',
      `<p>Qty${tab}2${tab}<strong>15.00</strong></p>`,
    ],
    'a grid': [
      '<div style="display:grid;grid-template-columns:1fr minmax(0, 1fr)"><a>a</a><a>b</a><a>c</a><a>d</a></div>',
      `<p>a${tab}b<br>c${tab}d</p>`,
    ],
    'a font with code in its name': [
      '<div style="white-space:pre-wrap;font-family:Lucida Sans Unicode, Monotype Corsiva">a</div>',
      '<p>a</p>',
    ],
    'bare items': [
      '<li>a<ol><li>b</li></ol></li>\n<ul><li>c</li></ul><li>d</li>',
      '<ul><li>a<ol><li>b</li></ol><ul><li>c</li></ul></li><li>d</li></ul>',
    ],
    'bytes after the end': ['<html><body><p>a</p></body></html>\r\n\0ÿold</p></html>x', '<p>a</p>'],
    'text after the end': ['<html><body>a</body></html>ÿ\u0001', '<p>a</p>'],
    'a byte-order mark': ['\ufeff<p>a</p>', '<p>a</p>'],
    'the header of Windows': [
      'Version:0.9\r\nStartHTML:0000105\r\nSourceURL:https://a.example/\r\n<html><body>a</body></html>',
      '<p>a</p>',
    ],
    'icons, emoji and a counting pixel': [
      '<a href="https://a.example/"><svg viewBox="0 0 16 16"><path/></svg>a</a> <svg width="16" aria-label="Yes"><path/></svg> <img alt="🎉" src="/e.png"><img width=1 height=1 src="/t">',
      '<p><a href="https://a.example/">a</a> Yes 🎉</p>',
    ],
    'the controls of a form': [
      '<input type=checkbox checked>a <input value=b> <select><option>x<option selected>c</select><input type=password value=d>',
      '<p>☑ a b c</p>',
    ],
    'names that shadow the DOM': [
      '<img name=createElement width=1><form><input name=firstChild value=a><input name=nextSibling></form><li>b</li>',
      '<p>a</p><ul><li>b</li></ul>',
    ],
    'the tabs, notes and comments of LibreOffice': [
      '<meta name="generator" content="LibreOffice 7"><p>\n\ta\tb\nc</p><div><p>\n\t<a class="sdfootnotesym">1</a>2<a class="comment-indicator"></a><comment>x</comment></p></div>',
      `<p>${tab}a${tab}b c</p><p>1 2</p>`,
    ],
    'the letters of Word': [
      ['h)', 'i)', 'j)'].map((marker) => wordItem(1, marker, 'x')).join('') +
        ['i.', 'ii.'].map((marker) => wordItem(2, marker, 'y')).join(''),
      '<ol start="8" type="a"><li>x</li><li>x</li><li>x<ol type="i"><li>y</li><li>y</li></ol></li></ol>',
    ],
    'a letter that only its rule tells from a Roman number': [
      `<style>@list l0:level1 {mso-level-number-format:roman-upper} @list l1:level1 {mso-level-number-format:alpha-lower}</style>${wordItem(1, 'C.', 'x')}${wordItem(1, '(i)', 'y', 1)}`,
      '<ol start="100" type="I"><li>x</li></ol><ol start="9" type="a"><li>y</li></ol>',
    ],
    'a list of Word that counts on, and one that starts again': [
      `${wordItem(1, '5.', 'a')}<p>b</p>${wordItem(1, '6.', 'c')}${wordItem(1, '1.', 'd', 1)}`,
      '<ol start="5"><li>a</li></ol><p>b</p><ol start="6"><li>c</li></ol><ol><li>d</li></ol>',
    ],
    'clauses such as 2.1': [
      wordItem(1, '2.', 'a') + wordItem(2, '2.1.', 'b') + wordItem(3, '2.1.3', 'c'),
      '<ol start="2"><li>a<ol class="intake-legal"><li>b<ol start="3" class="intake-legal"><li>c</li></ol></li></ol></li></ol>',
    ],
    'numbers that no list can show': [
      wordItem(1, '1.2', 'Scope').replace(/(<\/?)p\b/g, '$1h2') +
        wordItem(3, '1.2.3', 'a') +
        wordItem(1, 'Article IV.', 'b', 1) +
        wordItem(1, 'б)', 'c', 2),
      '<h2>1.2 Scope</h2><p>1.2.3 a</p><p>Article IV. b</p><p>б) c</p>',
    ],
    'a marker with only its condition, and a picture for a bullet': [
      wordItem(1, 'b.', 'a').replace('mso-list:Ignore', '') +
        wordItem(1, '<img src="file:///b.gif" alt="*">', 'b', 1),
      '<ol start="2" type="a"><li>a</li></ol><ul><li>b</li></ul>',
    ],
    'a list in a cell of Word, and the cells that only align it': [
      `<table><tr><td>${wordItem(1, '3.', 'a')}<td width=0 height=9></td></tr><tr height=0><td width=9></td></tr></table>`,
      '<table><tbody><tr><td><ol start="3"><li>a</li></ol></td></tr></tbody></table><p><br></p>',
    ],
    'the comments of Word': [
      "<p class=MsoNormal>a<![if !supportAnnotations]><a class=msocomanchor href='#_msocom_1'>[A1]</a><![endif]></p><div style='mso-element:comment-list'>secret</div>",
      '<p>a</p>',
    ],
  };
  for (const [name, [html, result]] of Object.entries(formatted)) {
    it(`reads ${name}, with no notice`, async () => {
      const { html: value, told } = await pasted({ html });
      expect([value, told]).toEqual([result, '']);
    });
  }

  it('drops a byte-order mark before text', async () =>
    expect((await pasted({ text: '\ufeffa' }, 'text')).html).toBe('<p>a</p>'));

  it('inserts no picture of empty cells', async () => {
    const content = {
      html: '<table><tr><td><br></td></tr></table>',
      files: [fileWith(pngBytes('a'), 'image.png')],
    };
    expect((await pasted(content, 'text')).html).toBeNull();
  });
});

describe('a loss', () => {
  const cases: Record<string, [html: string, named: RegExp]> = {
    'a drawing': [chart + '<canvas></canvas>', /: 2 drawings\.$/],
    'a player with no address': [
      '<video src="blob:https://a.example/1"></video>',
      /: a video or audio player\.$/,
    ],
    'a formula with no text': [
      '<mjx-container><svg width="9ex"><path/></svg></mjx-container>',
      /: a formula\.$/,
    ],
    'an element that only its page knows': [
      '<model-viewer src="a.glb"></model-viewer>',
      /: an embedded object\.$/,
    ],
    'a symbol with no character': [font('Wingdings', 'ÿ'), /: a symbol\.$/],
    'text that cleaning takes': [
      '<xmp>Keep this <b>safe</xmp>',
      /: the text “Keep this <b>safe”\.$/,
    ],
  };
  for (const [name, [given, named]] of Object.entries(cases)) {
    it(`of ${name} is named, pasted or written`, async () => {
      const html = `<p>a</p>${given}`;
      expect((await pasted({ html })).told).toMatch(named);
      expect((await opened(html)).told).toMatch(named);
    });
  }

  it('is told under the text policy too', async () =>
    expect(
      (await pasted({ html: `a${chart}<img src="${png('a')}">`, text: 'a' }, 'text')).told,
    ).toMatch(/a drawing.*One image/));

  it('is not looked for past the limits, and the person hears that', async () => {
    const { text, told } = await pasted(
      { html: `${'<div>'.repeat(5000)}10<sup>3</sup>`, text: '103' },
      'text',
    );
    expect([text, told]).toEqual(['103', jasmine.stringMatching(/^Only the plain text/)]);
  });

  it('stays on show through typing, until it is dismissed', async () => {
    const { element, type, click, fixture, quill } = await openEditor(`<p>a</p>${chart}`);
    const count = async () => (
      await fixture.whenStable(),
      element.querySelectorAll('.intake-notice').length
    );
    quill.focus();
    type('b');
    expect(await count()).toBe(1);
    click('Dismiss');
    expect(await count()).toBe(0);
  });
});

describe('a value that another tool stored', () => {
  const cases: Record<string, [given: string, result: string]> = {
    'plain text': [
      '\ufeffone\r\n\r\n  if a<b then stop\n',
      '<p>one</p><p><br></p><p>&nbsp; if a&lt;b then stop</p>',
    ],
    'text that looks like tags': [
      'a<b and c>d, <ada@a.example>, ?x&copy=1 &amp; more',
      '<p>a&lt;b and c&gt;d, &lt;ada@a.example&gt;, ?x&amp;copy=1 &amp; more</p>',
    ],
    'a bare less-than sign in HTML': [
      '\ufeff<p>if a<b then stop</p>',
      '<p>if a&lt;b then stop</p>',
    ],
    'HTML with no end tag': ['a<br>b', '<p>a<br>b</p>'],
    'a figure of CKEditor': [
      '<figure class="image image_resized image-style-side" style="width:25%;"><img src="/a.png"><figcaption>c</figcaption></figure>',
      '<figure style="float: right; width: 25%;"><img src="/a.png"><figcaption>c</figcaption></figure>',
    ],
    'an oembed': [
      '<figure class="media"><oembed url="https://a.example/v"></oembed></figure>',
      '<figure><a href="https://a.example/v">https://a.example/v</a></figure>',
    ],
    'a video of TinyMCE': [
      '<p><video controls><source src="/v.mp4"></video></p>',
      '<p><a href="/v.mp4">/v.mp4</a></p>',
    ],
    'a centred and a floated image': [
      '<p><img style="display: block; margin-left: auto; margin-right: auto;" src="/a.png"></p><p><img style="float:left" src="/a.png">a</p>',
      '<p class="ql-align-center"><img src="/a.png"></p><p><img src="/a.png" style="float: left;">a</p>',
    ],
  };
  for (const [name, [value, html]] of Object.entries(cases))
    it(`opens: ${name}`, async () => expect(await opened(value)).toEqual({ html, told: '' }));

  it("opens with Quill 1's list of formats", async () => {
    const warn = spyOn(console, 'warn');
    expect(await opened('<ul><li><b>a</b></li></ul>', ['bullet', 'width'])).toEqual({
      html: '<ul><li>a</li></ul>',
      told: '',
    });
    expect(warn.calls.allArgs()).toEqual([
      ['intake-editor: Quill has no format named width.'],
      [jasmine.stringContaining('drops this markup from the value: {"elements":["b"]}')],
    ]);
  });
});
