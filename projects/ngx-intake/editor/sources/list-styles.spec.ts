import { valueOfPaste, valueOfWrite } from '../fixtures/sources.fixture';

const items = '<li>a</li><li>b</li>';
const list = (tag: string, style: string): string => `<${tag} style="${style}">${items}</${tag}>`;
const [bullets, numbers, paragraphs] = [
  `<ul>${items}</ul>`,
  `<ol>${items}</ol>`,
  '<p>a</p><p>b</p>',
];

describe('the style of a list', () => {
  const cases: Record<string, [given: string, result: string]> = {
    'numbers a ul': [list('ul', 'list-style-type:decimal'), numbers],
    'gives a ul letters, in the shorthand': [
      list('ul', 'list-style:outside none upper-alpha'),
      `<ol type="A">${items}</ol>`,
    ],
    'numbers a ul in another script': [list('ul', 'list-style-type:hebrew'), numbers],
    'gives an ol bullets': [list('ol', 'list-style:square inside'), bullets],
    'gives an ol a dash': [list('ol', "list-style-type:'– '"), bullets],
    'gives an ol a picture': [list('ol', 'list-style:none url(dot.png)'), bullets],
    'takes the numbers off an ol': [list('ol', 'list-style:none outside none'), paragraphs],
    'gives an ol empty markers': [list('ol', "list-style-type:''"), paragraphs],
    'is the later of two declarations': [
      list('ul', 'list-style-type:disc;list-style:decimal'),
      numbers,
    ],
    'is left to the tag if it is unknown': [
      list('ul', 'list-style-type:hyphen') + list('ol', 'list-style-type:var(--steps)'),
      bullets + numbers,
    ],
    'yields to that of an item': [
      '<ol style="list-style:none"><li style="list-style:lower-roman">a<li style="list-style:disc">b</ol>',
      '<ol type="i"><li>a</li></ol><ul><li>b</li></ul>',
    ],
    'counts an item that shows no number': [
      '<ol><li>a<li style="list-style:none">b<li style="list-style:disc">c<li>d</ol>',
      '<ol><li>a</li></ol><p>b</p><ul><li>c</li></ul><ol start="4"><li>d</li></ol>',
    ],
    'does not reach a nested list': [
      `<ul style="list-style:decimal"><li>c${bullets}</ul>`,
      `<ol><li>c${bullets}</li></ol>`,
    ],
    'indents unmarked sub-items': [
      '<ol style="list-style:none"><li>(1) a<ol style="list-style:none"><li>(i) b</ol><li>(2) c</ol>',
      '<p>(1) a</p><p class="ql-indent-1">(i) b</p><p>(2) c</p>',
    ],
    'keeps unmarked sub-items in their item': [
      `<ol><li>c${list('ol', 'list-style:none')}<li>d</ol>`,
      `<ol><li><p>c</p>${paragraphs}</li><li>d</li></ol>`,
    ],
    'leaves a menu a list': [list('ul', 'list-style:none'), bullets],
    'keeps the numbers that a page draws itself': [
      `${list('ol', 'list-style:none;counter-reset:step 0')}<p>c</p><ol><li style="list-style:none;counter-increment:step 1">d</ol><p>e</p><ol data-stringify-type="ordered-list" style="list-style-type:none">${items}</ol>`,
      `${numbers}<p>c</p><ol><li>d</li></ol><p>e</p>${numbers}`,
    ],
    'yields to a check box and to the kind that Quill states': [
      '<ol style="list-style:none"><li><input type=checkbox checked>a<li data-list="unchecked">b<li data-list="ordered">c</ol>',
      '<ul><li data-list="checked">a</li><li data-list="unchecked">b</li></ul><ol><li>c</li></ol>',
    ],
    'makes no item of an unmarked wrapper': [
      `<ol><li>c</li><li style="list-style-type:none">${numbers}</li></ol>`,
      `<ol><li>c${numbers}</li></ol>`,
    ],
  };
  for (const [name, [html, result]] of Object.entries(cases)) {
    it(`${name}, pasted or written`, async () => {
      expect(await valueOfPaste(html)).toBe(result);
      expect(await valueOfWrite(html)).toBe(result);
    });
  }

  it('keeps a skipped level that has no marker', async () =>
    expect(await valueOfWrite(`<ol><li style="list-style-type:none">${numbers}</li></ol>`)).toBe(
      `<ol><li style="list-style-type: none;">${numbers}</li></ol>`,
    ));

  it('is read from a style sheet', async () => {
    const sheet = '<style>.steps{list-style:decimal} ol.bare{list-style-type:none}</style>';
    expect(
      await valueOfPaste(`${sheet}<ul class=steps>${items}</ul><ol class=bare>${items}</ol>`),
    ).toBe(numbers + paragraphs);
  });

  it('keeps the numbers that a style sheet draws', async () => {
    const sheet = '<style>.n{list-style:none} .n > li::before{content:counter(n) ". "}</style>';
    expect(await valueOfPaste(`${sheet}<ol class=n>${items}</ol>`)).toBe(numbers);
  });
});
