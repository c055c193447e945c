import { rows } from '../fixtures/marked-html.fixture';
import { openTools, pressOn } from '../fixtures/tools.fixture';

describe('Alt+F10', () => {
  it('goes to the toolbar from a cell, and keeps the selection', async () => {
    const { harness, value } = await openTools(rows('a/ b', '[c/ d]'));
    await harness.pressKey('F10', { altKey: true });
    expect(document.activeElement!.parentElement!.role).toBe('toolbar');
    await harness.clickTool('Table');
    await harness.clickControl('Merge cells');
    expect(value()).toBe(rows('a/ b', '<td colspan="2"><p>c</p><p>d</p></td>'));
  });

  it("goes to a link's bar, and from there to the toolbar", async () => {
    const { harness, find, settle, quill } = await openTools('<p><a href="/a">o|ne</a></p>');
    await harness.pressKey('F10', { altKey: true });
    expect(document.activeElement).toBe(find('.intake-bar a'));
    pressOn(document.activeElement!, 'F10', { altKey: true });
    await settle();
    expect(document.activeElement!.parentElement!.role).toBe('toolbar');
    pressOn(document.activeElement!, 'Escape');
    expect({ ...quill.getSelection() }).toEqual({ index: 1, length: 0 });
  });
});

describe('the help key', () => {
  it("is named in the text box's description, unless the editor is locked", async () => {
    const { quill, control, settle } = await openTools('<p>a|</p>');
    expect(document.getElementById(quill.root.getAttribute('aria-describedby')!)!.textContent).toBe(
      'Press Alt+0 for keyboard help.',
    );
    control.disable();
    await settle();
    expect(quill.root.hasAttribute('aria-describedby')).toBeFalse();
  });

  it('lists the keys that work in this editor', async () => {
    const custom = { label: 'Sign', icon: '', shortcut: 'Mod+G' };
    const { harness, element, quill } = await openTools('<p>a|</p>', {
      formats: ['bold'],
      toolbar: [[custom]],
    });
    await harness.pressKey('0', { altKey: true, code: 'Digit0' } as KeyboardEventInit);
    expect(
      [...element.querySelectorAll('kbd')].map(({ textContent }) => textContent).join(' '),
    ).toBe('Alt+F10 Esc Ctrl+B Ctrl+Z Ctrl+Shift+Z Ctrl+G Shift+Enter Ctrl+Shift+V Alt+0');
    expect(document.activeElement!.ariaLabel).toBe('Keyboard help');
    pressOn(document.activeElement!, 'Escape');
    expect(quill.hasFocus()).toBeTrue();
  });

  it('leaves alone the keys that type a character', async () => {
    const { press } = await openTools('<p>a|</p>');
    expect(press('0', { altKey: true, code: 'Numpad0' })).toBeFalse();
    expect(press('}', { altKey: true, ctrlKey: true, code: 'Digit0' })).toBeFalse();
  });
});

describe('an editor with no toolbar', () => {
  it('makes a link with Ctrl+K, and removes it from its bar', async () => {
    const { harness, value, find } = await openTools('<p>[one]</p>', { toolbar: false });
    expect(find('[role=toolbar]')).toBeNull();
    await harness.pressKey('k', { ctrlKey: true });
    await harness.submitForm({ 'Link address': '/a' });
    expect(value()).toBe('<p><a href="/a">one</a></p>');
    await harness.select(1);
    await harness.clickControl('Remove link');
    expect(value()).toBe('<p>one</p>');
  });

  it('leaves Ctrl+K and Ctrl+F to the browser if it has no links', async () => {
    const { press } = await openTools('<p>a|</p>', { toolbar: false, formats: ['bold'] });
    expect(['k', 'f'].map((key) => press(key, { ctrlKey: true }))).toEqual([false, false]);
  });
});
