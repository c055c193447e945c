import { rows } from '../fixtures/marked-html.fixture';
import { openTools, pressOn } from '../fixtures/tools.fixture';
import { defaultToolbar } from './buttons/tool';

describe('the toolbar', () => {
  for (const dir of ['ltr', 'rtl'])
    it(`is one row at any width, and has each tool in the row or in its menu (${dir})`, async () => {
      const { element, find, resize, harness, entries } = await openTools('<p>a|</p>');
      element.dir = dir;
      for (const width of [120, 255, 390, 700, 895, 905, 935, 1200]) {
        await resize(width);
        const row = find('[role=toolbar]').getBoundingClientRect();
        const shown = [...element.querySelectorAll('[role=toolbar] button')].filter((button) =>
          button.checkVisibility({ visibilityProperty: true }),
        );
        const boxes = shown
          .map((button) => button.getBoundingClientRect())
          .sort((a, b) => a.left - b.left);
        expect(row.height).toBe(41);
        expect(
          boxes.filter(
            ({ left, right, bottom }, index) =>
              left < (boxes[index - 1]?.right ?? row.left) - 1 ||
              right > row.right ||
              bottom > row.bottom,
          ),
        ).toEqual([]);
        const labels = shown.map(({ ariaLabel }) => ariaLabel);
        const hasMore = labels.includes('More tools');
        if (hasMore) await harness.clickTool(labels.pop()!);
        expect(labels.length + entries().length).toBe(defaultToolbar.flat().length);
        // A menu for one tool would only take that tool's place.
        expect(entries().length).withContext(`${width}`).not.toBe(1);
        if (width === 1200) expect(hasMore).toBeFalse();
        if (hasMore) await harness.clickTool('More tools');
      }
    });

  it('runs toggles, menus and forms from its overflow menu', async () => {
    const { resize, harness, entries, value } = await openTools('<p>[a]</p>');
    await resize(150);
    for (const path of [['Italic'], ['Text colour', 'Red'], ['Table']]) {
      await harness.clickTool('More tools');
      expect(entries('[aria-checked=true]')).toEqual(path[0] === 'Italic' ? [] : ['Italic']);
      for (const entry of path) await harness.clickControl(entry);
    }
    await harness.submitForm({ Rows: 1, Columns: 1 });
    expect(value()).toBe(
      `<p><em style="color: rgb(211, 47, 47);">a</em></p>${rows('')}<p><br></p>`,
    );
  });

  it('keeps its tab stop and its arrow keys among the buttons that are shown', async () => {
    const { resize, find, element } = await openTools('<p>a|</p>');
    await resize(1000);
    find('[aria-label=Table]').focus();
    await resize(200);
    const stops = element.querySelectorAll<HTMLElement>('[role=toolbar] [tabindex="0"]');
    expect([...stops].map(({ ariaLabel }) => ariaLabel)).toEqual(['Undo']);
    pressOn(stops[0], 'End');
    expect(document.activeElement!.ariaLabel).toBe('More tools');
  });

  it('shows whether there is anything to undo or redo', async () => {
    const { harness, find, control, settle } = await openTools('<p>a|</p>');
    const off = async () => {
      await settle();
      return ['Undo', 'Redo'].filter((label) => find(`[aria-label=${label}]`).ariaDisabled);
    };
    expect(await off()).toEqual(['Undo', 'Redo']);
    await harness.type('b');
    expect(await off()).toEqual(['Redo']);
    await harness.clickTool('Undo');
    expect([control.value, await off()]).toEqual(['<p>a</p>', ['Undo']]);
    control.setValue('<p>c</p>');
    expect(await off()).toEqual(['Undo', 'Redo']);
  });

  it('says whether Table opens a form or a menu', async () => {
    const { harness, find } = await openTools(`<p>a|</p>${rows('b')}`);
    expect(find('[aria-label=Table]').ariaHasPopup).toBe('dialog');
    await harness.select(2);
    expect(find('[aria-label=Table]').ariaHasPopup).toBe('menu');
  });
});

it('is one line high with `--intake-min-height: 0`', async () => {
  const { find, element } = await openTools('<p>a|</p>', { toolbar: false });
  element.style.setProperty('--intake-min-height', '0');
  expect(find('intake-editor').offsetHeight).toBe(find('p').offsetHeight + 26);
});
