import { Component, ErrorHandler, inject, InjectionToken } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import {
  ClipboardService,
  IntakeClipboard,
  provideEditor,
  withPasteInterceptors,
  type PasteInterceptorFn,
} from 'ngx-intake/editor';
import { QuillEditorComponent } from 'ngx-quill';
import { fireClipboardEvent, type TestClipboard } from '../../testing/test-clipboard';
import { brief, deferred, nextTask, openEditor } from '../fixtures/editor.fixture';
import { bytesByType, fileWith, png, pngBytes } from '../fixtures/images.fixture';

const img = (mark: string) => `<img src="${png(mark)}">`;

async function copyAll(html: string) {
  const source = await openEditor(html);
  source.selectAll();
  return source.fire('copy');
}

describe('the origin of a paste', () => {
  const rich = `<p><strong>a</strong> ${img('1')}${img('2')}</p><ul><li>b${img('3')}</li></ul>`;
  const withoutSources = (html = '') =>
    html.replace(` src="${png('1')}"`, '').replace(png('3'), '');
  const pasted = async (content: TestClipboard) => {
    const target = await openEditor();
    await target.paste(content);
    return { html: target.control.value, ...target.reports[0] };
  };

  it('is remembered after its editor has gone, until it is cleared', async () => {
    const source = await openEditor(rich);
    source.selectAll();
    const copied = source.fire('copy');
    source.fixture.destroy();
    const service = TestBed.inject(ClipboardService);
    expect(service.lastCopied()).toEqual(
      jasmine.objectContaining({ html: rich, text: 'a \n• b', images: ['1', '2', '3'].map(png) }),
    );
    expect(Object.values(copied.flavours!).join()).not.toContain('base64');
    service.clear();
    expect(service.lastCopied()).toBeNull();
  });

  it('is internal through wrappers, added styles and lost addresses, each time', async () => {
    const { html, text } = await copyAll(rich);
    const styled = withoutSources(html).replaceAll(
      '<p>',
      '<p style="color: rgb(0, 0, 0); font-weight: 400; text-align: start">',
    );
    const content = {
      text,
      html: `<html><body>\n<!--StartFragment--><div style="font-family: serif">${styled}</div><!--EndFragment-->\n</body></html>`,
    };
    const expected = jasmine.objectContaining({
      html: rich,
      origin: 'internal',
      imagesRestored: 2,
      imagesLost: 0,
    });
    expect([await pasted(content), await pasted(content)]).toEqual([expected, expected]);
  });

  it('is internal when a link has been given its usual looks', async () => {
    const { html, text } = await copyAll('<p><a href="https://a.example/">a</a></p>');
    const styled = html!.replace('<a ', '<a style="color: blue; text-decoration: underline" ');
    expect((await pasted({ html: styled, text })).origin).toBe('internal');
  });

  const strangers: Record<string, (html: string) => string> = {
    'other formatting': (html) => html.replaceAll('strong', 'em'),
    'less formatting': (html) => html.replace(/<\/?strong>/g, ''),
    'other words': (html) => html.replace('>b', '>c'),
    'another image': (html) => html.replace(png('2'), png('9')),
    'an image fewer': (html) => html.replace('<img>', ''),
    'a file for an image': (html) => html.replace('<img>', '<img src="file:///a.png">'),
  };
  for (const [difference, change] of Object.entries(strangers)) {
    it(`is external with ${difference}`, async () => {
      const { html, text } = await copyAll(rich);
      expect(await pasted({ text, html: change(withoutSources(html)) })).toEqual(
        jasmine.objectContaining({ html: '<p>a&nbsp;</p><p>• b</p>', origin: 'external' }),
      );
    });
  }

  it('is external when another app stamped it', async () => {
    const { html, text } = await copyAll('<p><strong>a</strong></p>');
    const flavours = { 'application/x-ngx-intake': '{"app":"other","copy":"1"}' };
    expect((await pasted({ html, text, flavours })).html).toBe('<p>a</p>');
  });

  it('puts no remembered image into an older copy', async () => {
    const older = await copyAll(`<p>a${img('1')}</p>`);
    await copyAll(`<p>a${img('2')}</p>`);
    expect(await pasted({ ...older, html: withoutSources(older.html) })).toEqual(
      jasmine.objectContaining({ html: '<p>a</p>', origin: 'internal', imagesLost: 1 }),
    );
  });
});

