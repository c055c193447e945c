import { valueOfPaste, valueOfWrite } from '../fixtures/sources.fixture';

const mark = '<!-- notionvc: 1 -->';
const [start, end] = ['&lt;aside&gt;', '&lt;/aside&gt;'];
const done = '<li data-list="checked">a</li>';
const open = '<li data-list="unchecked">b</li>';

describe('a paste from Notion', () => {
  const cases: Record<string, [given: string, result: string]> = {
    'to-dos': ['<ul>\n<li>[x]  a</li>\n<li>[ ]  b</li>\n</ul>', `<ul>${done}${open}</ul>`],
    'nested to-dos in paragraphs': [
      '<ul><li>\n<p>[X] <b>a</b></p><ul><li>[ ] b</li></ul></li></ul>',
      `<ul><li data-list="checked"><strong>a</strong><ul>${open}</ul></li></ul>`,
    ],
    'a to-do among bullets': [
      `<ul><li>[x] a</li><li>c</li></ul>${mark}`,
      `<ul>${done}<li>c</li></ul>`,
    ],
    'the to-dos of an exported page': [
      '<ul><li><div class="checkbox checkbox-on"></div> a</li></ul><ul><li><div class="checkbox checkbox-off"></div> b</li></ul>',
      `<ul>${done}${open}</ul>`,
    ],
    'a callout': [
      `<p>${start}\n💡 a <b>b</b></p>\n<p>${end}</p><p>c</p>`,
      '<blockquote>💡 a <strong>b</strong></blockquote><p>c</p>',
    ],
    'a callout of several blocks, with its icon apart': [
      `<p>${start}\n⚠️</p><p>a</p><ul><li>[ ] b\n${end}</li></ul>`,
      `<blockquote><p>⚠️ a</p><ul>${open}</ul></blockquote>`,
    ],
    'a callout with a picture for an icon': [
      `<p>${start}\n&lt;img src="/icons/a.svg" width="40px" /&gt; a</p><p>${end}</p>`,
      '<blockquote>a</blockquote>',
    ],
    'a callout of one paragraph': [`<p>${start}<br>a<br>${end}</p>`, '<blockquote>a</blockquote>'],
    'a callout in a callout': [
      `<p>${start}</p><p>a</p><p>${start}</p><p>b</p><p>${end}</p><p>${end}</p>`,
      '<blockquote><p>a</p><blockquote>b</blockquote></blockquote>',
    ],
  };
  for (const [name, [html, result]] of Object.entries(cases))
    it(`keeps ${name}`, async () => expect(await valueOfPaste(html)).toBe(result));

  const ordinary: Record<string, string> = {
    'brackets among ordinary bullets': '<ul><li>[x] is a list</li><li>y is not</li></ul>',
    'brackets in code or in a word': '<ul><li><code>[ ] a</code></li><li>[ ]b</li></ul>',
    'a sentence about the tag': `<p>${start} ends with ${end}</p>`,
    'a tag that is not closed': `<p>${start}</p><p>a</p><p><code>${end}</code></p>`,
    'a block of code': `<pre data-language="html">\n${start}\n💡\n${end}\n</pre>`,
  };
  for (const [name, html] of Object.entries(ordinary))
    it(`is not seen in ${name}`, async () => expect(await valueOfPaste(html)).toBe(html));

  it('is not seen in the paragraphs of a page about HTML', async () =>
    expect(await valueOfPaste(`<p class="x">${start}</p><p class="x">${end}</p>`)).toBe(
      `<p>${start}</p><p>${end}</p>`,
    ));

  it('nests callouts no deeper than a document can', async () => {
    const html = `<p>${start}</p>`.repeat(45) + `<p>${end}</p>`.repeat(45);
    expect((await valueOfPaste(html))!.split(start).length - 1).toBe(5);
  });

  it('is not looked for in a written value', async () => {
    const html = `<ul><li>[x] a</li></ul><p>${start}</p><p>b</p><p>${end}</p>`;
    expect(await valueOfWrite(html)).toBe(html);
  });
});
