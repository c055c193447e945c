import { provideEditor, withImageUpload } from 'ngx-intake/editor';
import { deferred, nextTask } from '../fixtures/editor.fixture';
import { png } from '../fixtures/images.fixture';
import { rows } from '../fixtures/marked-html.fixture';
import { openTools, pressOn } from '../fixtures/tools.fixture';

const link = (text: string, address: string) => `<a href="${address}">${text}</a>`;

describe('the link form', () => {
  it('has the focus as soon as Ctrl+K is pressed, each time', async () => {
    const { press, find, select, harness, value } = await openTools('<p>alpha beta [gamma]</p>');
    press('k', { ctrlKey: true });
    select(0, 5);
    press('k', { ctrlKey: true });
    expect(document.activeElement).toBe(find('intake-link-form input'));
    await harness.submitForm({ 'Link address': '/a' });
    expect(value()).toBe(`<p>${link('alpha', '/a')} beta gamma</p>`);
  });

  it("does not write one link's address onto another", async () => {
    const html = `<p>${link('o|ne', '/1')} ${link('two', '/2')}</p>`;
    const { press, find, select, settle, control } = await openTools(html);
    press('k', { ctrlKey: true });
    const box = find('intake-link-form input');
    select(5);
    pressOn(box, 'Enter');
    await settle();
    expect([find('intake-link-form'), control.dirty]).toEqual([null!, false]);
  });

  it('follows its words while the app edits before them', async () => {
    const { press, quill, harness, value } = await openTools('<p>a [b] c</p>');
    press('k', { ctrlKey: true });
    quill.insertText(0, 'new ');
    await harness.submitForm({ 'Link address': '/b' });
    expect(value()).toBe(`<p>new a ${link('b', '/b')} c</p>`);
  });

  it('shows its words while it has the focus', async () => {
    const { press, find } = await openTools('<p>a [bc] d</p>');
    const painted = () => [...CSS.highlights.get('intake-held')!].map(String);
    press('k', { ctrlKey: true });
    expect(painted()).toEqual(['bc']);
    pressOn(find('intake-link-form input'), 'Escape');
    expect(painted()).toEqual([]);
  });

  it('keeps the focus when it is opened from the bar or the overflow menu', async () => {
    const { harness, find, resize } = await openTools(`<p>${link('o|ne', '/1')}</p>`);
    await harness.pressKey('F10', { altKey: true });
    await harness.clickControl('Edit link');
    expect(document.activeElement).toBe(find('intake-link-form input'));
    pressOn(document.activeElement!, 'Escape');
    await resize(300);
    await harness.clickTool('More tools');
    await harness.clickControl('Link');
    expect(document.activeElement).toBe(find('intake-link-form input'));
  });
});

describe('a menu or a form', () => {
  const panel = 'intake-link-form, [role=menu], .intake-form';
  type Tools = Awaited<ReturnType<typeof openTools>>;
  const next = rows('next/ record');
  const endings: Record<string, (tools: Tools) => unknown> = {
    'a value is written': ({ control }) => control.setValue(next),
    'the app replaces the contents': ({ quill }) => quill.setText('other'),
    'the app deletes the selected text': ({ quill }) => quill.deleteText(0, 3),
    'the selection moves': ({ select }) => select(5, 1),
    'the text is clicked': ({ quill }) => quill.root.dispatchEvent(new PointerEvent('pointerdown')),
    'the editor is disabled': ({ control }) => control.disable(),
  };
  for (const tool of ['Link', 'Table', 'Highlight', 'List numbering', 'Code language'])
    for (const [when, end] of Object.entries(endings))
      it(`of ${tool} closes and does nothing when ${when}`, async () => {
        const tools = await openTools(rows('[one]/ two'));
        await tools.harness.clickTool(tool);
        const box = tools.find(panel).querySelector('input');
        const entry = tools.find(panel).querySelector('button')!;
        if (box) box.value = tool === 'Link' ? '/a' : '5';
        end(tools);
        const before = tools.ops();
        if (box) pressOn(box, 'Enter');
        else entry.click();
        await tools.settle();
        expect(tools.find(panel)).toBeNull();
        expect(tools.ops()).toEqual(before);
      });

  it('stays open when the upload of its picture ends', async () => {
    const upload = deferred<string>();
    const providers = [provideEditor(withImageUpload(() => upload.promise))];
    const { editor, select, harness, value } = await openTools('<p>|</p>', { providers });
    await editor().insertFiles([new File([await (await fetch(png('a'))).blob()], 'a.png')]);
    select(0, 1);
    await harness.pressKey('F10', { altKey: true });
    await harness.clickControl('Edit picture');
    upload.resolve('/a.png');
    while (!value()!.includes('/a.png')) await nextTask();
    await harness.submitForm({ 'Alternative text': 'A' });
    expect(value()).toBe('<p><img src="/a.png" alt="A"></p>');
  });

  it('does not take the second half of a double click', async () => {
    const { harness, find, settle, entries, control } = await openTools(rows('a|/ b'));
    const secondClick = (element: Element) =>
      element.dispatchEvent(new MouseEvent('click', { detail: 2, bubbles: true }));
    await harness.clickTool('Table');
    secondClick(find('[aria-expanded=true]'));
    secondClick(find('[role=menu] button:last-child'));
    await harness.clickControl('Cell background');
    secondClick(find('[role=menu] button'));
    await settle();
    expect([entries()[0], control.dirty]).toEqual(['Red', false]);
  });

  it('never covers its button, wherever that is in the window', async () => {
    const { harness, find, settle } = await openTools(rows('a|/ b'));
    for (const top of [0, 0.3, 0.5, 0.7, 0.9]) {
      find('intake-editor').style.cssText = `position: fixed; top: ${top * 100}%`;
      await settle();
      await harness.clickTool('Table');
      const [menu, button] = ['intake-panel', '[aria-expanded=true]'].map((css) =>
        find(css).getBoundingClientRect(),
      );
      expect(menu.top >= button.bottom || menu.bottom <= button.top)
        .withContext(`${top}`)
        .toBeTrue();
      expect(menu.top >= 0 && menu.bottom <= innerHeight)
        .withContext(`${top}`)
        .toBeTrue();
      await harness.clickTool('Table');
    }
  });
});

it('selects nothing in a written value because of what was selected in the last one', async () => {
  const { harness, control, click } = await openTools('<p>[one]</p>');
  await harness.blur();
  getSelection()!.removeAllRanges();
  control.setValue('<p>next</p>');
  click('Bold');
  expect(control.value).toBe('<p>next</p>');
});
