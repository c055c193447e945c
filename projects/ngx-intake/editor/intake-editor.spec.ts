import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormsModule, Validators } from '@angular/forms';
import { form, FormField, readonly, required } from '@angular/forms/signals';
import { IntakeEditor, provideEditor } from 'ngx-intake/editor';
import { IntakeEditorHarness } from 'ngx-intake/testing';
import { QuillService } from 'ngx-quill';
import { throwError } from 'rxjs';
import { brief, nextTask, openEditor } from './fixtures/editor.fixture';
import { png } from './fixtures/images.fixture';

describe('IntakeEditor in a reactive form', () => {
  it('shows a value written before Quill has loaded, and stays pristine', async () => {
    const { quill, control } = await openEditor('<p>Hello</p>');
    expect([quill.getText(), control.value, control.pristine]).toEqual([
      'Hello\n',
      '<p>Hello</p>',
      true,
    ]);
  });

  it('emits once for an edit and never for a write', async () => {
    const { quill, control } = await openEditor();
    const values: unknown[] = [];
    control.valueChanges.subscribe((value) => values.push(value));
    control.setValue('<div>a</div>', { emitEvent: false });
    await nextTask();
    quill.insertText(1, ' b', 'user');
    expect(values).toEqual(['<p>a b</p>']);
  });

  it('takes no focus on a write, which cannot be undone', async () => {
    const { quill, control } = await openEditor();
    quill.insertText(0, 'typed', 'user');
    control.setValue('<p>written</p>');
    quill.history.undo();
    expect([quill.getText(), quill.hasFocus()]).toEqual(['written\n', false]);
  });

  it('keeps the caret when the same value is written back', async () => {
    const { quill, control, select } = await openEditor('<p>abc</p>');
    quill.insertText(0, 'x', 'user');
    select(2, 1);
    control.setValue(control.value);
    expect(quill.getSelection()).toEqual(jasmine.objectContaining({ index: 2, length: 1 }));
  });

  it('is null with only white space, which a reset clears', async () => {
    const { quill, control } = await openEditor(null, {
      control: new FormControl(null, Validators.required),
    });
    quill.insertText(0, ' \t\u00a0\n\n', 'user');
    expect([control.value, control.hasError('required')]).toEqual([null, true]);
    control.reset();
    expect(quill.getLength()).toBe(1);
  });

  it('is not empty with an image alone', async () => {
    const { quill, control } = await openEditor();
    quill.insertEmbed(0, 'image', png('a'), 'user');
    expect(control.value).toBe(`<p><img src="${png('a')}"></p>`);
  });

  it('counts visible characters, with the error keys of Angular', async () => {
    const { quill, control, setup, fixture } = await openEditor('<p><strong>a&amp;</strong></p>', {
      minLength: 3,
      maxLength: 4,
    });
    expect(control.errors).toEqual({ minlength: { requiredLength: 3, actualLength: 2 } });
    quill.insertText(2, '\n👨‍👩‍👧e\u0301', 'user');
    expect(control.errors).toBeNull();
    setup.set({ maxLength: 3 });
    await fixture.whenStable();
    expect(control.errors).toEqual({ maxlength: { requiredLength: 3, actualLength: 4 } });
  });

  it('gives and takes a delta', async () => {
    const { quill, control } = await openEditor('{"ops":[{"insert":"a\\n"}]}', { format: 'delta' });
    quill.formatText(0, 1, 'bold', true, 'user');
    expect(control.value).toEqual({
      ops: [{ insert: 'a', attributes: { bold: true } }, { insert: '\n' }],
    });
  });

  for (const value of [42, { ops: [{ retain: 1 }] }, '{not json']) {
    it(`reports the unreadable value ${JSON.stringify(value)} and leaves it in the model`, async () => {
      const { control, reasons } = await openEditor(value, { format: 'delta' });
      expect([control.value, reasons()]).toEqual([value, ['value']]);
    });
  }

  it('shows and reports an image of the value that cannot be shown', async () => {
    const { element, reasons, fixture } = await openEditor(
      '<p>a<img src="file:///a.png"><img src="//:0"></p>',
    );
    await fixture.whenStable();
    expect([
      reasons(),
      element.querySelector('img'),
      element.querySelector('.intake-notice')!.textContent,
    ]).toEqual([['images-lost'], null, '2 images were left out.']);
  });

  it('holds a list of 10,000 items', async () => {
    const list = `<ol>${'<li>item</li>'.repeat(10_000)}</ol>`;
    const { quill, control } = await openEditor(list);
    quill.insertText(0, 'first ', 'user');
    expect(control.value === list.replace('item', 'first item')).toBeTrue();
  });

  it('holds a table of 1,000 rows', async () => {
    const { quill } = await openEditor(
      `<table>${'<tr><td>a</td><td>b</td></tr>'.repeat(1000)}</table>`,
    );
    expect([...quill.root.querySelectorAll('table')].map(({ rows }) => rows.length)).toEqual([
      1000,
    ]);
  });

  it('stays disabled when it stops being read-only', async () => {
    const { quill, control, setup, fixture } = await openEditor(null, { readonly: true });
    control.disable();
    setup.set({ readonly: false });
    await fixture.whenStable();
    expect([quill.isEnabled(), quill.root.ariaDisabled]).toEqual([false, 'true']);
    control.enable();
    expect(quill.isEnabled()).toBeTrue();
  });

  it('is a labelled text box that conveys required and invalid', async () => {
    const { quill, control, fixture, element } = await openEditor(null, {
      control: new FormControl(null, Validators.required),
    });
    const { root } = quill;
    expect([
      root.role,
      root.ariaMultiLine,
      root.ariaLabel,
      root.ariaRequired,
      root.ariaInvalid,
    ]).toEqual(['textbox', 'true', 'Body', 'true', null]);
    control.markAsTouched();
    await fixture.whenStable();
    expect([root.ariaInvalid, element.firstElementChild!.ariaLabel]).toEqual(['true', null]);
  });

  it('keeps to its allowed formats, in the value and in the toolbar', async () => {
    const { quill, control, element } = await openEditor(
      '<h1><b>a</b><i>b</i></h1><ul><li>c</li></ul>',
      { formats: ['bold', 'list'] },
    );
    quill.insertText(2, '!', 'user');
    expect(control.value).toBe('<p><strong>a</strong>b!</p><ul><li>c</li></ul>');
    expect([...element.querySelectorAll('button')].map(({ ariaLabel }) => ariaLabel)).toEqual([
      'Undo',
      'Redo',
      'Bold',
      'Bulleted list',
      'Numbered list',
      'Checklist',
      'List numbering',
      'Clear formatting',
    ]);
  });

  it('takes translated names', async () => {
    const providers = [
      provideEditor({ toolLabels: { bold: 'Fett' }, messages: { toolbar: 'Formatierung' } }),
    ];
    const { element } = await openEditor(null, { providers });
    expect(
      ['[role=toolbar]', '.ql-bold'].map((css) => element.querySelector(css)!.ariaLabel),
    ).toEqual(['Formatierung', 'Fett']);
  });

  it('clears formatting and keeps images', async () => {
    const { element, selectAll, control } = await openEditor(
      `<h1><b>a</b><img src="${png('a')}"></h1>`,
    );
    selectAll();
    element.querySelector<HTMLElement>('[aria-label="Clear formatting"]')!.click();
    expect(control.value).toBe(`<p>a<img src="${png('a')}"></p>`);
  });

  it('reports a failed load and keeps the value', async () => {
    const handleError = jasmine.createSpy();
    const providers = [
      {
        provide: QuillService,
        useValue: { config: {}, getQuill: () => throwError(() => new Error('offline')) },
      },
      { provide: ErrorHandler, useValue: { handleError } },
    ];
    const { control, reasons, element } = await openEditor('<p>kept</p>', { providers });
    expect([control.value, reasons(), handleError.calls.count()]).toEqual([
      '<p>kept</p>',
      ['load'],
      1,
    ]);
    expect(element.textContent).toContain('could not be loaded');
  });

  it('saves and opens formats that the app has registered', async () => {
    const Quill = (await import('quill')).default;
    const { ClassAttributor, EmbedBlot, Scope } = Quill.import('parchment');
    class Person extends EmbedBlot {
      static override blotName = 'person';
      static override tagName = 'span';
      static override className = 'person';
      static override create(name: unknown) {
        return Object.assign(super.create() as HTMLElement, { title: name });
      }
      static override value = (element: HTMLElement) => element.title;
    }
    Quill.register(
      {
        'formats/person': Person,
        'formats/mood': new ClassAttributor('mood', 'mood', { scope: Scope.INLINE }),
      },
      true,
    );
    const ops = [
      { insert: { person: 'A "B"' } },
      { insert: 'x', attributes: { mood: 'calm', bold: true } },
      { insert: '\n' },
    ];
    const first = await openEditor();
    first.quill.setContents(ops, 'user');
    expect((await openEditor(first.control.value)).ops()).toEqual(ops);
  });
});

