import fc from 'fast-check';
import { Delta } from 'quill';
import { assertSame, documents, inlineFormats, seeded } from '../../fixtures/documents.fixture';
import { openEditor } from '../../fixtures/editor.fixture';
import { LONG_RANGE } from './apply-delta';
import { withLinearInvert } from './invert-delta';

/** A document of several parts, and a range in it that is long enough for the patches. */
const longRanges = fc
  .tuple(documents, documents, inlineFormats, fc.nat(), fc.nat())
  .map(([before, after, attributes, from, to]) => {
    const [head, tail] = [before, after].map((ops) => new Delta(ops as any).length());
    const filler = [{ insert: 'x'.repeat(LONG_RANGE), attributes }, { insert: '\n' }];
    const index = from % (head + 1);
    const length = head - index + LONG_RANGE + (to % (tail + 1));
    return { ops: [...before, ...filler, ...after], index, length };
  });

/** Calls Quill's own method, which the patch hides on the instance. */
const unpatched = (quill: any, name: string, ...args: unknown[]) =>
  Object.getPrototypeOf(quill.editor)[name].apply(quill.editor, args);

const check = (property: any) =>
  expect(() => fc.assert(property, { ...seeded, includeErrorInReport: true })).not.toThrow();

describe('a long range', () => {
  it('has the formats that Quill would list', async () => {
    const { control, quill } = await openEditor(null, { format: 'delta' });
    const colours = fc.subarray(['#ff0000', '#00ff00', '#0000ff']);
    check(
      fc.property(longRanges, colours, ({ ops, index, length }, colours) => {
        control.setValue({ ops });
        // Random documents seldom have a format throughout.
        colours.forEach((color, at) => quill.formatText(index + at * 9, length, { color }));
        if (colours.length) quill.formatLine(index, length, { align: 'right' });
        assertSame(quill.getFormat(index, length), unpatched(quill, 'getFormat', index, length));
      }),
    );
  });

  it('lists each value of a format once, without the searches of Quill', async () => {
    const line = (color: string) => `<h2><b style="color: ${color}">${'a'.repeat(300)}</b></h2>`;
    const { quill } = await openEditor(['#ff0000', '#0000ff', '#ff0000'].map(line).join(''));
    const search = spyOn(quill.scroll, 'descendants').and.callThrough();
    expect(quill.getFormat(0, 900)).toEqual({
      header: 2,
      bold: true,
      color: ['#ff0000', '#0000ff'],
    });
    expect(search).not.toHaveBeenCalled();
  });

  it('is formatted as Quill would format it, and undone and redone', async () => {
    const ours = await openEditor(null, { format: 'delta' });
    const quills = await openEditor(null, { format: 'delta' });
    const changes = fc
      .tuple(inlineFormats, fc.boolean())
      .map(([formats, isSet]) =>
        Object.fromEntries(Object.entries(formats).map(([name, value]) => [name, isSet && value])),
      )
      // Without this, the editor would choose the attributes of a new link, which Quill cannot.
      .map((formats) =>
        formats['link'] ? { ...formats, linkAttributes: { rel: 'me' } } : formats,
      );
    check(
      fc.property(longRanges, changes, ({ ops, index, length }, formats) => {
        for (const { control } of [ours, quills]) control.setValue({ ops });
        const before = ours.quill.getContents();
        const change = ours.quill.formatText(index, length, formats, 'user');
        unpatched(quills.quill, 'formatText', index, length, formats);
        assertSame(ours.ops(), quills.ops());
        assertSame(before.compose(change).ops, quills.ops());
        ours.quill.history.undo();
        assertSame(ours.ops(), before.ops);
        ours.quill.history.redo();
        assertSame(ours.ops(), quills.ops());
      }),
    );
  });

  it('of lines parted by breaks is made bold and plain again in one pass, and stays selected', async () => {
    const lines = Array.from({ length: 200 }, (_, index) => `Line ${index}`).join('<br>');
    const { control, quill, select, press } = await openEditor(`<p><em>${lines}</em></p>`);
    const range = { index: 0, length: quill.getLength() - 1 };
    const wraps = spyOn(quill.scroll, 'formatAt').and.callThrough();
    const moves: MutationRecord[] = [];
    quill.on('scroll-optimize' as any, (records: MutationRecord[]) => moves.push(...records));
    select(range.index, range.length);
    press('b', { ctrlKey: true });
    expect(control.value).toBe(`<p><strong><em>${lines}</em></strong></p>`);
    expect({ ...quill.getSelection() }).toEqual(range);
    quill.history.undo();
    expect([control.value, wraps.calls.count()]).toEqual([`<p><em>${lines}</em></p>`, 0]);
    // Wrappers that were merged in the page would leave records for each of the lines.
    expect(moves.length).toBeLessThan(20);
  });

  it('shows Bold as pressed only if all of it is bold', async () => {
    const html = `<p><strong>${'a'.repeat(9000)}</strong>b</p>`;
    const { quill, element, fixture } = await openEditor(html);
    const pressed = async (length: number) => {
      quill.setSelection(0, length, 'user');
      await fixture.whenStable();
      return element.querySelector('[aria-label=Bold]')!.ariaPressed;
    };
    expect([await pressed(9000), await pressed(9001)]).toEqual(['true', 'false']);
  });
});

describe('the inverse of a change', () => {
  it("equals Delta's own", async () => {
    const { quill } = await openEditor();
    check(
      fc.property(documents, documents, (from, to) => {
        const base = new Delta().concat(new Delta(from as any)).slice();
        const change = base.diff(new Delta(to as any));
        assertSame(withLinearInvert(quill, change).invert(base).ops, change.invert(base).ops);
      }),
    );
  });

  it('is found without slicing the document for each op, in undo and redo too', async () => {
    const { quill } = await openEditor('<p>a</p>'.repeat(400));
    const slices = spyOn(Delta.prototype, 'slice').and.callThrough();
    quill.formatText(0, 800, 'bold', true, 'user');
    quill.history.undo();
    quill.history.redo();
    expect(quill.root.querySelectorAll('strong').length).toBe(400);
    expect(slices.calls.count()).toBeLessThan(20);
  });
});
