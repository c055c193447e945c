import fc from 'fast-check';
import { assertSame, documents, seeded } from '../../fixtures/documents.fixture';
import type { EditorSetup } from '../../fixtures/editor.fixture';
import { charactersOf } from '../../fixtures/page.fixture';
import { openTools, pressOn } from '../../fixtures/tools.fixture';
import { toLiveRange } from '../../quill/selection/match-ranges';
import { isMac } from '../buttons/shortcuts';

const mod = isMac ? { metaKey: true } : { ctrlKey: true };
const painted = (name = 'intake-match') =>
  [...(CSS.highlights.get(name) ?? [])].map((range) => toLiveRange(range as StaticRange));

async function openFind(html: string, setup?: EditorSetup) {
  const editor = await openTools(html, { toolbar: [['find']], ...setup });
  editor.click('Find and replace');
  await editor.settle();
  const box = (label: string) => editor.find<HTMLInputElement>(`input[aria-label="${label}"]`);
  const fill = (label: string, value: string) =>
    Object.assign(box(label), { value }).dispatchEvent(new Event('input', { bubbles: true }));
  return {
    ...editor,
    box,
    search: (query: string) => fill('Find', query),
    key: (key: string, more?: KeyboardEventInit) => pressOn(document.activeElement!, key, more),
    replace(text: string, label = 'Replace') {
      fill('Replace with', text);
      const buttons = [...editor.element.querySelectorAll<HTMLElement>('intake-find button')];
      buttons.find(({ textContent }) => textContent.trim() === label)!.click();
    },
    status() {
      editor.fixture.detectChanges();
      return editor.find('intake-find [role=status]').textContent;
    },
  };
}

