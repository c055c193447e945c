import { TestBed } from '@angular/core/testing';
import { ClipboardService } from 'ngx-intake/editor';
import { brief } from '../fixtures/editor.fixture';
import { png } from '../fixtures/images.fixture';
import { figure, openAt, pre, rows, showAt } from '../fixtures/marked-html.fixture';

const img = `<img src="${png('a')}">`;
const items = (...all: string[]) => all.map((item) => `<li>${item}</li>`).join('');
const ul = (...all: string[]) => `<ul>${items(...all)}</ul>`;
const ol = (...all: string[]) => `<ol>${items(...all)}</ol>`;
const from = (start: number, ...all: string[]) => `<ol start="${start}">${items(...all)}</ol>`;
const task = (state: string, text: string) => `<li data-list="${state}">${text}</li>`;
const plain = (html: string) => html.replace(/[|[\]]/g, '');

describe('a cut', () => {
  const cuts: Record<string, [given: string, left: string]> = {
    'a heading above a numbered list': [`<h2>[a</h2>${ol(']b', 'c')}`, ol('b', 'c')],
    'the words of that heading': [`<h2>[a]</h2>${ol('b', 'c')}`, ol('b', 'c')],
    'a paragraph above code': [`<p>[<strong>a</strong></p>${pre(']b')}`, pre('b')],
    'from a heading into a paragraph': ['<h2>a[b</h2><p id="x">c]d</p>', '<h2 id="x">ad</h2>'],
    'from a paragraph into code': [`<p>a[b</p>${pre('c]d')}`, `<p>a</p>${pre('d')}`],
    'the last item': [ul('a', '[b]'), ul('a')],
    'the parent of sub-items': [ol('a', `[b${ol(']c')}`), ol(`a${ol('c')}`)],
    'a first item with sub-items': [ol(`[a]${ol('b', 'c')}`, 'd'), ol('b', 'c', 'd')],
    'the text of an item that begins with its sub-items': [
      ul('a', `${ol('b')}<p>[c]</p>`),
      ul(`a${ol('b')}`),
    ],
    'a paragraph between two lists': [`${ol('a')}<p>[b]</p>${ol('c')}`, ol('a') + ol('c')],
    'a paragraph between two code blocks': [
      `${pre('a')}<p>[b]</p>${pre('c')}`,
      pre('a') + pre('c'),
    ],
    'a paragraph above an empty one': ['<p>a</p><p>[b]</p><p><br></p>', '<p>a</p><p><br></p>'],
    'a paragraph above a table': [`<p>a</p><p>[b</p>${rows(']c/ d')}`, `<p>a</p>${rows('c/ d')}`],
    'a column': [rows('a/ [b/ c', 'd/ e]/ f'), rows('a/ / c', 'd/ / f')],
    'a row': [rows('a/ b', '[c/ d]', 'e/ f'), rows('a/ b', 'e/ f')],
    'the last row': [rows('a/ b', '[c/ d]'), rows('a/ b')],
    'a row above an empty one': [rows('[a/ b]', '/ '), rows('/ ')],
    'a table': [`<p>a</p>${rows('[b/ c]')}`, '<p>a</p>'],
    'a table with a caption': [
      `<p>a</p>${rows('[b/ c]').replace('>', '><caption>d</caption>')}`,
      '<p>a</p>',
    ],
    'out of a table': [`${rows('a/ b', 'c/ d[e')}<p>f]g</p>`, `${rows('a/ b')}<p>g</p>`],
    'a picture with a caption': [`<p>a</p>${figure(`[${img}]`, 'b')}<p>c</p>`, '<p>a</p><p>c</p>'],
    'a caption': [figure(img, '[a]'), figure(img, '<br>')],
  };
  for (const [name, [given, left]] of Object.entries(cuts))
    it(`of ${name} leaves no shell, and its paste gives the document back`, async () => {
      const { control, fire } = await openAt(given);
      const copied = fire('cut');
      expect(brief(control.value)).toBe(left);
      fire('paste', copied);
      expect(brief(control.value)).toBe(plain(given));
    });

  it('goes back in another tab too', async () => {
    const given = `<h2>a[b</h2>${ol('c]d', 'e')}`;
    const { control, fire } = await openAt(given);
    const copied = fire('cut');
    TestBed.inject(ClipboardService).clear();
    fire('paste', copied);
    expect(control.value).toBe(plain(given));
  });

  it('of a word that was double-clicked leaves its line', async () => {
    const { control, fire, quill } = await openAt(ul('[a]', 'b'));
    quill.root.dispatchEvent(new MouseEvent('click', { detail: 2 }));
    fire('cut');
    expect(brief(control.value)).toBe(ul('<br>', 'b'));
  });
});

