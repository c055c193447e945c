import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ClipboardService } from 'ngx-intake/editor';
import Quill from 'quill';
import { brief, deferred, openEditor } from './fixtures/editor.fixture';
import { png } from './fixtures/images.fixture';
import { keepRegistry, registry } from './fixtures/registry.fixture';

const Link = Quill.import('formats/link') as any;

describe("an app's own blot", () => {
  keepRegistry();

  it('shapes the links in the value, and cannot let a script in', async () => {
    registry.register(
      class extends Link {
        static sanitize = (address: string) =>
          address.includes(':') ? address : `https://${address}`;
        static create(value: any) {
          const node = super.create(value.href ?? value);
          node.removeAttribute('target');
          node.setAttribute('rel', 'nofollow');
          if (value.title) node.title = value.title;
          return node;
        }
        static formats = (node: HTMLElement) => ({
          href: node.getAttribute('href'),
          title: node.title,
        });
      },
    );
    const { control, paste, select } = await openEditor(
      '<p><a href="a.example" title="A">a</a><a href="javascript:x">b</a></p>',
      { policy: 'formatted' },
    );
    select(2);
    await paste({ html: '<a href="https://c.example/">c</a>' });
    expect(control.value).toBe(
      '<p><a href="https://a.example" rel="nofollow" title="A">a</a>b<a href="https://c.example/" rel="nofollow">c</a></p>',
    );
  });

  it('takes a pasted rule', async () => {
    registry.register(
      class extends (Quill.import('blots/block/embed') as any) {
        static blotName = 'rule';
        static tagName = 'HR';
      },
    );
    const { paste, ops } = await openEditor(null, { policy: 'formatted' });
    await paste({ html: '<p>a</p><hr><p>b</p>' });
    expect(ops()[1]).toEqual({ insert: { rule: true } });
  });

  it('does not stop typing from reaching the form when it throws, and the person is told', async () => {
    let isBroken = false;
    registry.register(
      class extends (Quill.import('blots/inline') as any) {
        static blotName = 'marked';
        static tagName = 'ABBR';
        static create() {
          if (isBroken) throw new Error('broken');
          return super.create();
        }
      },
    );
    const handleError = jasmine.createSpy();
    const { quill, control, reasons } = await openEditor('<p><abbr>a</abbr>b</p>', {
      providers: [{ provide: ErrorHandler, useValue: { handleError } }],
    });
    isBroken = true;
    for (const key of 'dc') quill.insertText(2, key, 'user');
    expect([control.value, reasons(), handleError.calls.count()]).toEqual([
      '<p><span>a</span>bcd</p>',
      ['failed'],
      1,
    ]);
  });
});

describe('a style that a module sets on an image', () => {
  it('reaches the form and opens again, without what could load or cover anything', async () => {
    const { quill, control } = await openEditor(`<p><img src="${png('a')}"></p>`);
    quill.root.querySelector('img')!.style.cssText =
      'width: 50%; margin: 0 1em; float: left; position: fixed; background: url(/a.png)';
    quill.update();
    const html = `<p><img src="${png('a')}" style="width: 50%; margin: 0px 1em; float: left;"></p>`;
    expect(control.value).toBe(html);
    const again = await openEditor(html);
    again.quill.insertText(1, 'a', 'user');
    expect(again.control.value).toBe(html.replace('</p>', 'a</p>'));
  });
});

describe('a paste with the private type', () => {
  const evil =
    '<p><b>a</b><img src="https://127.0.0.1:1/a.png"></p><iframe class="ql-video" src="https://127.0.0.1:1/"></iframe>';

  for (const way of ['made up', 'replayed with other content', 'replayed with another host']) {
    it(`is external when that is ${way}`, async () => {
      const source = await openEditor('<p><b>a</b></p>');
      source.selectAll();
      const { flavours } = source.fire('copy');
      TestBed.inject(ClipboardService).clear();
      if (way === 'made up') localStorage.clear();
      const html =
        { 'made up': '<b>a</b>', 'replayed with other content': '<b>b</b>' }[way] ?? evil;
      const { paste, reports, control } = await openEditor();
      await paste({ flavours, html, text: 'a' });
      expect(reports[0].origin).toBe('external');
      expect(control.value).not.toMatch(/<(img|iframe|strong)/);
    });
  }
});

describe('an editor', () => {
  it('drops a waiting paste at a reset, even when it is empty', async () => {
    const gate = deferred<void>();
    const { fire, control, fixture, reasons } = await openEditor(null, {
      interceptors: [(paste, next) => gate.promise.then(() => next(paste))],
    });
    fire('paste', { text: 'a' });
    control.reset();
    gate.resolve();
    await fixture.whenStable();
    expect([control.value, reasons()]).toEqual([null, ['interrupted']]);
  });

  it('keeps its history through an undo while it is read-only', async () => {
    const { quill, control, setup, fixture, press } = await openEditor('<p>a</p>');
    quill.insertText(1, 'b', 'user');
    for (const readonly of [true, false]) {
      setup.set({ readonly });
      await fixture.whenStable();
      quill.focus();
      press('z', { ctrlKey: true });
      expect(brief(control.value)).toBe(readonly ? '<p>ab</p>' : '<p>a</p>');
    }
  });

  it('measures a delta that was written as JSON by its text', async () => {
    const json = JSON.stringify({ ops: [{ insert: 'abc\n' }] });
    const errors = async (maxLength: number) =>
      (await openEditor(json, { format: 'delta', maxLength })).control.errors;
    expect([await errors(3), await errors(2)]).toEqual([
      null,
      { maxlength: jasmine.objectContaining({ actualLength: 3 }) },
    ]);
  });
});