describe('the place of a paste', () => {
  const table = '<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>';
  const two = '<h1>x</h1><p><strong>y</strong></p>';
  const cases: [name: string, into: string, at: number[], content: string, result: string][] = [
    ['splits a paragraph', '<p>ab</p>', [1], two, '<p>ax</p><p><strong>y</strong>b</p>'],
    [
      'keeps a heading at the start of a line',
      '<p>ab</p>',
      [0],
      two,
      '<h1>x</h1><p><strong>y</strong>ab</p>',
    ],
    ['stays in code', '<pre>ab</pre>', [1], two, '<pre data-language="plain">\nax\nyb\n</pre>'],
    [
      'stays in a cell',
      table,
      [1],
      two,
      table.replace('>a<', '><p>ax</p><p><strong>y</strong></p><'),
    ],
    [
      'stays in a list',
      '<ul><li>a</li><li></li></ul>',
      [2],
      two,
      '<ul><li>a</li><li>x</li><li><strong>y</strong></li></ul>',
    ],
    [
      'nests a list at its item',
      '<ul><li>a<ul><li></li></ul></li></ul>',
      [2],
      '<ol><li>x<ol><li>y</li></ol></li></ol>',
      '<ul><li>a<ol><li>x<ol><li>y</li></ol></li></ol></li></ul>',
    ],
    [
      'sets a table apart from the text around it',
      '<p>xy</p>',
      [1],
      table,
      `<p>x</p>${table}<p>y</p>`,
    ],
    [
      'leaves the cells of a row that it replaces in part',
      table.replace('</tr>', '<td>c</td></tr>'),
      [0, 3],
      '<p>x</p>',
      table.replace('>a<', '>x<').replace('>b<', '><').replace('</tr>', '<td>c</td></tr>'),
    ],
    [
      'replaces all of a document that began with code',
      '<pre>a</pre><p>b</p>',
      [0, 3],
      `<p><em>x</em>${img('1')}</p>`,
      `<p><em>x</em>${img('1')}</p>`,
    ],
  ];
  for (const [name, into, [index, length], content, result] of cases) {
    it(name, async () => {
      const copied = await copyAll(content);
      const { select, paste, control } = await openEditor(into);
      select(index, length);
      await paste(copied);
      expect(brief(control.value)).toBe(result);
    });
  }

  it('gives text the formats around it, and puts the caret after it', async () => {
    const { select, paste, control, quill } = await openEditor(
      '<ul><li><strong>ab</strong></li></ul>',
    );
    select(1);
    await paste({ text: 'x\ny' });
    expect([control.value, quill.getSelection()!.index]).toEqual([
      '<ul><li><strong>ax</strong></li><li><strong>yb</strong></li></ul>',
      4,
    ]);
  });

  it('takes the text flavour into code, for its indentation', async () => {
    const { select, paste, quill } = await openEditor('<pre>a</pre>', { policy: 'formatted' });
    select(1);
    await paste({ text: '\n  b', html: '<br>  b' });
    expect(quill.getText()).toBe('a\n  b\n');
  });

  it('does not merge a row with the one that it was copied from', async () => {
    const { select, fire, control } = await openEditor(`${table}<p></p>`);
    select(0, 3);
    const copied = fire('copy');
    select(4);
    fire('paste', copied);
    expect(control.value.match(/<tr>/g).length).toBe(2);
  });

  it('tells of an image that code cannot hold, and keeps the selection', async () => {
    const copied = await copyAll(`<p>${img('1')}</p>`);
    const { select, paste, quill, reasons } = await openEditor('<pre>abc</pre>');
    select(1, 1);
    await paste(copied);
    expect([quill.getText(), reasons()]).toEqual(['abc\n', ['images-lost']]);
  });

  for (const content of [
    {},
    { html: '<script>x</script>' },
    { flavours: { 'application/x-other': 'x' } },
    { html: '<img src="cid:1">' },
  ]) {
    it(`leaves the selection alone for ${JSON.stringify(content)}`, async () => {
      const { selectAll, paste, quill, control } = await openEditor('<p>keep</p>', {
        policy: 'formatted',
      });
      selectAll();
      await paste(content);
      expect([quill.getText(), control.pristine]).toEqual(['keep\n', true]);
    });
  }
});

