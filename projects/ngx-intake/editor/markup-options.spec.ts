import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { IntakeEditor, provideEditor } from 'ngx-intake/editor';
import { openEditor, type TestEditor } from './fixtures/editor.fixture';

describe('the options for kept markup', () => {
  const html = '<aside class="note"><p><kbd>a</kbd><time>b</time></p></aside>';
  let warn: jasmine.Spy;
  beforeEach(() => (warn = spyOn(console, 'warn')));
  const edited = ({ quill, control }: TestEditor) => {
    quill.insertText(0, 'x', 'user');
    quill.deleteText(0, 1, 'user');
    return control.value;
  };

  it('take keepMarkup as a bare attribute', async () => {
    @Component({ imports: [IntakeEditor], template: '<intake-editor keepMarkup />' })
    class Bare {}
    const fixture = TestBed.createComponent(Bare);
    await fixture.whenStable();
    const editor: IntakeEditor = fixture.debugElement.query(
      By.directive(IntakeEditor),
    ).componentInstance;
    editor.writeValue(html);
    expect(editor.quill()!.root.querySelector('aside.note kbd')).not.toBeNull();
  });

  it('come from provideEditor', async () => {
    const editor = await openEditor(html, { providers: [provideEditor({ keepMarkup: true })] });
    expect([edited(editor), editor.dropped]).toEqual([html, []]);
  });

  it('keep what the styles name, and no more', async () => {
    const editor = await openEditor(html, {
      blockStyles: [{ label: 'Note', element: 'aside', class: 'note' }],
      textStyles: [{ label: 'Key', element: 'kbd' }],
    });
    expect(edited(editor)).toBe('<aside class="note"><p><kbd>a</kbd>b</p></aside>');
  });

  it('read the value anew when the rules change, and not for equal rules', async () => {
    const editor = await openEditor(html);
    editor.setup.set({ keepMarkup: editor.dropped[0] });
    await editor.fixture.whenStable();
    expect(edited(editor)).toBe(html);
    const line = editor.quill.root.firstChild;
    editor.setup.set({ keepMarkup: { ...editor.dropped[0] } });
    await editor.fixture.whenStable();
    expect(editor.quill.root.firstChild).toBe(line);
    editor.setup.set({});
    await editor.fixture.whenStable();
    expect(edited(editor)).toBe('<p><code>a</code>b</p>');
  });

  it('say once in the console what goes and how to keep it', async () => {
    const editor = await openEditor(html);
    editor.control.setValue('<p class="lead">c</p>');
    expect(editor.dropped.length).toBe(2);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/"aside".*"note".*keepMarkup/));
  });

  it('warn of a rule that names something unsafe', async () => {
    await openEditor(null, {
      keepMarkup: { elements: ['mark', 'script'], attributes: ['onclick'] },
    });
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/unsafe.*: script, onclick\./));
  });
});
