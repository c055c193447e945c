import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  IntakeClipboard,
  provideEditor,
  withImageUpload,
  type PasteInterceptorFn,
} from 'ngx-intake/editor';
import { IntakeEditorHarness } from 'ngx-intake/testing';
import { QuillEditorComponent } from 'ngx-quill';
import { deferred, nextTask, openEditor, type EditorSetup } from './fixtures/editor.fixture';
import { fileWith, png, pngBytes } from './fixtures/images.fixture';

const lossy = { text: 'x', html: 'x<img src="cid:1">' };
const oneLost = 'One image was left out.';

async function open(value: string | null = null, setup: EditorSetup = {}) {
  const editor = await openEditor(value, setup);
  const all = (css: string) => [...editor.element.querySelectorAll<HTMLButtonElement>(css)];
  async function shown() {
    await nextTask();
    await editor.fixture.whenStable();
    return all('.intake-notice').map(({ textContent }) => textContent);
  }
  return { ...editor, all, shown };
}

/** Returns what the live region is given while `act` runs. */
function announcedBy(act: () => void): string {
  jasmine.clock().install();
  try {
    document.querySelector('[aria-live=polite]')?.replaceChildren();
    act();
    jasmine.clock().tick(1000);
    return document.querySelector('[aria-live=polite]')?.textContent ?? '';
  } finally {
    jasmine.clock().uninstall();
  }
}

describe('the notices of a paste', () => {
  it('are said again when the loss happens again, in a new row and aloud', async () => {
    const { paste, fire, all, shown } = await open();
    await paste(lossy);
    const [first] = all('.intake-notice');
    expect(announcedBy(() => fire('paste', lossy))).toBe(oneLost);
    expect([await shown(), first.isConnected]).toEqual([[oneLost], false]);
  });

  it('come again after they were dismissed, even from a constant of an interceptor', async () => {
    const problems = [{ reason: 'content-lost', message: 'Gone.' }] as const;
    const { paste, click, shown } = await open(null, {
      interceptors: [() => ({ ops: [], problems })],
    });
    await paste({ text: 'x' });
    click('Dismiss');
    expect(await shown()).toEqual([]);
    await paste({ text: 'x' });
    expect(await shown()).toEqual(['Gone.']);
  });

  it("give way to the next paste's, and go after a clean one", async () => {
    const { paste, shown } = await open();
    await paste({ files: [fileWith('%PDF', 'a.pdf')] });
    await paste(lossy);
    expect(await shown()).toEqual([oneLost]);
    await paste({ text: 'clean' });
    expect(await shown()).toEqual([]);
  });

  it('stay when an earlier, clean paste lands after theirs', async () => {
    const gate = deferred<void>();
    const slow: PasteInterceptorFn = (paste, next) =>
      paste.html ? next(paste) : gate.promise.then(() => next(paste));
    const { fire, shown } = await open(null, { interceptors: [slow] });
    fire('paste', { text: 'slow' });
    fire('paste', lossy);
    gate.resolve();
    expect(await shown()).toEqual([oneLost]);
  });

  for (const history of [{}, { maxStack: 2 }, { userOnly: true }]) {
    it(`go with the undo of that paste and no other, with the history ${JSON.stringify(history)}`, async () => {
      const { paste, quill, shown } = await open(null, { modules: { history } });
      await paste({ text: 'clean' });
      await paste(lossy);
      quill.insertText(0, 'typed', 'user');
      if (history.userOnly) quill.insertText(0, 'from the app', 'api');
      quill.history.undo();
      expect(await shown()).toEqual([oneLost]);
      quill.history.undo();
      expect(await shown()).toEqual([]);
    });
  }

  it('come back with a redo, but not with other steps in its place', async () => {
    const { paste, quill, shown } = await open();
    await paste(lossy);
    quill.history.undo();
    expect([announcedBy(() => quill.history.redo()), await shown()]).toEqual([oneLost, [oneLost]]);
    quill.history.undo();
    quill.insertText(0, 'typed', 'user');
    quill.history.undo();
    quill.history.redo();
    expect(await shown()).toEqual([]);
  });

  it('that inserted nothing stay through the undo of an earlier paste', async () => {
    const { paste, quill, shown } = await open();
    await paste({ text: 'clean' });
    await paste({ files: [fileWith('%PDF', 'a.pdf')] });
    quill.history.undo();
    expect((await shown()).length).toBe(1);
  });

  it('go when a value is written', async () => {
    const { paste, control, shown } = await open();
    await paste(lossy);
    control.setValue('<p>other</p>');
    expect(await shown()).toEqual([]);
  });
});