describe('the HTML value', () => {
  const saved = async (html: string) => {
    const { quill, control } = await openEditor(html);
    quill.setContents(quill.getContents(), 'user');
    return brief(control.value);
  };
  const same = [
    '<p>Two words &amp; &lt;tags&gt;</p><p><br></p><h2 class="ql-align-center">Title</h2>',
    '<p>&nbsp;a&nbsp;&nbsp; b&nbsp;</p>',
    '<p>10<span style="white-space: pre-wrap;">&nbsp;</span>kg<span style="white-space: pre-wrap;">\t</span>x</p>',
    '<ol><li class="ql-align-right">a<ul><li data-list="checked">b</li></ul></li><li>c</li></ol>',
    '<pre data-language="plain">\n\n  if (a &lt; b)\n</pre>',
    '<table><tbody><tr><td>a</td><td></td></tr></tbody></table>',
    '<p><strong>a<em>b</em></strong><a href="https://example.org/" style="color: rgb(255, 0, 0);">c</a></p>',
  ];
  for (const html of same)
    it(`stays ${JSON.stringify(html)}`, async () => expect(await saved(html)).toBe(html));

  it('opens the spaces and blank lines of ngx-quill', async () => {
    expect(await saved('<p>a&nbsp;b</p><p></p><p>c</p>')).toBe('<p>a b</p><p><br></p><p>c</p>');
  });

  it('keeps a no-break space that stands among ordinary ones', async () => {
    expect((await openEditor('<p>10&nbsp;kg of it</p>')).quill.getText()).toBe(
      '10\u00a0kg of it\n',
    );
  });

  it('keeps a no-break space that is written as the character', async () => {
    const { ops } = await openEditor(
      "<p>10\u00a0kg<img src='/a.png' alt='>\u00a0'></p><p>\u00a0a</p>",
    );
    expect(ops()).toEqual([
      { insert: '10\u00a0kg' },
      { insert: { image: '/a.png' }, attributes: { alt: '>\u00a0' } },
      { insert: '\n\u00a0a\n' },
    ]);
  });

  for (const [code, reasons] of Object.entries({
    '<b>a</b>': ['content-lost'],
    '<a href="/a">a</a>': ['content-lost'],
    '<code><span style="color: red">a</span></code>': [],
  }))
    it(`${reasons.length ? 'reports' : 'says nothing of'} ${code} in a code block`, async () => {
      const editor = await openEditor(`<pre>${code}</pre>`);
      expect([editor.quill.getText(), editor.reasons()]).toEqual(['a\n', reasons]);
    });

  it('opens in plain Quill with its spaces, lists and video', async () => {
    const { quill, control } = await openEditor();
    const ops = [
      { insert: '  a   b \n\n' },
      { insert: { video: 'http://127.0.0.1:1/v' } },
      { insert: 'c' },
      { insert: '\n', attributes: { list: 'checked', indent: 2, align: 'center' } },
    ];
    quill.setContents(ops, 'user');
    quill.setContents(quill.clipboard.convert({ html: control.value }));
    expect(quill.getContents().ops).toEqual(ops);
  });
});