describe('the find tool', () => {
  it('starts with the selected words, and goes round the matches without touching the value', async () => {
    const editor = await openFind('<p>cat [Cat]</p><p>c<b>at</b></p>');
    const { box, status, key, quill, control } = editor;
    const html = quill.root.innerHTML;
    expect([box('Find').value, document.activeElement]).toEqual(['Cat', box('Find')]);
    expect(painted().map(String)).toEqual(['cat', 'Cat', 'cat']);
    expect(painted('intake-current-match').map(String)).toEqual(['Cat']);
    const seen = [false, false, true, true].map(
      (shiftKey) => (key('Enter', { shiftKey }), status()),
    );
    expect(seen).toEqual(['3 of 3', '1 of 3', '3 of 3', '2 of 3']);
    editor.click('Match case');
    expect(status()).toBe('1 of 1');
    editor.search('dog');
    expect([status(), painted()]).toEqual(['No matches', []]);
    expect([control.dirty, control.touched, quill.root.innerHTML]).toEqual([false, false, html]);
  });

  it('leaves the current match selected on Escape, and nothing painted', async () => {
    const { search, key, quill, find, control } = await openFind('<p>|a cat, a cat</p>');
    search('cat');
    key('Enter');
    expect(key('Escape')).toBeFalse();
    expect({ ...quill.getSelection() }).toEqual({ index: 9, length: 3 });
    expect([find('intake-find'), painted(), control.touched]).toEqual([null!, [], false]);
  });

  it('goes on from where the person has put the caret, and takes new words from Ctrl+F', async () => {
    const { search, click, status, quill, key, box } = await openFind('<p>|a b a b a b</p>');
    search('a');
    quill.setSelection(7, 0, 'user');
    click('Next match');
    expect(status()).toBe('3 of 3');
    quill.setSelection(6, 1, 'user');
    key('f', mod);
    expect([box('Find').value, status()]).toEqual(['b', '2 of 3']);
  });

  it('takes what is typed while it loads, which would replace the selection', async () => {
    const { quill, settle, find, control } = await openTools('<p>[a] cat</p>', {
      toolbar: [['find']],
    });
    pressOn(quill.root, 'f', mod);
    const keys = ['c', 'x', 'Backspace', 'a', 'Enter'];
    expect(keys.filter((key) => pressOn(quill.root, key))).toEqual([]);
    await settle();
    expect([find<HTMLInputElement>('intake-find input').value, control.dirty]).toEqual([
      'ca',
      false,
    ]);
  });

  it('replaces with plain text in the formats of the match, and goes on after it', async () => {
    const { search, replace, value, status } = await openFind(
      '<p>|<a href="/x">cat</a> <b>c</b>at cat</p>',
    );
    search('cat');
    replace('$& <cat>');
    replace('dog');
    expect(value()).toBe('<p><a href="/x">$&amp; &lt;cat&gt;</a> <strong>dog</strong> cat</p>');
    expect(status()).toBe('2 of 2');
  });

  it('replaces all as one step, which Ctrl+Z undoes from the bar', async () => {
    const { search, replace, value, status, key, quill, control } = await openFind(
      '<p>a|</p><ul><li>a a</li></ul>',
      { maxLength: 6 },
    );
    quill.insertText(1, '!', 'user');
    search('a');
    replace('bb', 'Replace all');
    expect([value(), status()]).toEqual(['<p>bb!</p><ul><li>bb bb</li></ul>', 'Replaced: 3']);
    expect(control.hasError('maxlength')).toBeTrue();
    key('z', mod);
    expect(value()).toBe('<p>a!</p><ul><li>a a</li></ul>');
    expect(status()).toMatch(/of 3$/);
  });

  it('follows edits, and closes when the editor is disabled', async () => {
    const { search, key, status, quill, control, settle, find } = await openFind('<p>|a a</p>');
    search('a');
    key('Enter');
    quill.insertText(0, 'a ', 'user');
    expect([status(), painted().length]).toEqual(['3 of 3', 3]);
    control.disable();
    await settle();
    expect([find('intake-find'), painted()]).toEqual([null!, []]);
  });

  it('closes at a write, and hands the focus to the text', async () => {
    const { search, quill, control, settle, find } = await openFind('<p>|a a</p>');
    search('a');
    control.reset('<p>b a</p>');
    await settle();
    expect([find('intake-find'), painted(), quill.hasFocus()]).toEqual([null!, [], true]);
  });

  it("keeps its keys, events and boxes from the app's form", async () => {
    const { element, search, key, box } = await openFind('<p>|a</p>');
    const form = document.body.appendChild(document.createElement('form'));
    form.append(element);
    const heard: string[] = [];
    for (const type of ['input', 'change', 'keydown'])
      form.addEventListener(type, () => heard.push(type));
    box('Find').focus();
    search('a');
    box('Find').dispatchEvent(new Event('change', { bubbles: true }));
    expect([key('Enter'), heard, box('Find').form]).toEqual([false, [], null]);
    form.remove();
  });

  it('leaves Enter and Escape to an input method', async () => {
    const { search, key, status } = await openFind('<p>|a a</p>');
    search('a');
    for (const name of ['Enter', 'Escape']) key(name, { isComposing: true });
    expect(status()).toBe('1 of 2');
  });

  it("leaves another editor's matches painted", async () => {
    const first = await openFind('<p>[one]</p>');
    await openFind('<p>[two]</p>');
    expect(painted().map(String)).toEqual(['one', 'two']);
    first.click('Close');
    expect(painted().map(String)).toEqual(['two']);
  });

  it('frames the current match in a browser with no highlights', async () => {
    const { Highlight } = globalThis;
    Object.assign(globalThis, { Highlight: undefined });
    try {
      const { find, click } = await openFind('<p>a [<b>cat</b>]</p>');
      const [frame, word] = ['.intake-match-frames div', 'strong'].map((selector) =>
        Math.round(find(selector).getBoundingClientRect().left),
      );
      expect(frame).toBe(word);
      click('Close');
      expect(find('.intake-match-frames')).toBeNull();
    } finally {
      Object.assign(globalThis, { Highlight });
    }
  });

  it('scrolls to a match, clear of the bar, and paints what is on the screen of very many', async () => {
    const { search, key, status, settle, find } = await openFind(
      `<p>|a</p>${'<p>a a a a a</p>'.repeat(1000)}`,
    );
    const isInView = (range: Range) => {
      const { top, bottom } = range.getBoundingClientRect();
      return (
        top >= find('intake-find').getBoundingClientRect().bottom - 1 && bottom <= innerHeight + 1
      );
    };
    search('a');
    key('Enter', { shiftKey: true });
    await settle();
    expect([status(), painted().length]).toEqual(['5001 of 5001', 2000]);
    expect(isInView(painted().at(-1)!)).toBeTrue();
    key('Enter');
    expect(isInView(painted('intake-current-match')[0])).toBeTrue();
  });

  it('replaces as a plain string would, in any document, and undoes that', async () => {
    const { quill, ops, search, replace, status } = await openFind('<p>|</p>');
    const queries = fc.constantFrom(
      'a',
      'wor',
      'da',
      'aa',
      ' ',
      'd ',
      '<b>',
      '&',
      '😀',
      'לו',
      '--',
    );
    const texts = fc.constantFrom('', 'x', '$1 $&', 'a a', '😀');
    const property = fc.property(documents, queries, texts, (document, query, text) => {
      quill.setContents(document, 'user');
      quill.history.clear();
      const before = ops();
      const parts = charactersOf(before).split(
        query === ' ' ? /[ \u00a0]/ : query === 'd ' ? /d[ \u00a0]/ : query,
      );
      search(query);
      assertSame(status()!.replace(/\d+ of /, ''), String(parts.length - 1 || 'No matches'));
      assertSame(
        painted().map((range) => String(range).replace('\u00a0', ' ')),
        parts.slice(1).map(() => query),
      );
      replace(text, 'Replace all');
      assertSame(charactersOf(ops()), parts.join(text));
      quill.history.undo();
      assertSame(ops(), before);
    });
    expect(() => fc.assert(property, { ...seeded, includeErrorInReport: true })).not.toThrow();
  });
});

describe('the find bar on a phone', () => {
  it('has room for the placeholder of its second box', async () => {
    const { box, resize } = await openFind('<p>|a</p>');
    const input = box('Replace with');
    input.value = input.placeholder;
    for (const width of [260, 280, 300, 340]) {
      await resize(width);
      expect(input.scrollWidth).toBeLessThanOrEqual(input.clientWidth);
    }
  });
});
