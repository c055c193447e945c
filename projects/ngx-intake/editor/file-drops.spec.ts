import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { IntakeClipboard, IntakeEditor } from 'ngx-intake/editor';
import { QuillEditorComponent } from 'ngx-quill';
import { deferred, openEditor } from './fixtures/editor.fixture';
import { fileWith, png, pngBytes } from './fixtures/images.fixture';

/** Drags a picture's file onto `target`. Returns the effect, or `null` if the browser would open the file. */
function dropFile(target: Element, flavours: Record<string, string> = {}): string | null {
  // A `DataTransfer` that a script makes ignores a change of its `dropEffect`.
  const dataTransfer = {
    types: [...Object.keys(flavours), 'Files'],
    files: [fileWith(pngBytes('a'), 'a.png')],
    getData: (type: string) => flavours[type],
    dropEffect: 'move',
  };
  const ignored = ['dragover', 'drop'].filter((type) =>
    target.dispatchEvent(
      Object.assign(new Event(type, { bubbles: true, cancelable: true }), { dataTransfer }),
    ),
  );
  return ignored.length ? null : dataTransfer.dropEffect;
}

describe('a file that is dropped beside the text', () => {
  for (const part of [
    '[role=toolbar] button',
    'intake-counter',
    '.ql-container',
    'intake-editor',
  ]) {
    it(`on ${part} goes in once, at the selection`, async () => {
      const { element, select, fixture, control, reports } = await openEditor('<p>ab</p>', {
        counter: true,
      });
      select(1);
      const effect = dropFile(element.querySelector(part)!);
      await fixture.whenStable();
      expect([effect, control.value, reports.map(({ trigger }) => trigger)]).toEqual([
        'copy',
        `<p>a<img src="${png('a')}">b</p>`,
        ['drop'],
      ]);
    });
  }

  it('is refused by a locked editor', async () => {
    const { element, fixture, quill, problems } = await openEditor(null, { readonly: true });
    const effect = dropFile(element.querySelector('[role=toolbar]')!);
    await fixture.whenStable();
    expect([effect, quill.getLength(), problems]).toEqual(['none', 1, []]);
  });

  it("is refused if it comes with the drag of an editor's own picture", async () => {
    const { element, fixture, control } = await openEditor();
    const effect = dropFile(element.querySelector('[role=toolbar]')!, {
      'application/x-ngx-intake': '{}',
    });
    await fixture.whenStable();
    expect([effect, control.value]).toEqual(['none', null]);
  });

  it('is refused before Quill has loaded', () =>
    expect(dropFile(TestBed.createComponent(IntakeEditor).nativeElement)).toBe('none'));

  it("goes in from Quill's own toolbar under intakeClipboard", async () => {
    @Component({
      imports: [QuillEditorComponent, IntakeClipboard],
      template: '<quill-editor intakeClipboard (onEditorCreated)="created.resolve()" />',
    })
    class Plain {
      readonly created = deferred<void>();
    }
    const fixture = TestBed.createComponent(Plain);
    await Promise.all([fixture.whenStable(), fixture.componentInstance.created.promise]);
    const effect = dropFile(fixture.nativeElement.querySelector('.ql-toolbar'));
    await fixture.whenStable();
    expect([effect, fixture.nativeElement.querySelector('.ql-editor img').src]).toEqual([
      'copy',
      png('a'),
    ]);
  });
});