describe('the notices of a written value', () => {
  const withLoss = '<p>a<img src="file:///a.png"></p>';

  it('outlast a paste, and share a row with the same words of one', async () => {
    const { paste, click, shown } = await open(withLoss);
    await paste({ text: 'clean' });
    expect(await shown()).toEqual([oneLost]);
    await paste(lossy);
    expect(await shown()).toEqual([oneLost]);
    click('Dismiss');
    expect(await shown()).toEqual([]);
  });

  for (const [last, told] of [
    ['<p>clean</p>', []],
    [withLoss + withLoss, ['2 images were left out.']],
  ] as const) {
    it(`are ${JSON.stringify(told)} for the last of two values in one tick`, async () => {
      const { control, problems, shown } = await open();
      control.setValue(withLoss);
      control.setValue(last);
      expect([await shown(), problems.map(({ message }) => message)]).toEqual([
        [...told],
        [...told],
      ]);
    });
  }
});

describe('a failed upload', () => {
  const failed = 'photo.png could not be uploaded. It stays embedded in the text.';
  const photo = (mark: string) => fileWith(pngBytes(mark), 'photo.png');
  let calls: (ReturnType<typeof deferred<string>> & { file: File })[];
  const providers = [
    provideEditor(
      withImageUpload((file) => {
        calls.push({ file, ...deferred<string>() });
        return calls.at(-1)!.promise;
      }),
    ),
  ];
  beforeEach(() => (calls = []));

  async function openFailed(...marks: string[]) {
    const editor = await open(null, { providers });
    await editor.paste({ files: marks.map(photo) });
    for (const { reject } of calls) reject(new Error('full'));
    await editor.shown();
    return editor;
  }

  it('is tried again by its button until it succeeds, and holds the form back meanwhile', async () => {
    const { fixture, control, quill, shown, reasons } = await openFailed('1');
    const harness = await TestbedHarnessEnvironment.loader(fixture).getHarness(IntakeEditorHarness);
    quill.root.blur();
    await harness.retryUpload();
    expect([await shown(), control.valid, quill.hasFocus()]).toEqual([[], false, true]);
    calls[1].reject(new Error('still full'));
    expect([await shown(), control.valid, reasons()]).toEqual([
      [failed],
      true,
      ['upload', 'upload'],
    ]);
    await harness.retryUpload();
    calls[2].resolve('/stored.png');
    expect([await shown(), control.value, control.valid, calls[2].file.name]).toEqual([
      [],
      '<p><img src="/stored.png"></p>',
      true,
      'photo.png',
    ]);
  });

  it('has a row of its own beside another of the same name', async () => {
    const { all, control, shown } = await openFailed('1', '2');
    all('.intake-retry')[1].click();
    await nextTask();
    calls[2].resolve('/2.png');
    expect([await shown(), control.value]).toEqual([
      [failed],
      `<p><img src="${png('1')}"><img src="/2.png"></p>`,
    ]);
  });

  it('is shown through later pastes, until the last copy of its picture is deleted', async () => {
    const { paste, quill, problems, shown } = await openFailed('1');
    await paste({ text: 'clean' });
    quill.insertEmbed(0, 'image', png('1'), 'api');
    quill.deleteText(0, 1, 'user');
    expect(await shown()).toEqual([failed]);
    quill.deleteText(0, 1, 'user');
    problems[0].retry!();
    expect([await shown(), calls.length]).toEqual([[], 1]);
  });

  it('goes with an undo, and with a written value', async () => {
    const { quill, control, shown } = await openFailed('1');
    quill.history.undo();
    expect(await shown()).toEqual([]);
    quill.history.redo();
    await nextTask();
    calls[1].reject(new Error('full'));
    expect((await shown()).length).toBe(1);
    control.setValue('<p>other</p>');
    expect(await shown()).toEqual([]);
  });

  it('is not tried again while the editor is locked, nor twice at once', async () => {
    const { all, control, problems, shown } = await openFailed('1');
    control.disable();
    problems[0].retry!();
    expect([await shown(), all('.intake-retry')[0].disabled, calls.length]).toEqual([
      [failed],
      true,
      1,
    ]);
    control.enable();
    problems[0].retry!();
    problems[0].retry!();
    expect([await shown(), calls.length]).toEqual([[], 2]);
  });

  it('is among the notices of intakeClipboard, which can retry it', async () => {
    @Component({
      imports: [QuillEditorComponent, IntakeClipboard],
      template: '<quill-editor intakeClipboard (onEditorCreated)="created.resolve()" />',
      providers,
    })
    class Plain {
      readonly created = deferred<void>();
      readonly clipboard = viewChild.required(IntakeClipboard);
    }
    const fixture = TestBed.createComponent(Plain);
    await Promise.all([fixture.whenStable(), fixture.componentInstance.created.promise]);
    const clipboard = fixture.componentInstance.clipboard();
    const reasons = () => clipboard.notices().map(({ reason }) => reason);
    await clipboard.insertFiles([photo('1'), fileWith('%PDF', 'a.pdf')]);
    await nextTask();
    calls[0].reject(new Error('full'));
    await nextTask();
    expect(reasons()).toEqual(['file', 'upload']);
    clipboard.notices()[1].retry!();
    expect([reasons(), clipboard.uploads().length]).toEqual([['file'], 1]);
  });
});
