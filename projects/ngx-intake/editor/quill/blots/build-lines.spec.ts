import fc from 'fast-check';
import { createOp, type EditorOp } from 'ngx-intake/private/document';
import Quill from 'quill';
import { assertSame, documents, seeded } from '../../fixtures/documents.fixture';
import { brief, openEditor } from '../../fixtures/editor.fixture';
import { contentOf } from '../../fixtures/page.fixture';
import { keepRegistry, registry } from '../../fixtures/registry.fixture';
import { lineBlots } from './line-blots';

describe('lines that are built from their leaves up', () => {
  keepRegistry();
  beforeEach(() =>
    registry.register(
      class extends (Quill.import('blots/inline') as any) {
        static blotName = 'note';
        static tagName = 'MARK';
        static create = (value: string) =>
          Object.assign(document.createElement('mark'), { title: value.toLowerCase() });
        static formats = (node: HTMLElement) => node.title;
      },
      class extends (Quill.import('blots/embed') as any) {
        static blotName = 'chip';
        static className = 'chip';
        static tagName = 'SPAN';
        static create(value: any) {
          return Object.assign(super.create(), { title: value.id });
        }
        static value = (node: HTMLElement) => ({ id: node.title });
      },
    ),
  );

  const withOwnBlots = fc.tuple(documents, fc.infiniteStream(fc.nat(3))).map(([ops, dice]) =>
    ops.flatMap((op): EditorOp[] => {
      if (typeof op.insert !== 'string' || op.insert.includes('\n')) return [op];
      const throwOfDie = dice.next().value;
      const noted = createOp(op.insert, { note: 'a', ...op.attributes });
      return [
        [op],
        [noted],
        [noted, createOp({ chip: { id: 'b' } }, op.attributes)],
        [createOp(op.insert, { ...op.attributes, note: 'c' })],
      ][throwOfDie];
    }),
  );

  it("equal Quill's own, with an app's blots too", async () => {
    const [ours, quills] = [await openEditor(null, { format: 'delta' }), await openEditor()];
    const property = fc.property(withOwnBlots, (ops) => {
      ours.control.setValue({ ops });
      quills.control.setValue(null);
      quills.quill.updateContents([...ours.ops(), { delete: 1 }]);
      assertSame(contentOf(ours.quill.root), contentOf(quills.quill.root));
      for (const blot of lineBlots(ours.quill)) {
        const seeded = blot.delta();
        (blot as any).cache = {};
        assertSame(seeded, blot.delta());
      }
    });
    expect(() => fc.assert(property, { ...seeded, includeErrorInReport: true })).not.toThrow();
  });

  const manyCells = `<table>${'<tr><td>a</td><td>b</td></tr>'.repeat(26)}</table>`;

  it('end up in their containers wherever many are pasted, and after undo and redo', async () => {
    const ours = await openEditor(null, { format: 'delta', policy: 'formatted' });
    const fresh = await openEditor(null, { format: 'delta' });
    const html = `<blockquote>${'<p>q</p>'.repeat(51)}</blockquote><pre>c</pre>${manyCells}<p>end</p>`;
    const compare = () => {
      fresh.control.setValue(null);
      fresh.quill.updateContents([...ours.ops(), { delete: 1 }]);
      assertSame(contentOf(ours.quill.root), contentOf(fresh.quill.root));
      assertSame(ours.quill.root.querySelector('div.intake-box')?.outerHTML, undefined);
    };
    const property = fc.asyncProperty(documents, fc.nat(), async (ops, at) => {
      ours.control.setValue({ ops });
      ours.select(at % ours.quill.getLength());
      await ours.paste({ html });
      compare();
      ours.quill.history.undo();
      ours.quill.history.redo();
      compare();
    });
    await expectAsync(
      fc.assert(property, { ...seeded, numRuns: 15, includeErrorInReport: true }),
    ).toBeResolved();
  });

  it("are not moved out of the editor's root, if they are many", async () => {
    const { control, quill } = await openEditor();
    const observer = new MutationObserver(() => undefined);
    observer.observe(quill.root, { childList: true });
    control.setValue(manyCells);
    const moved = observer
      .takeRecords()
      .filter(({ removedNodes }) => removedNodes[0]?.nodeName === 'TD');
    expect([moved.length, quill.root.querySelectorAll('tr > td').length]).toEqual([0, 52]);
  });

  it("are optimised by the app's own paragraph and link", async () => {
    for (const path of ['blots/block', 'formats/link']) {
      const Base = Quill.import(path) as any;
      registry.register(
        class extends Base {
          optimize(context: object) {
            super.optimize(context);
            if (!this['domNode'].title) this['domNode'].title = 'seen';
          }
        } as any,
      );
    }
    const { quill } = await openEditor('<p>a</p><h1><a href="https://example.org">b</a></h1>');
    expect(
      [...quill.root.querySelectorAll('[title=seen]')].map(({ localName }) => localName),
    ).toEqual(['p', 'a']);
  });

  it('each have a link of their own, which a colour on another leaves alone', async () => {
    const link = (style: string, text: string) =>
      `<p><a href="https://example.org"${style}>${text}</a></p>`;
    const html = link(' style="color: rgb(255, 0, 0);"', 'a') + link('', 'b') + link('', 'c');
    const { quill, control } = await openEditor(html);
    quill.insertText(5, 'd', 'user');
    expect([brief(control.value), quill.root.querySelectorAll('a').length]).toEqual([
      html.replace('>c<', '>cd<'),
      3,
    ]);
  });

  it('are also how a paste within one line is made, undone and redone, if it has many pieces', async () => {
    const { quill, control, paste, select } = await openEditor('<p>ab</p>', {
      policy: 'formatted',
    });
    const html = 'x<strong>y</strong>'.repeat(100);
    const searches = spyOn(quill.scroll, 'formatAt').and.callThrough();
    select(1);
    await paste({ html });
    quill.history.undo();
    expect(control.value).toBe('<p>ab</p>');
    quill.history.redo();
    expect([control.value, searches.calls.count()]).toEqual([`<p>a${html}b</p>`, 0]);
  });

  it('take no focus when they are written while the selection is still in the editor', async () => {
    const { control, element, quill } = await openEditor('<p>ab</p>');
    const button = element.appendChild(document.createElement('button'));
    spyOn(quill, 'getSelection').and.returnValue({ index: 1, length: 0 });
    button.focus();
    control.reset('<p>c</p>');
    expect([document.activeElement, quill.getText()]).toEqual([button, 'c\n']);
  });

  it('tell listeners what a blot made of a written value', async () => {
    const { control, quill } = await openEditor(null, { format: 'delta' });
    let followed = quill.getContents();
    quill.on('text-change', (change) => (followed = followed.compose(change)));
    control.setValue({ ops: [{ insert: 'a', attributes: { note: 'B' } }, { insert: '\n' }] });
    expect(followed.ops).toEqual([{ insert: 'a', attributes: { note: 'b' } }, { insert: '\n' }]);
  });
});
