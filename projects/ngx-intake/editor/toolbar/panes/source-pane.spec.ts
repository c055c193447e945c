import { FormControl } from '@angular/forms';
import fc from 'fast-check';
import { provideEditor, withImageUpload } from 'ngx-intake/editor';
import Quill from 'quill';
import { assertSame, documents, outlineOf, seeded } from '../../fixtures/documents.fixture';
import { deferred, nextTask, type EditorSetup } from '../../fixtures/editor.fixture';
import { htmlDocuments } from '../../fixtures/html-documents.fixture';
import { png } from '../../fixtures/images.fixture';
import { markupSamples } from '../../fixtures/markup-samples/all.fixture';
import { keepRegistry, registry } from '../../fixtures/registry.fixture';
import { openTools, pressOn } from '../../fixtures/tools.fixture';
import { hasStep } from '../../quill/patches/history';

async function openSource(value: unknown, setup?: EditorSetup) {
  const editor = await openTools('<p>|</p>', { toolbar: [['source']], ...setup });
  const area = () => editor.find<HTMLTextAreaElement>('textarea');
  const toggle = () => {
    editor.click('HTML source');
    return editor.fixture.whenStable();
  };
  editor.control.reset(value);
  await toggle();
  return {
    ...editor,
    area,
    toggle,
    write: (text: string) =>
      Object.assign(area(), { value: text }).dispatchEvent(new Event('input')),
  };
}

