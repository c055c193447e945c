import type { TestClipboard } from '../../testing/test-clipboard';
import { brief, openEditor } from '../fixtures/editor.fixture';
import { fileWith, png, pngBytes } from '../fixtures/images.fixture';
import {
  floatingShape,
  inlinePicture,
  pict,
  rtf,
  wordImage,
  wordItem,
} from '../fixtures/office.fixture';

async function pasted(content: TestClipboard) {
  const { paste, control, reports } = await openEditor(null, { policy: 'formatted' });
  await paste(content);
  return {
    html: brief(control.value),
    restored: reports[0]?.imagesRestored,
    lost: reports[0]?.imagesLost,
  };
}

const table = (...rows: string[][]) =>
  `<table><tbody>${rows.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('')}</tbody></table><p><br></p>`;
const code = (text: string) => `<pre data-language="plain">\n${text}\n</pre>`;
const mono = 'font-family: Consolas, monospace; white-space: pre';

describe('formatted content from outside', () => {
  const cases: Record<string, [given: string, result: string]> = {
    'headings, emphasis and links': [
      '<h2 style="font-weight:600">T</h2>\n<p>a\n <i>b</i> <span style="font-weight:700;text-decoration:line-through solid">c</span><span>&nbsp;</span><a href="https://a.example/" style="color:#00e;text-decoration:underline">d</a> <a href="#n">e</a></p>',
      '<h2>T</h2><p>a <em>b</em> <strong><s>c</s></strong> <a href="https://a.example/">d</a> e</p>',
    ],
    'blank lines, and no line for an empty paragraph': [
      '<p>a</p><p></p><p>&nbsp;</p><div><br></div>b<br><br>c<br>',
      '<p>a</p><p><br></p><p><br></p><p>b</p><p><br></p><p>c</p>',
    ],
    'elements that look alike, each by its own content and place': [
      '<p><span style="font-weight:700">a</span> <span style="font-weight:400">b</span> <i><span style="font-weight:700">c</span></i> <span style="font-weight:700">d</span> <span class="font-weight:700">e</span></p>' +
        '<pre class="x"><code class="language-c">f</code></pre><pre class="x"><code class="language-go">g</code></pre>',
      '<p><strong>a</strong> b <strong><em>c</em></strong> <strong>d</strong> e</p><pre data-language="c">\nf\n</pre><pre data-language="go">\ng\n</pre>',
    ],
    'hidden text': [
      '<p>a<span style="display:none">b</span><span hidden>c</span></p><title>t</title>',
      '<p>a</p>',
    ],
    'a quote of paragraphs': [
      '<blockquote><p>a</p><p>b</p></blockquote>',
      '<blockquote><p>a</p><p>b</p></blockquote>',
    ],
    'lists nested either way': [
      '<ol><li><p>a</p><p>b</p><ul><li>c</li></ul></li><ul><li>d</li></ul><li>e</ol>',
      '<ol><li><p>a</p><p>b</p><ul><li>c</li><li>d</li></ul></li><li>e</li></ol>',
    ],
    'a task list': [
      '<ul><li><input type=checkbox checked> a</li><li><input type=checkbox> b</li></ul>',
      '<ul><li data-list="checked">a</li><li data-list="unchecked">b</li></ul>',
    ],
    'header cells and cells of several lines': [
      '<table><thead><tr><th>a<th>b<tbody><tr><td><p>c<p>d<td>e<br>f<ul><li>g</ul></table>',
      table(['<p>c</p><p>d</p>', '<p>e<br>f</p><ul><li>g</li></ul>']).replace(
        '<tbody>',
        '<thead><tr><th>a</th><th>b</th></tr></thead><tbody>',
      ),
    ],
    'merged cells': [
      '<table><tr><td rowspan=2>a<td colspan=2>b<td>c<tr><td>d<td>e<td>f<tr><td>g</table>',
      table(['a', 'b', 'c'], ['d', 'e', 'f'], ['g', '', '', ''])
        .replace('>a', ' rowspan="2">a')
        .replace('>b', ' colspan="2">b'),
    ],
    'rows with no table': ['<tr><td>a</td><td>b</td></tr>', table(['a', 'b'])],
    'a single cell': ['<table><tr><td>42</td></tr></table>', '<p>42</p>'],
    'formats in a style sheet': [
      '<style><!-- td{color:black} .x{font-weight:700} @media print{.y{font-style:italic}} --></style><table><tr><td class=x>a<td class=y>b</table>',
      table(['<strong>a</strong>', 'b']),
    ],
    'the wrapper of Google Docs': [
      '<b style="font-weight:normal" id="docs-internal-guid-1"><p><span style="color:#000000;white-space:pre-wrap">a  b</span></p></b>',
      '<p>a&nbsp; b</p>',
    ],
    'the code of an editor': [
      `<div style="color:#ccc;background:#111;${mono}"><div><span style="color:#59d">if</span></div><br><div>&nbsp;&nbsp;\tx</div></div>`,
      code('if\n\n  \tx'),
    ],
    'code in a table with line numbers': [
      `<table><tr><td>1<td style="${mono}">a<tr><td>2<td style="${mono}"><tr><td>3<td style="${mono}">  b</table>`,
      code('a\n\n  b'),
    ],
    'code in a list': [
      '<ul><li>a<pre>b\n c</pre></li></ul>',
      `<ul><li><p>a</p>${code('b\n c')}</li></ul>`,
    ],
    'the fonts and colours of a page': [
      '<p style="color:#036;background:#fdf6e3;font-family:serif;font-size:32px;orphans:2">plain text <span style="color:red">red</span></p>',
      '<p>plain text <span style="color: rgb(255, 0, 0);">red</span></p>',
    ],
    'white text, and a highlight': [
      '<p><font color=white>a</font><span style="background:yellow">b</span></p>',
      '<p>a<span style="background-color: rgb(255, 255, 0); color: rgb(0, 0, 0);">b</span></p>',
    ],
    'a frame': [
      '<iframe class="ql-video" src="https://a.example/v"></iframe>',
      '<p><a href="https://a.example/v">https://a.example/v</a></p>',
    ],
    'the lists of Word': [
      `<style>@list l0:level2 {mso-level-number-format:bullet;}</style>${wordItem(1, '1.', 'a')}${wordItem(2, 'o', 'b')}${wordItem(1, '·', 'c', 1)}`,
      '<ol><li>a<ul><li>b</li></ul></li></ol><ul><li>c</li></ul>',
    ],
    'the table that Word places a picture with': [
      "<p class=MsoNormal>a</p><span style='mso-ignore:vglayout'><table><tr><td></td><td></td></tr><tr><td></td><td>b</td></tr></table></span>",
      '<p>a</p><p>b</p>',
    ],
    'the tabs and blank lines of Word': [
      "<p class=MsoNormal>a<span style='mso-tab-count:1'>&nbsp;&nbsp; </span>b</p><p class=MsoNormal><o:p>&nbsp;</o:p></p><p>c</p>",
      '<p>a<span style="white-space: pre-wrap;">\t</span>b</p><p><br></p><p>c</p>',
    ],
  };
  for (const [name, [html, result]] of Object.entries(cases))
    it(`reads ${name}`, async () => expect((await pasted({ html })).html).toBe(result));
});