describe('a paste elsewhere', () => {
  type Move = [how: 'cut' | 'copy', source: string, target: string, result: string];
  const merged = '<td colspan="2" style="background-color: #ffee00;">';
  const moves: Record<string, Move> = {
    'puts an item before the first': ['cut', ul('a', '[d]'), ul('|a', 'b'), ul('d', 'a', 'b')],
    'puts an item after the last': ['cut', ol('[a]', 'b'), ol('b', 'c|'), ol('b', 'c', 'a')],
    'puts an item after the sub-items of another': [
      'cut',
      ul('[a]', 'b'),
      ul(`b|${ul('c')}`),
      ul(`b${ul('c')}`, 'a'),
    ],
    'keeps copied items off a paragraph': [
      'copy',
      ul('a', '[b', 'c]'),
      '<p>|Outro</p>',
      `${ul('b', 'c')}<p>Outro</p>`,
    ],
    'keeps cut items off a paragraph': [
      'cut',
      ul('a', '[b', 'c]'),
      '<p>|Outro</p>',
      `${ul('b', 'c')}<p>Outro</p>`,
    ],
    'lets a numbered list count on after bullets': [
      'copy',
      ul('[a', 'b]'),
      ol('c|', 'd'),
      ol('c') + ul('a', 'b') + from(2, 'd'),
    ],
    'lets it count on after cut bullets': [
      'cut',
      ul('[a', 'b]', 'x'),
      ol('c', '|d'),
      ol('c') + ul('a', 'b') + from(2, 'd'),
    ],
    'numbers an item as its new list': [
      'cut',
      from(7, '[a]', 'b'),
      `<p>x</p>${from(3, '|c')}`,
      `<p>x</p>${from(3, 'a', 'c')}`,
    ],
    'makes a list of sub-items': [
      'copy',
      ul(`a${ul('[b', 'c]')}`),
      '<p>x</p><p>|</p>',
      `<p>x</p>${ul('b', 'c')}`,
    ],
    'lifts sub-items that lack their parent': [
      'copy',
      ul(`a${ul('[b')}`, 'c]'),
      '<p>x</p><p>|</p>',
      `<p>x</p>${ul('b', 'c')}`,
    ],
    'ticks no lines after a ticked task': [
      'copy',
      '<p>[a</p><p>b</p><p>c]</p>',
      `<ul>${task('checked', 'x|')}</ul>`,
      `<ul>${task('checked', 'xa')}${task('unchecked', 'b')}${task('unchecked', 'c')}</ul>`,
    ],
    'keeps the kind of the text after the caret': [
      'copy',
      '<h2>a[b</h2><p>c]d</p>',
      ul('x|y'),
      ul('xb', 'cy'),
    ],
    'joins copied words to a sentence': ['copy', ul('[Milk]', 'b'), ul('Buy:|'), ul('Buy:Milk')],
    'moves a line of code to the top of its block': [
      'cut',
      pre('a\nb\n[c]'),
      pre('|a\nb'),
      pre('c\na\nb'),
    ],
    'moves a paragraph to the top of its quote': [
      'cut',
      '<blockquote><p>a</p><p>[b]</p></blockquote>',
      '<blockquote>|a</blockquote>',
      '<blockquote><p>b</p><p>a</p></blockquote>',
    ],
    'replaces a line that is selected with its break': [
      'copy',
      '<p>[a]b</p>',
      '<h2>[x</h2><p>]y</p>',
      '<h2>a</h2><p>y</p>',
    ],
    'overwrites cells, with merges and colours, and grows the table': [
      'copy',
      rows(`${merged}[a</td>`, 'b/ c]'),
      rows('w/ x', 'y/ |z'),
      rows('w/ x/ ', `y/ ${merged}a</td>`, '/ b/ c'),
    ],
    'fills an empty last row with two': [
      'copy',
      rows('[a/ b', 'c/ d]', 'e/ f'),
      rows('x/ y', '|/ '),
      rows('x/ y', 'a/ b', 'c/ d'),
    ],
    'does so with cut rows too': [
      'cut',
      rows('[a/ b', 'c/ d]', 'e/ f'),
      rows('x/ y', '|/ '),
      rows('x/ y', 'a/ b', 'c/ d'),
    ],
    'inserts a cut row, and overwrites nothing': [
      'cut',
      rows('a/ b', '[c/ d]'),
      rows('w/ |x', 'y/ z'),
      rows('c/ d', 'w/ x', 'y/ z'),
    ],
    'does so with the rows of a selection that left its table': [
      'cut',
      `${rows('a/ b', 'c/ [d')}<p>]e</p>`,
      rows('|w/ x', 'y/ z'),
      rows('c/ d', 'w/ x', 'y/ z'),
    ],
    'brings no empty figure from a selection that begins after its picture': [
      'copy',
      `<figure>${img}[</figure><p>a]b</p>`,
      '<p>x|y</p>',
      '<p>x</p><p>ay</p>',
    ],
    'keeps a moved row out of the head': [
      'cut',
      rows('a/ b', '[c/ d]'),
      rows('y/ z').replace('>', '><thead><tr><th>|w</th><th>x</th></tr></thead>'),
      rows('c/ d', 'y/ z').replace('>', '><thead><tr><th>w</th><th>x</th></tr></thead>'),
    ],
    'inserts a row below from the end of a row': [
      'cut',
      rows('[a/ b]', 'c/ d'),
      rows('w/ x/ y|'),
      rows('w/ x/ y', 'a/ b/ '),
    ],
    'splits a paragraph for a figure, which keeps its alignment': [
      'cut',
      `<figure class="ql-align-center">[${img}]<figcaption>a</figcaption></figure>`,
      '<p>x|y</p>',
      `<p>x</p><figure class="ql-align-center">${img}<figcaption>a</figcaption></figure><p>y</p>`,
    ],
    'puts a figure beside another': [
      'copy',
      figure(`[${img}]`, 'a'),
      figure(img, 'b|c'),
      figure(img, 'bc') + figure(img, 'a'),
    ],
    'exchanges the picture of a figure': [
      'copy',
      '<p>x[<img src="/b.png">]</p>',
      figure(`[${img}]`, 'a'),
      figure('<img src="/b.png">', 'a'),
    ],
  };
  for (const [name, [how, source, target, result]] of Object.entries(moves))
    it(name, async () => {
      const editor = await openAt(source);
      const copied = editor.fire(how);
      showAt(editor, target);
      await editor.paste(copied);
      expect([brief(editor.control.value), editor.reasons()]).toEqual([result, []]);
    });

  it('ticks no lines of text after a ticked task', async () => {
    const { control, paste } = await openAt(`<ul>${task('checked', 'x|')}</ul>`);
    await paste({ text: '\na' });
    expect(control.value).toBe(`<ul>${task('checked', 'x')}${task('unchecked', 'a')}</ul>`);
  });

  it("keeps a page's items off the text at the caret", async () => {
    const { control, paste } = await openAt(ol('a', '|b'), { policy: 'formatted' });
    await paste({ html: ul('x', 'y') });
    expect(control.value).toBe(ol('a') + ul('x', 'y') + from(2, 'b'));
  });

  it('takes a triple-clicked line for a line, even with no break selected', async () => {
    const editor = await openAt('<h2>[a]</h2><p>b</p>');
    editor.quill.root.dispatchEvent(new MouseEvent('click', { detail: 3 }));
    const copied = editor.fire('copy');
    showAt(editor, '<p>|x</p>');
    await editor.paste(copied);
    expect(editor.control.value).toBe('<h2>a</h2><p>x</p>');
  });
});

describe('a figure', () => {
  const around = (picture: string) => `<p>a</p>${figure(picture, 'b')}<p>c</p>`;
  for (const [picture, key] of [
    [`[${img}]`, 'Delete'],
    [`${img}|`, 'Backspace'],
    [`|${img}`, 'Delete'],
  ] as const)
    it(`goes with its picture, by ${key} at ${picture.replace(img, 'picture')}`, async () => {
      const { control, erase } = await openAt(around(picture));
      erase(key);
      expect(control.value).toBe('<p>a</p><p>c</p>');
    });

  it('gives way to text that is typed over its picture', async () => {
    const { control, type } = await openAt(around(`[${img}]`));
    type('x');
    expect(control.value).toBe('<p>a</p><p>x</p><p>c</p>');
  });
});