@Component({
  imports: [IntakeEditor, FormsModule, FormField],
  template: `
    <intake-editor aria-label="Template" [(ngModel)]="plain" />
    <intake-editor aria-label="Signals" [formField]="fields.body" />
  `,
})
class OtherForms {
  readonly plain = signal<string | null>('<p>a</p>');
  readonly locked = signal(false);
  readonly model = signal<{ body: string | null }>({ body: '<p>a</p>' });
  readonly fields = form(this.model, (path) => {
    required(path.body);
    readonly(path.body, () => this.locked());
  });
}

describe('IntakeEditor in other forms', () => {
  async function open(label: string) {
    const fixture = TestBed.createComponent(OtherForms);
    const editor = await TestbedHarnessEnvironment.loader(fixture).getHarness(
      IntakeEditorHarness.with({ label }),
    );
    return { page: fixture.componentInstance, editor };
  }

  it('works with ngModel', async () => {
    const { page, editor } = await open('Template');
    await editor.type('b ');
    expect(page.plain()).toBe('<p>b a</p>');
    page.plain.set('<p>c</p>');
    expect(await editor.getText()).toBe('c');
  });

  it('works with Signal Forms', async () => {
    const { page, editor } = await open('Signals');
    expect(page.fields.body().dirty()).toBeFalse();
    await editor.selectAll();
    await editor.type(' ');
    expect([
      page.model().body,
      page.fields.body().errors()[0].kind,
      await editor.getText(),
    ]).toEqual([null, 'required', ' ']);
    await editor.blur();
    expect(page.fields.body().touched()).toBeTrue();
    page.model.set({ body: '<p>c</p>' });
    page.locked.set(true);
    await editor.paste('x');
    expect(await editor.getText()).toBe('c');
  });
});
