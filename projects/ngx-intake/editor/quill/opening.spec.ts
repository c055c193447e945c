import Quill, { Delta } from 'quill';
import { nextTask, openEditor, type TestEditor } from '../fixtures/editor.fixture';
import { keepRegistry, registry } from '../fixtures/registry.fixture';

const LINES = 4100;
const line = (index: number) => `<p>${index} <strong>a</strong><em>b</em><u>c</u></p>`;
const value = Array.from({ length: LINES }, (_, index) => line(index)).join('');
const text = Array.from({ length: LINES }, (_, index) => `${index} abc\n`).join('');

describe('a very long value', () => {
  let editor: TestEditor;
  const root = () => editor.element.querySelector('.ql-editor')!;
  /** Counts without asking the editor, which would have it hurry. */
  const shown = () => editor.element.querySelectorAll('.ql-editor > p').length;
  const open = async (...args: Parameters<typeof openEditor>) => {
    editor = await openEditor(...args);
    editor.element.style.cssText = 'position: fixed; inset: 0; overflow: auto';
  };
  keepRegistry();

  it('shows its beginning at once, lets other tasks run, and is whole when the app is stable', async () => {
    await open('<p>old</p>');
    const { control, quill, fixture } = editor;
    let followed = quill.getContents();
    const changes = jasmine
      .createSpy()
      .and.callFake((change: Delta) => (followed = followed.compose(change)));
    quill.on('text-change', changes);
    control.setValue(value);
    await nextTask();
    expect([root().firstElementChild!.outerHTML, shown() < 200, root().ariaBusy]).toEqual([
      line(0),
      true,
      'true',
    ]);
    await fixture.whenStable();
    expect([shown(), root().ariaBusy, changes.calls.count(), control.dirty]).toEqual([
      LINES,
      null,
      1,
      false,
    ]);
    expect(JSON.stringify(followed) === JSON.stringify(quill.getContents())).toBeTrue();
    quill.history.undo();
    quill.insertText(0, 'x', 'user');
    expect(control.value === value.replace('0', 'x0')).toBeTrue();
  });

  it('has a frame before its first slice, however late that comes', async () => {
    await open();
    const parses = spyOn(DOMParser.prototype, 'parseFromString').and.callThrough();
    const frames = spyOn(window, 'requestAnimationFrame');
    const timers = spyOn(window, 'setTimeout');
    const runSoonTimers = () => {
      const due = timers.calls.allArgs().filter(([, delay = 0]) => delay < 100);
      timers.calls.reset();
      for (const [action] of due) (action as () => void)();
    };
    editor.control.setValue(value);
    parses.calls.reset();
    runSoonTimers();
    expect(parses).not.toHaveBeenCalled();
    for (const [action] of frames.calls.allArgs()) action(0);
    runSoonTimers();
    expect(parses).toHaveBeenCalled();
  });

  it('opens in a page that paints no frame', async () => {
    await open();
    spyOn(window, 'requestAnimationFrame');
    editor.control.setValue(value);
    await editor.fixture.whenStable();
    expect(shown()).toBe(LINES);
  });

  it('opens in slices as the first value too', async () => {
    const counts = new Set<number>();
    const timer = setInterval(() =>
      counts.add(document.querySelectorAll('[aria-busy] > p').length),
    );
    scrollTo(0, 0);
    await open(value);
    clearInterval(timer);
    expect([counts.size > 1, shown()]).toEqual([true, LINES]);
  });

  const readers: Record<string, (quill: Quill) => boolean> = {
    getText: (quill) => quill.getText() === text,
    getLength: (quill) => quill.getLength() === text.length,
    getLines: (quill) => quill.getLines().length === LINES,
    'root.innerHTML': (quill) => quill.root.innerHTML.endsWith(line(LINES - 1)),
    insertText: (quill) =>
      !!quill.insertText(0, 'x') && editor.control.value.endsWith(line(LINES - 1)),
  };
  for (const [name, read] of Object.entries(readers))
    it(`is whole at once for ${name}`, async () => {
      await open();
      editor.control.setValue(value);
      expect(read(editor.quill)).toBeTrue();
    });

  it('leaves the old document and the caret until it is ready, and is whole for a key', async () => {
    await open('<p>old</p>');
    editor.select(2);
    editor.control.setValue(value);
    expect(root().firstElementChild!.outerHTML).toBe('<p>old</p>');
    editor.type('x');
    expect(editor.control.value === value.replace('0 ', '0 x')).toBeTrue();
  });

  it('never gives the form a part of itself, whoever changes the page', async () => {
    await open();
    editor.control.setValue(value);
    root().firstChild!.firstChild!.nodeValue = 'x';
    await editor.fixture.whenStable();
    expect([editor.control.value.endsWith(line(LINES - 1)), shown()]).toEqual([true, LINES]);
  });

  it('gives way to the next value, which listeners hear of as the only change', async () => {
    await open('<p>old</p>');
    const changes: unknown[] = [];
    editor.quill.on('text-change', ({ ops }) => changes.push(ops));
    editor.control.setValue(value);
    editor.control.setValue('<p>new</p>');
    await editor.fixture.whenStable();
    expect([root().innerHTML, root().ariaBusy]).toEqual(['<p>new</p>', null]);
    expect(changes).toEqual([[{ insert: 'new\n' }, { delete: 4 }]]);
  });

  it("stays whole if one of the app's listeners throws", async () => {
    await open();
    editor.quill.once('text-change', () => {
      throw new Error('No changes.');
    });
    editor.control.setValue(value);
    expect(() => editor.quill.getLength()).toThrowError('No changes.');
    expect([shown(), root().ariaBusy]).toEqual([LINES, null]);
  });

  it('stops with its editor', async () => {
    await open();
    const element = root();
    editor.control.setValue(value);
    editor.fixture.destroy();
    expect([element.ariaBusy, element.children.length < 200]).toEqual([null, true]);
  });

  it('tells of what it lost, once', async () => {
    await open();
    editor.control.setValue(`<p><img src="file:///a.png"></p>${value}`);
    await editor.fixture.whenStable();
    await nextTask();
    expect(editor.problems.length).toBe(1);
  });

  it('is not hurried by the layout of its own beginning', async () => {
    await open();
    const frames = spyOn(window, 'requestAnimationFrame');
    const timers = spyOn(window, 'setTimeout').and.callThrough();
    editor.control.setValue('<p>a</p>'.repeat(15_001));
    // Each turn of the layout waits for a frame, and then for a timer.
    for (let turn = 0; turn < frames.calls.count() && turn < 20; turn++) {
      timers.calls.reset();
      frames.calls.argsFor(turn)[0](0);
      for (const [action] of timers.calls.allArgs()) (action as () => void)();
    }
    expect(root().ariaBusy).toBe('true');
  });

  it('opens in slices as a delta too', async () => {
    await open(null, { format: 'delta' });
    editor.control.setValue({ ops: [{ insert: 'a\n'.repeat(15_001) }] });
    expect(shown()).toBe(500);
    await editor.fixture.whenStable();
    expect(shown()).toBe(15_001);
  });

  it("is reported, and not shown in part, if an app's blot throws", async () => {
    registry.register(
      class extends (Quill.import('formats/header') as any) {
        static create() {
          throw new Error('No headings.');
        }
      } as any,
    );
    await open();
    editor.control.setValue(`${value}<h1>a</h1>`);
    await editor.fixture.whenStable();
    await nextTask();
    expect([editor.quill.getText(), editor.reasons(), editor.control.dirty]).toEqual([
      '\n',
      ['value'],
      false,
    ]);
  });
});
