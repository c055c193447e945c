import type { TestClipboard } from '../../testing/test-clipboard';
import { brief, openEditor, type TestEditor } from '../fixtures/editor.fixture';
import { png } from '../fixtures/images.fixture';
import { figure, openAt, pre, rows } from '../fixtures/marked-html.fixture';

const img = `<img src="${png('a')}">`;

/**
 * Performs an action: a key, a button, a method of Quill's table module, `cut` or `paste`. Anything
 * else is typed as text.
 */
function act(editor: TestEditor, step: string, clipboard: { content?: TestClipboard }) {
  if (/^(Shift\+)?(Enter|Backspace|Delete|Arrow\w+)$/.test(step))
    editor.press(step.replace('Shift+', ''), { shiftKey: step.startsWith('Shift') });
  else if (step === 'cut' || step === 'copy') clipboard.content = editor.fire(step);
  else if (step === 'paste') editor.fire('paste', clipboard.content);
  else if (/^(insert|delete)/.test(step)) (editor.quill.getModule('table') as any)[step](1, 2);
  else if (/^[A-Z]/.test(step)) editor.click(step);
  else editor.type(step);
}

const cases: Record<string, Record<string, [given: string, steps: string, result: string]>> = {
  'Shift+Enter': {
    'breaks a paragraph': ['<p>a|b</p>', 'Shift+Enter, x', '<p>a<br>xb</p>'],
    'goes on in the same formats': [
      '<h2><em>a|</em></h2>',
      'Shift+Enter, x',
      '<h2><em>a<br>x</em></h2>',
    ],
    'stays in its item': ['<ul><li>a|</li></ul>', 'Shift+Enter', '<ul><li>a<br><br></li></ul>'],
    'stays in its cell': [rows('a|/ b'), 'Shift+Enter, x', rows('a<br>x/ b')],
    'is a new line in code': [pre('a|b'), 'Shift+Enter', pre('a\nb')],
  },
  Enter: {
    'adds a paragraph to a cell': [rows('a|/ b'), 'Enter, x', rows('<p>a</p><p>x</p>/ b')],
    'adds a paragraph to a quote, and then leaves it': [
      '<blockquote>a|</blockquote>',
      'Enter, b, Enter, Enter, c',
      '<blockquote><p>a</p><p>b</p></blockquote><p>c</p>',
    ],
    'goes on with the numbering': [
      '<ol start="5" type="a"><li>a|</li></ol>',
      'Enter, b',
      '<ol start="5" type="a"><li>a</li><li>b</li></ol>',
    ],
    'leaves a list, whose rest counts on': [
      '<ol start="5"><li>a|</li><li>b</li></ol>',
      'Enter, Enter, x',
      '<ol start="5"><li>a</li></ol><p>x</p><ol start="6"><li>b</li></ol>',
    ],
    'splits a paragraph of a long item': [
      '<ul><li><p>a|b</p><p>c</p></li></ul>',
      'Enter',
      '<ul><li><p>a</p><p>b</p><p>c</p></li></ul>',
    ],
    'begins an item after a long one': [
      '<ul><li><p>a</p><p>b|</p></li></ul>',
      'Enter, c',
      '<ul><li><p>a</p><p>b</p></li><li>c</li></ul>',
    ],
    'begins an open task after a done one': [
      '<ul><li data-list="checked">a|</li></ul>',
      'Enter, b',
      '<ul><li data-list="checked">a</li><li data-list="unchecked">b</li></ul>',
    ],
    'ends a heading, which keeps its id': [
      '<h2 id="t">a|</h2>',
      'Enter, b',
      '<h2 id="t">a</h2><p>b</p>',
    ],
    'moves an id down with its text': ['<p id="t">|a</p>', 'Enter', '<p><br></p><p id="t">a</p>'],
    'leaves code after two empty lines': [
      pre('a|'),
      'Enter, Enter, Enter, b',
      `${pre('a')}<p>b</p>`,
    ],
    'leaves a figure': [figure(img, 'a|'), 'Enter, b', `${figure(img, 'a')}<p>b</p>`],
  },
  'a selection across cells': {
    'is emptied by Backspace': [rows('a[b/ c', 'd]e/ f'), 'Backspace', rows('/ c', '/ f')],
    'is emptied when it is all of them': [rows('[a/ b', 'c/ d]'), 'Delete', rows('/ ', '/ ')],
    'takes the text that is typed into its first cell': [
      rows('[a/ b', 'c/ d]'),
      'x',
      rows('x/ ', '/ '),
    ],
    'takes Enter into its first cell': [
      rows('a[b/ c]d'),
      'Enter',
      rows('<p><br></p><p><br></p>/ '),
    ],
    'takes whole rows when it begins outside': [
      `<p>a[b</p>${rows('c/ d', 'e]f/ g', 'h/ i')}`,
      'Backspace',
      `<p>a</p>${rows('h/ i')}`,
    ],
    'keeps merged cells': [
      rows('<th colspan="2">a[b</th>', '<p>c</p><p>d</p>/ e]'),
      'Delete',
      rows('<th colspan="2"></th>', '/ '),
    ],
    'takes a table with the text around it': [
      `<p>a[b</p>${rows('c/ d')}<p>e]f</p>`,
      'Backspace',
      '<p>af</p>',
    ],
    'goes back into its cells after a cut': [
      rows('a/ [b', 'c]/ d'),
      'cut, paste',
      rows('a/ b', 'c/ d'),
    ],
  },
  'Backspace and Delete': {
    'stop at the walls of a cell': [rows('a/ |b'), 'Backspace, x', rows('a/ xb')],
    'join the paragraphs of a cell into a plain one': [
      rows('<p>a</p><p>|b</p>/ c'),
      'Backspace',
      rows('ab/ c'),
    ],
    'pull no paragraph into a table': [
      `${rows('a/ b')}<p>|c</p>`,
      'Backspace, x',
      `${rows('a/ bx')}<p>c</p>`,
    ],
    'pull no cell out of a table': [
      `<p>a|</p>${rows('b/ c')}`,
      'Delete',
      `<p>a</p>${rows('b/ c')}`,
    ],
    'keep two tables apart': [
      `${rows('a/ b')}<p>|</p>${rows('c/ d')}`,
      'Backspace',
      rows('a/ b') + rows('c/ d'),
    ],
    'join a list that counts on': [
      '<ol><li>a</li></ol><p>|</p><ol start="2"><li>b</li></ol>',
      'Backspace',
      '<ol><li>a</li><li>b</li></ol>',
    ],
    'keep the first number when the first item goes': [
      '<ol start="5"><li>[a</li><li>]b</li></ol>',
      'Backspace',
      '<ol start="5"><li>b</li></ol>',
    ],
    'take a rule': ['<p>a</p><hr><p>|b</p><hr>', 'Backspace', '<p>a</p><p>b</p><hr>'],
    'lose no picture to code': [
      `${pre('a')}<p>|${img}</p>`,
      'Backspace',
      `${pre('a')}<p>${img}</p>`,
    ],
    'keep both ids of joined lines': [
      '<h2 id="a">a|</h2><p id="b">b</p>',
      'Delete',
      '<h2 id="a"><span id="b"></span>ab</h2>',
    ],
    'outdent an item, and then end it': [
      '<ul><li>a<ul><li>|b</li></ul></li></ul>',
      'Backspace, Backspace',
      '<ul><li>a</li></ul><p>b</p>',
    ],
  },
  'a button': {
    'makes a list in a cell': [rows('a|/ b'), 'Numbered list', rows('<ol><li>a</li></ol>/ b')],
    'makes a heading in each cell': [rows('[a/ b]'), 'Heading 1', rows('<h1>a</h1>/ <h1>b</h1>')],
    'gives a plain cell back': [
      rows('a|/ b'),
      'Quote, Bulleted list, Bulleted list, Quote',
      rows('a/ b'),
    ],
    'makes code around a picture': [
      `<p>a|<br>b${img}c</p>`,
      'Code block',
      `${pre('a\nb')}<p>${img}</p>${pre('c')}`,
    ],
    'makes one quote': [
      '<h2>[a</h2><ul><li>b]</li></ul>',
      'Quote',
      '<blockquote><h2>a</h2><ul><li>b</li></ul></blockquote>',
    ],
    'adds to the list before': [
      '<ol type="i"><li>a</li></ol><p>b|</p>',
      'Numbered list',
      '<ol type="i"><li>a</li><li>b</li></ol>',
    ],
    'indents a long item, which starts anew': [
      '<ol start="5"><li>a</li><li><p>b</p><p>c|</p></li></ol>',
      'Increase indent',
      '<ol start="5"><li>a<ol><li><p>b</p><p>c</p></li></ol></li></ol>',
    ],
    'clears formats and leaves the table': [
      rows('<th id="x"><h1><em>[a</em></h1></th>/ <ul><li>b]</li></ul>'),
      'Clear formatting',
      rows('<th id="x">a</th>/ b'),
    ],
  },
  'an arrow key': {
    'reaches between two tables': [
      rows('a/ b|') + rows('c/ d'),
      'ArrowRight, x',
      `${rows('a/ b')}<p>x</p>${rows('c/ d')}`,
    ],
    'passes between them and changes nothing': [
      rows('a|/ b') + rows('c/ d'),
      'ArrowDown, ArrowDown, x',
      rows('a/ b') + rows('xc/ d'),
    ],
    'reaches the start of the document': [
      rows('a/ |b'),
      'ArrowUp, Enter, x',
      `<p>x</p>${rows('a/ b')}`,
    ],
    'reaches the end of the document': ['<p>a|</p><hr>', 'ArrowDown, x', '<p>a</p><hr><p>x</p>'],
    'leaves a quote': [
      '<blockquote>|a</blockquote>',
      'ArrowLeft, x',
      '<p>x</p><blockquote>a</blockquote>',
    ],
    'reaches past a table in a cell': [
      rows(`${rows('a/ b|')}/ c`),
      'ArrowRight, x',
      rows(`${rows('a/ b')}<p>x</p>/ c`),
    ],
    'keeps to its column': [
      rows('<td rowspan="2">a</td>/ b|/ c', 'd/ e'),
      'ArrowDown, x',
      rows('<td rowspan="2">a</td>/ b/ c', 'xd/ e'),
    ],
  },
  "Quill's table module": {
    'inserts a table': ['<p>|a</p>', 'insertTable', `${rows('/ ')}<p>a</p>`],
    'inserts one into a quote': [
      '<blockquote><p>a</p><p>|b</p></blockquote>',
      'insertTable',
      `<blockquote><p>a</p>${rows('/ ')}<p>b</p></blockquote>`,
    ],
    'adds a row through a merged cell': [
      rows('<td rowspan="2">a</td>/ b|', 'c'),
      'insertRowBelow',
      rows('<td rowspan="3">a</td>/ b', '', 'c'),
    ],
    'adds a column through one': [
      rows('<td colspan="2">a</td>', 'b|/ c'),
      'insertColumnRight, x',
      rows('<td colspan="3">a</td>', 'b/ x/ c'),
    ],
    'deletes the row that one begins in': [
      rows('<td rowspan="2">a</td>/ b|', 'c'),
      'deleteRow',
      rows('a/ c'),
    ],
    'deletes a column': [rows('<td colspan="2">a</td>', 'b|/ c'), 'deleteColumn', rows('a', 'c')],
    'deletes a table': [`<p>a</p>${rows('<p>b|</p><p>c</p>/ d')}`, 'deleteTable', '<p>a</p>'],
  },
};

