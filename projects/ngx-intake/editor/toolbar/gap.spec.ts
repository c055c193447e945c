import { rows } from '../fixtures/marked-html.fixture';
import { openTools, pressOn } from '../fixtures/tools.fixture';

const table = rows('<td><strong>a</strong></td>');

async function openInGap() {
  const tools = await openTools(rows('<td><b>a|</b></td>'));
  tools.press('ArrowDown');
  return tools;
}

describe('with the caret in a gap', () => {
  for (const tool of [
    'Undo',
    'Redo',
    'Clear formatting',
    'Decrease indent',
    'Align left',
    'Bold',
    'Insert image',
  ])
    it(`${tool} changes nothing`, async () => {
      const { click, control, find } = await openInGap();
      find('[type=file]').onclick = () => false;
      click(tool);
      expect(control.dirty).toBeFalse();
    });

  for (const tool of ['Link', 'Table', 'Highlight', 'List numbering', 'Code language'])
    it(`${tool} changes nothing until it is applied, and gives the gap back`, async () => {
      const { harness, control, type, value } = await openInGap();
      await harness.clickTool(tool);
      pressOn(document.activeElement!, 'Escape');
      expect(control.dirty).toBeFalse();
      type('x');
      expect(value()).toBe(`${table}<p>x</p>`);
    });

  it('Redo redoes', async () => {
    const { click, press, type, quill, value, select } = await openTools(rows('a|'));
    type('b');
    quill.history.undo();
    select(1);
    press('ArrowDown');
    click('Redo');
    expect(value()).toBe(rows('ab'));
  });

  it('text formats show as pressed, and go to what is typed', async () => {
    const { harness, type, value, element } = await openInGap();
    for (const tool of ['Italic', 'Underline', 'Underline', 'Text colour'])
      await harness.clickTool(tool);
    await harness.clickControl('Red');
    expect(
      [...element.querySelectorAll('[aria-pressed=true]')].map(({ ariaLabel }) => ariaLabel),
    ).toEqual(['Italic']);
    type('x');
    expect(value()).toBe(`${table}<p><em style="color: rgb(211, 47, 47);">x</em></p>`);
  });

  const additions: [tool: string, form: Record<string, string | number> | null, added: string][] = [
    ['Heading 1', null, '<h1><br></h1>'],
    ['Link', { 'Link address': '/a' }, '<p><a href="/a">/a</a></p>'],
    ['Table', { Rows: 1, Columns: 1 }, `${rows('')}<p><br></p>`],
  ];
  for (const [tool, form, added] of additions)
    it(`${tool} adds its content there as one undo step, also by way of Alt+F10`, async () => {
      const { harness, press, quill, value } = await openInGap();
      press('F10', { altKey: true });
      await harness.clickTool(tool);
      if (form) await harness.submitForm(form);
      expect(value()).toBe(table + added);
      quill.history.undo();
      expect(value()).toBe(table);
    });
});