describe('the text policy', () => {
  const textOf = async (content: TestClipboard) => {
    const { paste, quill, select } = await openEditor();
    select(0);
    await paste(content);
    return quill.getText().slice(0, -1);
  };
  it('keeps every kind of line end, tabs and indentation', async () => {
    expect(await textOf({ text: 'a\r\n\tb\r  c\u2028d\u2029e\vf\u0085g\n' })).toBe(
      'a\n\tb\n  c\nd\ne\nf\ng\n',
    );
  });
  it('keeps markup as text', async () =>
    expect(await textOf({ text: '<b>&amp;</b>' })).toBe('<b>&amp;</b>'));
  it('takes the text of HTML that came alone', async () => {
    const html = '<style>p{}</style><p>a<br>b</p><script>x</script><table><tr><td>c<td>d</table>';
    expect(await textOf({ html })).toBe('a\nb\nc\td\n');
  });
  it('takes a list of addresses', async () =>
    expect(await textOf({ flavours: { 'text/uri-list': '# c\r\nhttps://a.example/' } })).toBe(
      'https://a.example/',
    ));
});

describe('files', () => {
  const kinds = bytesByType();
  const shot = fileWith(pngBytes('shot'), 'image.png', 'image/png');

  it('go in by their bytes and in order, and any other gets a message', async () => {
    const files = [
      ...Object.values(kinds).map((bytes) => fileWith(bytes, 'image.bin')),
      fileWith('%PDF', 'a.png', 'image/png'),
    ];
    const { editor, quill, problems } = await openEditor();
    await editor().insertFiles(files);
    expect([...quill.root.querySelectorAll('img')].map(({ src }) => src)).toEqual(
      Object.entries(kinds).map(([kind, bytes]) => `data:image/${kind};base64,${btoa(bytes)}`),
    );
    expect(problems).toEqual([
      { reason: 'file', message: 'a.png was not added. Use a PNG, JPEG, GIF, WebP or AVIF image.' },
    ]);
  });

  const beside: [string, TestClipboard, string][] = [
    ['nothing', {}, img('shot')],
    [
      'the tag that a browser adds',
      { html: '<meta charset="utf-8"><img src="https://a.example/a.png">' },
      img('shot'),
    ],
    ['its name', { text: 'image.png' }, img('shot')],
    ['text', { text: 'cell', html: '<p>cell</p>' }, 'cell'],
    ['text in HTML alone', { html: '<p>cell</p>' }, 'cell'],
  ];
  for (const policy of ['text', 'formatted'] as const) {
    for (const [name, content, result] of beside) {
      it(`as ${policy}, with ${name} beside the file`, async () => {
        const { paste, control } = await openEditor(null, { policy });
        await paste({ ...content, files: [shot] });
        expect(control.value).toBe(`<p>${result}</p>`);
      });
    }
  }
});

describe('limits', () => {
  const limits = { imageBytes: 80, textLength: 2000, rtfLength: 30, depth: 5 };
  const over: [TestClipboard, string][] = [
    [{ text: 'x'.repeat(2001) }, '2 kB'],
    [{ html: `<p>${'x'.repeat(2001)}</p>` }, '2 kB'],
    [{ html: '<p>x</p>', rtf: 'x'.repeat(31) }, '0.03 kB'],
    [{ html: `${'<div>'.repeat(6)}x` }, '5 levels'],
    [{ html: '<span><div></span>x'.repeat(6) }, '5 levels'],
    [{ html: `<p>x${img('x'.repeat(13))}</p>` }, '0.08 kB'],
    [
      { files: [fileWith(pngBytes(''), 'a.png'), fileWith(pngBytes('x'.repeat(13)), 'b.png')] },
      '0.08 kB',
    ],
  ];
  over.forEach(([content, named], index) =>
    it(`refuse all of paste ${index + 1} and name ${named}`, async () => {
      const { selectAll, paste, quill, problems } = await openEditor('<p>keep</p>', {
        policy: 'formatted',
        providers: [provideEditor({ limits })],
      });
      selectAll();
      await paste(content);
      expect([quill.getText(), problems]).toEqual([
        'keep\n',
        [{ reason: 'limit', message: jasmine.stringContaining(named) }],
      ]);
    }),
  );

  it('let through what is just at them, and unclosed siblings', async () => {
    const { paste, problems, quill } = await openEditor(null, {
      policy: 'formatted',
      providers: [provideEditor({ limits })],
    });
    await paste({ html: `<div><div><div><ul>${'<li>x<br>'.repeat(9)}${img('x'.repeat(12))}` });
    expect([problems, quill.root.querySelectorAll('li, img').length]).toEqual([[], 10]);
  });

  it('never refuse what was cut', async () => {
    const html = `<p>${'x'.repeat(3000)}${img('x'.repeat(99))}</p>`;
    const { selectAll, fire, control } = await openEditor(html, {
      providers: [provideEditor({ limits })],
    });
    selectAll();
    fire('paste', fire('cut'));
    expect(control.value).toBe(html);
  });
});