for (const [subject, edits] of Object.entries(cases)) {
  describe(subject, () => {
    for (const [name, [given, steps, result]] of Object.entries(edits)) {
      it(name, async () => {
        const editor = await openAt(given, { modules: { table: true } });
        const [before, clipboard] = [editor.ops(), {}];
        for (const step of steps.split(', ')) act(editor, step, clipboard);
        expect(brief(editor.control.value)).toBe(result);
        while (editor.quill.history.stack.undo.length) editor.quill.history.undo();
        expect(editor.ops()).toEqual(before);
      });
    }
  });
}

describe('a copy', () => {
  const copies: Record<string, [given: string, html: string, text: string]> = {
    'of part of a cell is its lines': [rows('<p>[a</p><p>b]</p>/ c'), '<p>a</p><p>b</p>', 'a\nb'],
    'across rows is a rectangle': [
      rows('a/ [b/ c', 'd]/ e/ f'),
      rows('a/ b', 'd/ e'),
      'a\tb\nd\te',
    ],
    'of a later item has its number': [
      '<ol start="5"><li>a</li><li>[b</li><li>c]</li></ol>',
      '<ol start="6"><li>b</li><li>c</li></ol>',
      '6. b\n7. c',
    ],
    'with a break has it in its text': ['<p>x[a<br>b]y</p>', '<p>a<br>b</p>', 'a\nb'],
  };
  for (const [name, [given, html, text]] of Object.entries(copies)) {
    it(name, async () => {
      const copied = (await openAt(given)).fire('copy');
      expect([brief(copied.html!.replace(/ style="border[^"]*"/g, '')), copied.text]).toEqual([
        html,
        text,
      ]);
    });
  }
});

describe('a table whose cells are all empty', () => {
  it('goes when they are deleted', async () => {
    const { select, press, control } = await openEditor(`<p>a</p>${rows('/ ', '/ ')}`);
    select(2, 3);
    press('Backspace');
    expect(control.value).toBe('<p>a</p><p><br></p>');
  });
});
