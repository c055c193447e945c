import { rows } from '../../fixtures/marked-html.fixture';
import { openTools } from '../../fixtures/tools.fixture';

describe("the style menu with an app's styles", () => {
  const setup = {
    toolbar: [['style']] as const,
    blockStyles: [
      { label: 'Note', element: 'aside', class: 'callout' },
      { label: 'Warning', element: 'aside', class: 'callout warning' },
      { label: 'Box', element: 'div', class: 'box' },
      { label: 'Pull quote', element: 'blockquote', class: 'pull' },
      { label: 'Lead', element: 'p', class: 'lead' },
      { label: 'Title', element: 'h2', class: 'title' },
    ],
    textStyles: [
      { label: 'Key', element: 'kbd' },
      { label: 'Good', element: 'span', class: 'good' },
      { label: 'Bad', element: 'span', class: 'bad' },
    ],
  };
  const note = (html: string) => `<aside class="callout">${html}</aside>`;
  const warning = (html: string) => `<aside class="callout warning">${html}</aside>`;

  async function open(html: string, more = {}) {
    const tools = await openTools(html, { ...setup, ...more });
    const choose = async (label: string) => {
      await tools.harness.clickTool('Paragraph style');
      await tools.harness.clickControl(label);
    };
    return { ...tools, choose };
  }

  for (const html of [
    '<dl><dt>[a</dt><dd>b]</dd></dl>',
    '<dl><div><dt>a|</dt><dd>b</dd></div></dl>',
    '<details><summary>a|</summary><p>b</p></details>',
  ]) {
    it(`puts a callout around all of ${html}`, async () => {
      const { choose, control } = await open(html, { keepMarkup: true });
      await choose('Note');
      expect(control.value).toBe(note(html.replace(/[|[\]]/g, '')));
    });
  }

  for (const [does, given, label, result] of [
    ['makes a callout', '<p>a</p><p>b|</p>', 'Note', `<p>a</p>${note('<p>b</p>')}`],
    ['makes one callout of lines', '<h3>[a</h3><p>b]</p>', 'Note', note('<h3>a</h3><p>b</p>')],
    [
      'keeps a new callout apart from its neighbour',
      `${note('<p>a</p>')}<p>b|</p>`,
      'Note',
      note('<p>a</p>') + note('<p>b</p>'),
    ],
    [
      'takes an item in whole, and keeps the numbers',
      '<ol><li>a</li><li>b<ul><li>c|</li></ul></li><li>d</li></ol>',
      'Note',
      `<ol><li>a</li></ol>${note('<ol start="2"><li>b<ul><li>c</li></ul></li></ol>')}<ol start="3"><li>d</li></ol>`,
    ],
    ['makes a callout in a cell', rows('a|/ b'), 'Note', rows(`${note('<p>a</p>')}/ b`)],
    ['takes a table in whole', rows('[a/ b]', 'c/ d'), 'Note', note(rows('a/ b', 'c/ d'))],
    ['changes all of a callout', note('<p>a|</p><p>b</p>'), 'Warning', warning('<p>a</p><p>b</p>')],
    ['changes its element', warning('<p>a|</p>'), 'Box', '<div class="box"><p>a</p></div>'],
    ['removes a ticked callout', warning('<p>a|</p><p>b</p>'), 'Warning', '<p>a</p><p>b</p>'],
    ['removes a callout of loose text', note('a|'), 'Note', '<p>a</p>'],
    ['removes a callout by Paragraph', note('<p>a|</p>'), 'Paragraph', '<p>a</p>'],
    ['leaves a callout around a heading', note('<h3>a|</h3>'), 'Paragraph', note('<p>a</p>')],
    [
      'styles the quote that is there',
      '<blockquote><p>a|</p><p>b</p></blockquote>',
      'Pull quote',
      '<blockquote class="pull"><p>a</p><p>b</p></blockquote>',
    ],
    ['makes a lead of a heading', '<h1>a|</h1><p>b</p>', 'Lead', '<p class="lead">a</p><p>b</p>'],
    ['changes a lead', '<p class="lead">a|</p>', 'Title', '<h2 class="title">a</h2>'],
    ['makes a plain heading of a lead', '<p class="lead">a|</p>', 'Heading 3', '<h3>a</h3>'],
    ['removes a ticked lead', '<p class="lead">a|</p>', 'Lead', '<p>a</p>'],
    ['removes a lead by Paragraph', '<p class="lead">a|</p>', 'Paragraph', '<p>a</p>'],
    ['makes a key cap', '<p>a [F2] b</p>', 'Key', '<p>a <kbd>F2</kbd> b</p>'],
    ['removes a key cap', '<p>a <kbd>[F2]</kbd></p>', 'Key', '<p>a F2</p>'],
    [
      'styles text over lines',
      '<p>a[b</p><p><kbd>c</kbd>d]</p>',
      'Key',
      '<p>a<kbd>b</kbd></p><p><kbd>cd</kbd></p>',
    ],
    [
      'changes a text style',
      '<p><span class="good">[a]</span></p>',
      'Bad',
      '<p><span class="bad">a</span></p>',
    ],
  ]) {
    it(`${does}, in one undo step`, async () => {
      const { choose, value, quill, ops, dropped } = await open(given);
      const before = ops();
      await choose(label);
      expect([value(), dropped]).toEqual([result, []]);
      quill.history.undo();
      expect(ops()).toEqual(before);
    });
  }

  it('ticks the styles of the selection', async () => {
    const { harness, entries } = await open(warning('<p class="lead"><kbd>a|b</kbd></p>'));
    await harness.clickTool('Paragraph style');
    expect(entries('[aria-checked=true]')).toEqual(['Warning', 'Lead', 'Key']);
  });

  it('lets a writer leave a new callout with Enter', async () => {
    const { choose, press, type, value } = await open('<p>a|</p>');
    await choose('Note');
    press('Enter');
    type('b');
    press('Enter');
    press('Enter');
    type('c');
    expect(value()).toBe(`${note('<p>a</p><p>b</p>')}<p>c</p>`);
  });

  it('styles what is typed next, until it is chosen again', async () => {
    const { choose, type, value } = await open('<p>a|</p>');
    await choose('Key');
    type('b');
    await choose('Key');
    type('c');
    expect(value()).toBe('<p>a<kbd>b</kbd>c</p>');
  });

  it('leaves the other markup of an element alone', async () => {
    const given = '<aside class="callout" id="tip" role="note"><p>a|</p></aside>';
    const { choose, value } = await open(given, { keepMarkup: true });
    await choose('Warning');
    expect(value()).toBe('<aside class="callout warning" id="tip" role="note"><p>a</p></aside>');
    await choose('Warning');
    expect(value()).toBe('<p id="tip">a</p>');
  });

  it('shows a label as text, and leaves out what it cannot make', async () => {
    const warn = spyOn(console, 'warn');
    const { harness, entries } = await open('<p>a|</p>', {
      blockStyles: [{ label: 'Striped', element: 'table', class: 'striped' }],
      textStyles: [{ label: '<b>Key</b>', element: 'kbd' }],
    });
    await harness.clickTool('Paragraph style');
    expect(entries().slice(-2)).toEqual(['Code block', '<b>Key</b>']);
    expect(warn).toHaveBeenCalledWith(jasmine.stringContaining('Striped'));
  });
});
