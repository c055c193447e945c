import { encodeMarkup, encodeStack, type KeptElement } from 'ngx-intake/private/document';
import { openEditor, type TestEditor } from '../../fixtures/editor.fixture';
import { png } from '../../fixtures/images.fixture';

describe('kept markup in the page', () => {
  let editor: TestEditor;
  beforeEach(async () => (editor = await openEditor(null, { keepMarkup: true, format: 'delta' })));
  const show = (...ops: any[]) => editor.quill.setContents(ops, 'user');
  const find = (selector: string) => editor.quill.root.querySelector<HTMLElement>(selector)!;
  const line = (element: KeptElement) => ({
    insert: '\n',
    attributes: { lineMarkup: encodeMarkup(element) },
  });
  const words = (insert: string, ...stack: KeptElement[]) => ({
    insert,
    attributes: { inlineMarkup: encodeStack(stack) },
  });
  const boxed = (element: KeptElement) => ({
    insert: '\n',
    attributes: { within: [{ box: 'element', id: 1, markup: encodeMarkup(element) }] },
  });

  it('has its tag, classes and styles, and no id or data', () => {
    const attrs = { class: 'note', style: 'letter-spacing: 3px', id: 'x', 'data-run': '1' };
    show(
      words('a', { tag: 'mark', attrs }),
      line({ tag: 'dt', attrs }),
      { insert: 'b' },
      boxed({ tag: 'aside', attrs }),
    );
    for (const tag of ['mark', 'dt', 'aside'])
      expect(find(`${tag}.note`).style.letterSpacing).toBe('3px');
    expect(find('#x, [data-run]')).toBeNull();
  });

  it('gives no format to its line, text or rule', () => {
    const attrs = {
      class: 'size-full align-left ql-align-right intake-box constructor ql-video',
      style: 'color: red; background-color: blue',
    };
    const ops = [
      words('a', { tag: 'span', attrs }),
      line({ tag: 'div', attrs }),
      { ...line({ tag: 'hr', attrs }), insert: { divider: true } },
      { insert: 'b\n' },
    ];
    show(...ops);
    for (const element of editor.quill.root.querySelectorAll('.size-full'))
      element.setAttribute('translate', 'no');
    editor.quill.update();
    expect(editor.ops()).toEqual(ops);
    expect(find('.ql-align-right, .intake-box, .ql-video')).toBeNull();
    editor.quill.insertText(1, '\n', 'user');
    expect(editor.ops()[1]).toEqual({ ...ops[1], insert: '\n\n' });
  });

  it('shows a colour that the person chose, and keeps the one below it', () => {
    const op = words('ab', { tag: 'span', attrs: { style: 'color: blue' } });
    show(op, { insert: '\n' });
    editor.quill.formatText(0, 2, 'color', '#ff0000', 'user');
    expect(getComputedStyle(find('.intake-kept')).color).toBe('rgb(255, 0, 0)');
    expect(editor.ops()[0].attributes).toEqual({ ...op.attributes, color: '#ff0000' });
    editor.quill.formatText(0, 2, 'color', false, 'user');
    expect(getComputedStyle(find('.intake-kept')).color).toBe('rgb(0, 0, 255)');
    expect(editor.ops()[0]).toEqual(op);
  });

  it("loads no background picture, and keeps that background's colour", () => {
    const style =
      'background: #000 url(/never-a.png); --a: url(/never-b.png); list-style: url(/never-c.png)';
    show({ insert: 'a' }, line({ tag: 'p', attrs: { style } }));
    expect(find('p').getAttribute('style')).toBe('background-color: rgb(0, 0, 0);');
  });

  it("stays inside the frame, even where a class of the app's says otherwise", () => {
    const sheet = document.head.appendChild(document.createElement('style'));
    sheet.textContent = '.cover { position: fixed; inset: 0; z-index: 99 }';
    editor.element.style.cssText =
      'position: fixed; top: 0; left: 60px; z-index: 9; background: white';
    const { width } = editor.element.getBoundingClientRect();
    show(
      { insert: 'a' },
      boxed({ tag: 'div', attrs: { class: 'cover' } }),
      { insert: 'b' },
      line({ tag: 'p', attrs: { style: 'position: fixed; margin-left: -500px; width: 9000px' } }),
    );
    expect(editor.quill.root.contains(document.elementFromPoint(20, 70))).toBeFalse();
    expect(editor.element.getBoundingClientRect().width).toBe(width);
    expect(find(':scope > p').getAttribute('style')).toBe('width: 9000px;');
    sheet.remove();
  });

  for (const element of [
    { tag: 'details' },
    { tag: 'div', attrs: { hidden: '' } },
    { tag: 'div', attrs: { style: 'display:none !important;max-height:0;opacity:0;font-size:0' } },
  ] as KeptElement[])
    it(`shows and marks ${JSON.stringify(element)}`, () => {
      show({ insert: 'a' }, boxed(element));
      expect(find('p').checkVisibility({ opacityProperty: true })).toBeTrue();
      expect(find('p').offsetHeight).toBeGreaterThan(10);
      expect(getComputedStyle(find('.intake-box')).outlineStyle).toBe('dashed');
    });

  it('draws a drawing and a formula, and has a placeholder for what could run or load', () => {
    const objects = [
      '<svg width="30" height="20" onload="a()"><linearGradient id="g"/><rect fill="url(#g)" width="9" height="9"/></svg>',
      '<math><mi>x</mi></math>',
      '<svg><image href="/never-a.png"/></svg>',
      '<video src="/a.mp4"></video>',
      '<my-chart>Sales</my-chart>',
      '<img src="cid:logo" alt="Logo">',
    ];
    show(...objects.map((html) => ({ insert: { 'inline-object': html } })), { insert: '\n' });
    expect(find('svg').getBoundingClientRect().width).toBe(30);
    expect(find('rect').getAttribute('fill')).toBe(`url(#${find('linearGradient').id})`);
    expect(find('math').textContent).toBe('x');
    expect(find('#g, [onload], image, video, my-chart, img')).toBeNull();
    expect(
      [...editor.quill.root.querySelectorAll('.intake-placeholder')].map(
        (each) => each.textContent,
      ),
    ).toEqual(['<svg>', '<video> /a.mp4', '<my-chart> Sales', '<img> Logo']);
  });

  it('gives each list, picture, cell and code block its own look', () => {
    editor.setup.set({ keepMarkup: true });
    editor.fixture.detectChanges();
    editor.control.setValue(
      '<ol class="a"><li>b</li></ol><ol class="c"><li>d</li></ol><pre class="e">f\ng</pre>' +
        `<table width="300"><tr class="h"><td style="padding: 9px"><img class="i" style="opacity: 0.5" src="${png('a')}"></table>`,
    );
    expect(['ol.a', 'ol.c', '.e'].map((selector) => find(selector).textContent)).toEqual([
      'b',
      'd',
      'fg',
    ]);
    expect(find('ol.c li').style.counterSet).toBe('intake-0 1');
    expect([
      find('table').style.width,
      find('tr.h td').style.padding,
      find('img.i').style.opacity,
    ]).toEqual(['300px', '9px', '0.5']);
  });

  it('is unknown to an editor that keeps none', async () => {
    const { quill, ops } = await openEditor();
    quill.setContents([words('a', { tag: 'mark' }), line({ tag: 'dt' })], 'user');
    expect(ops()).toEqual([{ insert: 'a\n' }]);
  });
});