describe('interceptors', () => {
  const waitingFor =
    (...gates: Promise<unknown>[]): PasteInterceptorFn =>
    async (paste, next) => {
      await gates.shift();
      return next(paste);
    };

  it('run app-wide first, each in an injection context, also after a wait', async () => {
    const MARK = new InjectionToken('mark', { factory: () => '!' });
    const adding =
      (text: string): PasteInterceptorFn =>
      (paste, next) =>
        next({ ...paste, text: paste.text + text + inject(MARK) });
    const providers = [provideEditor(withPasteInterceptors([waitingFor(), adding('app')]))];
    const { paste, control } = await openEditor(null, { providers, interceptors: [adding('own')] });
    await paste({ text: '-' });
    expect(control.value).toBe('<p>-app!own!</p>');
  });

  it('can change the HTML of an internal paste', async () => {
    const copied = await copyAll('<p><strong>a</strong></p>');
    const { paste, control } = await openEditor(null, {
      interceptors: [(given, next) => next({ ...given, html: `${given.html}b` })],
    });
    await paste(copied);
    expect(control.value).toBe('<p><strong>a</strong>b</p>');
  });

  it('cannot get past the allowed formats and addresses', async () => {
    const ops = [
      { insert: 'a', attributes: { link: ' java\tscript:x', italic: true } },
      { insert: { image: 'file:///a' } },
    ];
    const { paste, control } = await openEditor(null, {
      formats: ['link', 'image'],
      interceptors: [() => ({ ops })],
    });
    await paste({ text: 'x' });
    expect(control.value).toBe('<p>a</p>');
  });

  const stoppers: Record<string, [PasteInterceptorFn, string[]]> = {
    cancels: [() => null, []],
    throws: [() => JSON.parse('{'), ['failed']],
    'rejects after the rest has run': [
      async (paste, next) => Promise.reject(await next(paste)),
      ['failed'],
    ],
  };
  for (const [name, [interceptor, expected]] of Object.entries(stoppers)) {
    it(`leave the selection when one ${name}`, async () => {
      const providers = [{ provide: ErrorHandler, useValue: { handleError: () => undefined } }];
      const { selectAll, paste, quill, reasons } = await openEditor('<p>keep</p>', {
        providers,
        interceptors: [interceptor],
      });
      selectAll();
      await paste({ text: 'x' });
      expect([quill.getText(), reasons()]).toEqual(['keep\n', expected]);
    });
  }

  it('land a paste where it was made, as a step of its own, while the person types on', async () => {
    const gate = deferred<void>();
    const { select, fire, quill, fixture } = await openEditor('<p>abc</p>', {
      interceptors: [waitingFor(gate.promise)],
    });
    select(1, 1);
    fire('paste', { text: 'PASTE' });
    quill.insertText(2, '+', 'user');
    quill.insertText(0, '>', 'user');
    select(5);
    gate.resolve();
    await fixture.whenStable();
    expect([quill.getText(), quill.getSelection()!.index]).toEqual(['>aPASTE+c\n', 9]);
    quill.history.undo();
    expect(quill.getText()).toBe('>ab+c\n');
  });

  it('do not replace what was typed into the selection meanwhile', async () => {
    const gate = deferred<void>();
    const { select, fire, quill, fixture } = await openEditor('<p>abc</p>', {
      interceptors: [waitingFor(gate.promise)],
    });
    select(0, 3);
    fire('paste', { text: 'X' });
    quill.insertText(1, 'typed', 'user');
    gate.resolve();
    await fixture.whenStable();
    expect(quill.getText()).toBe('Xatypedbc\n');
  });

  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    it(`keep two pastes in order when they finish as ${order}`, async () => {
      const gates = [deferred<void>(), deferred<void>()];
      const { fire, quill } = await openEditor(null, {
        interceptors: [waitingFor(...gates.map(({ promise }) => promise))],
      });
      for (const text of ['one', 'two']) fire('paste', { text });
      for (const index of order) await Promise.all([gates[index].resolve(), nextTask()]);
      expect(quill.getText()).toBe('onetwo\n');
    });
  }

  it('drop a paste whose document was replaced, and say so', async () => {
    const gate = deferred<void>();
    const { fire, quill, control, fixture, reasons } = await openEditor('<p>a</p>', {
      interceptors: [waitingFor(gate.promise)],
    });
    fire('paste', { text: 'x' });
    control.setValue('<p>another record</p>');
    gate.resolve();
    await fixture.whenStable();
    expect([quill.getText(), reasons()]).toEqual(['another record\n', ['interrupted']]);
  });
});

