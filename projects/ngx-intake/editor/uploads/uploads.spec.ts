import { FormControl } from '@angular/forms';
import {
  provideEditor,
  withImageUpload,
  type ImageUploadContext,
  type ImageUploadFn,
} from 'ngx-intake/editor';
import { Subject } from 'rxjs';
import { deferred, nextTask, openEditor } from '../fixtures/editor.fixture';
import { fileWith, png, pngBytes } from '../fixtures/images.fixture';

describe('withImageUpload', () => {
  async function uploading(control = new FormControl(), own?: ImageUploadFn) {
    const calls: (ImageUploadContext & ReturnType<typeof deferred<string>> & { file: File })[] = [];
    const upload: ImageUploadFn = (file, context) => {
      calls.push({ file, ...context, ...deferred<string>() });
      return calls.at(-1)!.promise;
    };
    const editor = await openEditor('<p>a</p>', {
      control,
      policy: 'formatted',
      providers: [provideEditor(withImageUpload(own ?? upload))],
    });
    await editor.paste({ files: [fileWith(pngBytes('1'), 'photo.png')] });
    return { ...editor, calls };
  }

  it('holds the form back and shows progress, while the person types on', async () => {
    const { calls, control, quill, element, fixture, select } = await uploading();
    calls[0].progress(0.5);
    quill.insertText(0, 'typed', 'user');
    select(3);
    await fixture.whenStable();
    expect([
      calls[0].file.name,
      control.errors?.['imageUpload'].pending,
      element.querySelector('progress')!.value,
    ]).toEqual(['photo.png', 1, 0.5]);
    calls[0].resolve('/stored.png');
    await nextTask();
    expect([control.value, control.valid, quill.getSelection()!.index]).toEqual([
      '<p>typed<img src="/stored.png">a</p>',
      true,
      3,
    ]);
  });

  it('adds no undo step, and redo brings the stored address', async () => {
    const { calls, control, quill } = await uploading();
    calls[0].resolve('/stored.png');
    await nextTask();
    quill.history.undo();
    expect(control.value).toBe('<p>a</p>');
    quill.history.redo();
    expect([control.value, control.valid]).toEqual(['<p><img src="/stored.png">a</p>', true]);
  });

  it('stops when the image goes, and starts again when it comes back', async () => {
    const { calls, control, quill, problems } = await uploading();
    quill.history.undo();
    expect([calls[0].signal.aborted, control.valid]).toEqual([true, true]);
    quill.history.redo();
    calls[0].resolve('/late.png');
    await nextTask();
    expect([await calls[1].file.text(), control.valid, problems]).toEqual([
      await calls[0].file.text(),
      false,
      [],
    ]);
    expect(calls[1].file.name).toBe('photo.png');
  });

  it('stops on a write, which uploads nothing and emits once', async () => {
    const { calls, control } = await uploading();
    const values: unknown[] = [];
    control.valueChanges.subscribe((value) => values.push(value));
    control.setValue(`<p><img src="${png('2')}"></p>`);
    await nextTask();
    expect([calls.map(({ signal }) => signal.aborted), control.valid, values.length]).toEqual([
      [true],
      true,
      1,
    ]);
  });

  it('stops when the editor goes, and frees the control', async () => {
    const { calls, fixture, control } = await uploading();
    fixture.destroy();
    await nextTask();
    expect([calls[0].signal.aborted, control.valid]).toEqual([true, true]);
  });

  const failures: Record<string, ImageUploadFn> = {
    rejects: () => Promise.reject(new Error('full')),
    throws: () => JSON.parse('{'),
    'gives a script': async () => 'javascript:x',
    'gives nothing': async () => '',
  };
  for (const [name, upload] of Object.entries(failures)) {
    it(`keeps the image and reports when the upload ${name}`, async () => {
      const { control, reasons } = await uploading(undefined, upload);
      await nextTask();
      expect([control.value, control.valid, reasons()]).toEqual([
        `<p><img src="${png('1')}">a</p>`,
        true,
        ['upload'],
      ]);
    });
  }

  it('keeps showing one failure when another upload succeeds', async () => {
    const { calls, paste, element, fixture } = await uploading();
    await paste({ files: [fileWith(pngBytes('2'), 'other.png')] });
    calls[0].reject(new Error('full'));
    await nextTask();
    calls[1].resolve('/stored.png');
    await nextTask();
    await fixture.whenStable();
    expect(element.querySelector('.intake-notice')?.textContent).toContain('photo.png');
  });

  it('unsubscribes from an observable when it stops', async () => {
    const request = new Subject<string>();
    const { quill } = await uploading(undefined, () => request);
    expect(request.observed).toBeTrue();
    quill.deleteText(0, 1, 'user');
    expect(request.observed).toBeFalse();
  });

  it('commits an address that arrives after the blur', async () => {
    const { calls, control, quill } = await uploading(new FormControl(null, { updateOn: 'blur' }));
    quill.root.blur();
    calls[0].resolve('/stored.png');
    await nextTask();
    expect([control.value, control.valid]).toEqual(['<p><img src="/stored.png">a</p>', true]);
  });
});