describe('images that Office left in the RTF', () => {
  const [a, b] = [pngBytes('a'), pngBytes('b')];
  const img = (mark: string, more = '') => `<img src="${png(mark)}"${more}>`;
  const file = (name: string) => `<img src="file:///t/${name}.png">`;

  it('go to their places by id, past a drawing, with alt text, size and link', async () => {
    const html = `<p>${wordImage('A', 'i1025', { more: 'alt="first" width=5' })}${wordImage('D', 's1026', { drawing: true })}<a href="https://a.example/">${wordImage('B', 's1027')}</a></p>`;
    expect(
      await pasted({ html, rtf: rtf(floatingShape(b, 1027), inlinePicture(a, 1025)) }),
    ).toEqual({
      html: `<p>${img('a', ' alt="first" width="5"')}<a href="https://a.example/">${img('b')}</a></p>`,
      restored: 2,
      lost: 1,
    });
  });

  it('go by order where there are no ids', async () => {
    const html = `<p>${file('1')}<img src="https://127.0.0.1:1/w.png">${file('2')}${file('1')}</p>`;
    expect((await pasted({ html, rtf: rtf(pict(a), pict(b), pict(a)) })).html).toBe(
      `<p>${img('a')}<img src="https://127.0.0.1:1/w.png">${img('b')}${img('a')}</p>`,
    );
  });

  it('are found when Word wrote only VML', async () => {
    const html = '<p><v:shape id="_x0000_i1025"><v:imagedata src="file:///t/1.png"/></v:shape></p>';
    expect((await pasted({ html, rtf: rtf(inlinePicture(a, 1025)) })).html).toBe(
      `<p>${img('a')}</p>`,
    );
  });

  const uncertain: Record<string, [string, string]> = {
    'a picture is missing': [file('1') + file('2'), rtf(pict(a))],
    'there is a picture too many': [file('1') + file('2'), rtf(pict(a), pict(b), pict(b))],
    'one file would be two pictures': [file('1') + file('1'), rtf(pict(a), pict(b))],
    'they are metafiles': [file('1') + file('2'), rtf(pict('\x01\0\0\0EMF'), pict('\x01\0\t\0'))],
    'there is no RTF': [file('1') + file('2'), ''],
  };
  for (const [name, [images, source]] of Object.entries(uncertain)) {
    it(`are left out and counted when ${name}`, async () => {
      expect(await pasted({ html: `<p>x${images}</p>`, rtf: source })).toEqual({
        html: '<p>x</p>',
        restored: 0,
        lost: 2,
      });
    });
  }

  it('keep their places beside a metafile', async () => {
    expect(
      await pasted({
        html: `<p>${file('1')}x${file('2')}</p>`,
        rtf: rtf(pict('\x01\0\t\0'), pict(b)),
      }),
    ).toEqual({ html: `<p>x${img('b')}</p>`, restored: 1, lost: 1 });
  });

  it('come from blob addresses in Safari', async () => {
    const html = `<p><img src="${URL.createObjectURL(fileWith(a, 'a'))}"><img src="blob:${location.origin}/gone"></p>`;
    expect(await pasted({ html })).toEqual({ html: `<p>${img('a')}</p>`, restored: 1, lost: 1 });
  });
});