describe('a call that the browser denies', () => {
  it('cuts nothing and says why', async () => {
    spyOn(document, 'execCommand').and.returnValue(false);
    spyOn(navigator.clipboard, 'write').and.rejectWith(new DOMException('', 'NotAllowedError'));
    const { selectAll, editor, quill } = await openEditor('<p>keep</p>');
    selectAll();
    expect(await editor().cut()).toEqual(jasmine.objectContaining({ ok: false, reason: 'denied' }));
    expect([quill.getText(), TestBed.inject(ClipboardService).lastCopied()]).toEqual([
      'keep\n',
      null,
    ]);
  });

  it('pastes nothing and says why', async () => {
    spyOn(navigator.clipboard, 'read').and.rejectWith(new DOMException('', 'NotAllowedError'));
    const { editor } = await openEditor();
    expect(await editor().paste()).toEqual(
      jasmine.objectContaining({ ok: false, reason: 'denied' }),
    );
  });
});

@Component({
  imports: [QuillEditorComponent, IntakeClipboard, ReactiveFormsModule],
  template:
    '<quill-editor intakeClipboard [formControl]="control" (problem)="reasons.push($event.reason)" />',
})
class Plain {
  readonly reasons: string[] = [];
  readonly control = new FormControl('<pre>\n\ncode\n</pre>');
}

describe('intakeClipboard on a plain editor', () => {
  it('embeds a blob image that Quill would refuse, and leaves the value to ngx-quill', async () => {
    const copied = await copyAll(
      `<p>a b<img src="${URL.createObjectURL(fileWith(pngBytes('blob'), 'a'))}"></p>`,
    );
    const fixture = TestBed.createComponent(Plain);
    await fixture.whenStable();
    await nextTask();
    const root: HTMLElement = fixture.nativeElement.querySelector('.ql-editor');
    expect(root.querySelectorAll('.ql-code-block').length).toBe(2);
    fixture.componentInstance.control.reset();
    fireClipboardEvent(root, 'paste', copied);
    await fixture.whenStable();
    expect(fixture.componentInstance.control.value).toBe(`<p>a&nbsp;b${img('blob')}</p>`);
  });

  const flattened: Record<string, [given: string, result: string, isReported: boolean]> = {
    'merged cells': [
      '<table><tr><th colspan=2>a<tr><td>b<td>c</table>',
      '<table><tbody><tr><td><strong>a</strong></td><td></td></tr><tr><td>b</td><td>c</td></tr></tbody></table>',
      true,
    ],
    'a cell of several lines': [
      '<table><tr><td><p>a<p>b<td>c<br>d</table>',
      '<table><tbody><tr><td>a b</td><td>c d</td></tr></tbody></table>',
      true,
    ],
    'a first number': ['<ol start=5><li>a<li>b</ol>', '<ol><li>a</li><li>b</li></ol>', true],
    'a rule': ['<p>a</p><hr><p>b</p>', '<p>a</p><p></p><p>b</p>', true],
    'a break and a long quote': [
      '<blockquote><p>a<br>b</p><p>c</p></blockquote>',
      '<blockquote>a</blockquote><blockquote>b</blockquote><blockquote>c</blockquote>',
      false,
    ],
    'a plain list': [
      '<ol><li>a<ol><li>b</ol><li>c</ol>',
      '<ol><li>a<ol><li>b</li></ol></li><li>c</li></ol>',
      false,
    ],
  };
  for (const [name, [given, result, isReported]] of Object.entries(flattened)) {
    it(`flattens ${name}, and ${isReported ? 'says so' : 'has no loss to tell of'}`, async () => {
      const copied = await copyAll(given);
      const fixture = TestBed.createComponent(Plain);
      const { control, reasons } = fixture.componentInstance;
      control.reset();
      await fixture.whenStable();
      await nextTask();
      fireClipboardEvent(fixture.nativeElement.querySelector('.ql-editor'), 'paste', copied);
      await fixture.whenStable();
      const html = brief(control.value)
        ?.replace(/ style="[^"]*"/, '')
        .replaceAll('&nbsp;', ' ');
      expect([html, reasons]).toEqual([result, isReported ? ['content-lost'] : []]);
    });
  }
});