describe('the source tool', () => {
  keepRegistry();

  it('leaves kept markup as it was when other text is edited', async () => {
    const { area, write, toggle, control, quill } = await openSource('<p>a</p>', {
      keepMarkup: true,
    });
    await toggle();
    const literal = '<div style="white-space: pre-wrap"><p>a  b</p><p>c</p></div>';
    for (const html of [...Object.values(markupSamples), literal]) {
      control.reset(`<p>¤</p>${html}`);
      quill.insertText(1, '¤', 'user');
      const expected = control.value.replace('¤¤', '¤');
      await toggle();
      write(area().value.replace('¤¤', '¤'));
      await toggle();
      expect(control.value).toBe(expected);
    }
  }, 30_000);

  it('shows one block a row in place of the text, and changes nothing by itself', async () => {
    const { area, quill, toggle, control, editor } = await openSource(
      '<h1>a <b>b</b></h1><ul><li>c<ul><li>d</li></ul></li></ul><hr><blockquote><pre> e\nf</pre></blockquote>',
    );
    expect(area().value.split('\n')).toEqual([
      '<h1>a <strong>b</strong></h1>',
      '<ul>',
      '  <li>c',
      '    <ul>',
      '      <li>d</li>',
      '    </ul>',
      '  </li>',
      '</ul>',
      '<hr>',
      '<blockquote>',
      '  <pre data-language="plain">',
      ' e',
      'f',
      '</pre>',
      '</blockquote>',
    ]);
    area().blur();
    control.markAsUntouched();
    editor().focus();
    expect([document.activeElement, quill.root.checkVisibility()]).toEqual([area(), false]);
    await toggle();
    expect([area(), quill.hasFocus()]).toEqual([null!, true]);
    expect([control.dirty, control.touched, hasStep(quill, 'undo')]).toEqual([false, false, false]);
  });

  it('gives the form what is typed after a pause, and makes one undo step of it all', async () => {
    const { write, fixture, value, control, quill, area, toggle, type } =
      await openSource('<p>a</p>');
    await toggle();
    type('x');
    await toggle();
    for (const html of ['<h1>b</h1>', '<h1>b</h1><p>c</p>']) {
      write(html);
      await fixture.whenStable();
      expect([value(), control.dirty]).toEqual([html, true]);
    }
    expect(pressOn(area(), 'Escape')).toBeFalse();
    quill.history.undo();
    expect(value()).toBe('<p>xa</p>');
    quill.history.redo();
    expect(value()).toBe('<h1>b</h1><p>c</p>');
  });

  it('leaves no undo step for an edit that was taken back', async () => {
    const { write, area, quill, value } = await openSource('<p>a</p>');
    for (const html of ['<p>ab</p>', '<p>a</p>']) {
      write(html);
      area().dispatchEvent(new Event('blur'));
    }
    expect([value(), hasStep(quill, 'undo')]).toEqual(['<p>a</p>', false]);
  });

  const saves: Record<string, () => Event> = {
    click: () => new MouseEvent('click'),
    pointerdown: () => new PointerEvent('pointerdown'),
    submit: () => new Event('submit'),
    keydown: () => new KeyboardEvent('keydown', { key: 's', ctrlKey: true }),
  };
  for (const [type, event] of Object.entries(saves))
    it(`has given the form its text when the app hears of a ${type}`, async () => {
      const { write, element, control } = await openSource('<p>a</p>');
      let saved: unknown;
      element.addEventListener(type, () => (saved = control.value));
      write('<p>b</p>');
      element.dispatchEvent(event());
      expect(saved).toBe('<p>b</p>');
    });

  it('commits on leaving under `updateOn: blur`', async () => {
    const control = new FormControl<any>(null, { updateOn: 'blur' });
    const { write, area } = await openSource('<p>a</p>', { control });
    write('<p>b</p>');
    area().dispatchEvent(new FocusEvent('blur'));
    area().dispatchEvent(
      new FocusEvent('focusout', { bubbles: true, relatedTarget: document.body }),
    );
    expect(control.value).toBe('<p>b</p>');
  });

  it('cleans the HTML, and reports a loss once', async () => {
    const { write, toggle, value, reasons, fixture } = await openSource(null);
    write('<p onclick="a()">b<img src="file:///c.png"></p><script>d()</script>');
    await fixture.whenStable();
    await toggle();
    expect([value(), reasons()]).toEqual(['<p>b</p>', ['images-lost']]);
  });

  it('gives a delta, and `null` for no text', async () => {
    const { write, control, fixture } = await openSource(null, { format: 'delta' });
    write('<b>a</b>');
    await fixture.whenStable();
    expect(control.value.ops).toEqual([
      { insert: 'a', attributes: { bold: true } },
      { insert: '\n' },
    ]);
    write('');
    await fixture.whenStable();
    expect(control.value).toBeNull();
  });

  const refused: [what: string, html: string, reason: string][] = [
    ['too long', `<p>${'b'.repeat(300)}</p>`, 'limit'],
    ['too deep', `${'<div>'.repeat(11)}b`, 'limit'],
    ['holding too large an image', `<img src="${png('large')}">`, 'limit'],
    ['ending inside a tag', '<p>b</p><p><a href="/c>d</a></p>', 'value'],
    ["ending inside a tag's name", '<p>b <strong', 'value'],
    ['ending inside a comment', '<p>b</p><!-- <p>c</p>', 'value'],
    ['ending inside a frame', '<p>b</p><iframe src="/c"/><p>d</p>', 'value'],
  ];
  for (const [what, html, reason] of refused)
    it(`keeps HTML that is ${what} in the text area, and says why`, async () => {
      const providers = [provideEditor({ limits: { textLength: 300, depth: 10, imageBytes: 10 } })];
      const { write, toggle, area, value, reasons, find } = await openSource('<p>a</p>', {
        providers,
      });
      write(html);
      await toggle();
      expect([area().value, area().ariaInvalid]).toEqual([html, 'true']);
      expect([value(), reasons().at(-1)]).toEqual(['<p>a</p>', reason]);
      write('<p>b</p>');
      await toggle();
      expect([area(), find('.intake-notice'), value()]).toEqual([null!, null!, '<p>b</p>']);
    });

  it('edits a document that was over the limits before', async () => {
    const providers = [provideEditor({ limits: { textLength: 20, imageBytes: 10 } })];
    const html = `<p>a<img src="${png('large')}"></p>`;
    const { write, toggle, value } = await openSource(html, { providers });
    write(html.replace('a', 'ab'));
    await toggle();
    expect(value()).toBe(html.replace('a', 'ab'));
  });

  for (const method of ['formats', 'attach', 'optimize'])
    it(`keeps the text and the document if an app's blot throws in \`${method}\``, async () => {
      const Header = class extends (Quill.import('formats/header') as any) {};
      Object.assign(method === 'formats' ? Header : Header.prototype, {
        [method]() {
          throw new Error('No headings.');
        },
      });
      registry.register(Header);
      const { write, toggle, area, value, reasons } = await openSource('<p>a</p>');
      write('<p>b</p><h1>c</h1>');
      await toggle();
      expect([area().value, value(), reasons()]).toEqual([
        '<p>b</p><h1>c</h1>',
        '<p>a</p>',
        ['value'],
      ]);
      write('<p>a</p><p>c</p>');
      await toggle();
      expect(value()).toBe('<p>a</p><p>c</p>');
    });

  it('gives its text to the form and closes when the editor is disabled', async () => {
    const { write, control, settle, area, value } = await openSource('<p>a</p>');
    write('<p>b</p>');
    control.disable();
    await settle();
    expect([value(), area()]).toEqual(['<p>b</p>', null!]);
  });

  it('can be left with text that cannot be read, by discarding all that was typed', async () => {
    const { write, area, settle, find, value, quill } = await openSource('<p>a</p>');
    write('<p>b</p>');
    area().dispatchEvent(new Event('blur'));
    await settle();
    expect([value(), find('intake-source button')]).toEqual(['<p>b</p>', null!]);
    write('<p>b</p><a href="');
    pressOn(area(), 'Escape');
    await settle();
    expect(find('.intake-notice')).not.toBeNull();
    find('intake-source button').click();
    await settle();
    expect([value(), area(), find('.intake-notice')]).toEqual(['<p>a</p>', null!, null!]);
    expect(quill.hasFocus()).toBeTrue();
    quill.history.redo();
    expect(value()).toBe('<p>b</p>');
  });

  it('discards nothing that was done before it opened', async () => {
    const { write, area, settle, find, value, toggle } = await openSource('<p>a</p>');
    write('<p>b</p>');
    await toggle();
    await toggle();
    write('<a href="');
    pressOn(area(), 'Escape');
    await settle();
    find('intake-source button').click();
    expect(value()).toBe('<p>b</p>');
  });

  it('stays, read-only, in a disabled editor if its text cannot be read', async () => {
    const { write, control, settle, area } = await openSource('<p>a</p>');
    write('<p>b<!--');
    control.disable();
    await settle();
    expect([area().value, area().readOnly]).toEqual(['<p>b<!--', true]);
  });

  it('gives its text to the form when the editor is destroyed', async () => {
    const { write, fixture, value } = await openSource('<p>a</p>');
    write('<p>b</p>');
    fixture.destroy();
    expect(value()).toBe('<p>b</p>');
  });

  it('closes at a write, and puts nothing of the last record into the next', async () => {
    const { write, control, settle, area, value, quill } = await openSource('<p>a</p>');
    write('<p>b</p>');
    control.reset('<p>next</p>');
    await settle();
    expect([value(), area(), control.dirty, quill.hasFocus()]).toEqual([
      '<p>next</p>',
      null!,
      false,
      true,
    ]);
  });

  for (const format of ['html', 'delta'] as const)
    it(`is not disturbed by an echo of its ${format}`, async () => {
      const { write, control, fixture, area, quill } = await openSource(null, { format });
      write('<P>a');
      write('<P>a</P>');
      await fixture.whenStable();
      write('<P>ab</P>');
      control.setValue(structuredClone(control.value));
      await fixture.whenStable();
      expect([area().value, quill.getText()]).toEqual(['<P>ab</P>', 'ab\n']);
    });

  it("shows a change that the app makes through Quill's API", async () => {
    const { quill, area } = await openSource('<p>a</p>');
    quill.insertText(1, 'b');
    expect(area().value).toBe('<p>ab</p>');
  });

  it('uploads an embedded image once, and shows its new address', async () => {
    const stored = deferred<string>();
    const upload = jasmine.createSpy().and.returnValue(stored.promise);
    const providers = [provideEditor(withImageUpload(upload))];
    const { write, area, toggle, value } = await openSource(null, { providers });
    for (const text of ['a', 'b']) {
      write(`<p>${text}</p> <p><img src="${png('one')}"></p> <p>${text}</p>`);
      area().dispatchEvent(new Event('blur'));
      await nextTask();
    }
    stored.resolve('/one.png?a&b');
    await nextTask();
    write(area().value.replace('b', 'c'));
    await toggle();
    expect(value()).toBe('<p>c</p><p><img src="/one.png?a&amp;b"></p><p>b</p>');
    expect(upload).toHaveBeenCalledTimes(1);
  });

  for (const valueStyle of ['classes', 'inline'] as const)
    it(`reads any document's source back as that document, with ${valueStyle}`, async () => {
      const { control, ops, area, write, toggle, quill, reasons } = await openSource(null, {
        valueStyle,
      });
      await toggle();
      const values = fc.oneof(documents, htmlDocuments);
      const property = fc.asyncProperty(values, htmlDocuments, async (value, other) => {
        control.reset(value);
        const before = ops();
        await toggle();
        const source = area().value;
        write(`${source}\n`);
        await toggle();
        assertSame([ops(), control.dirty, hasStep(quill, 'undo')], [before, false, false]);

        control.reset(other);
        const start = ops();
        await toggle();
        write(source);
        await toggle();
        assertSame(outlineOf(ops()), outlineOf(before));
        quill.history.undo();
        assertSame(ops(), start);
      });
      await fc.assert(property, { ...seeded, numRuns: 30, includeErrorInReport: true });
      expect(reasons()).toEqual([]);
    });
});
