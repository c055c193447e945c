import Quill, { Delta } from 'quill';
import { nextTask, openEditor } from '../../fixtures/editor.fixture';
import { keepRegistry, registry } from '../../fixtures/registry.fixture';

const LINES = 4100;
const line = (index: number) => `<p>${index} <strong>a</strong><em>b</em><u>c</u></p>`;
const long = Array.from({ length: LINES }, (_, index) => line(index)).join('');

describe('a written value', () => {
  keepRegistry();

  it('is whole in the page when the write returns, however long it is', async () => {
    const { control, quill, element } = await openEditor('<p>old</p>');
    control.setValue(long);
    const root = element.querySelector<HTMLElement>('.ql-editor')!;
    expect([
      root.innerHTML === long,
      root.innerText.match(/abc/g)!.length,
      quill.getSemanticHTML() === long.replaceAll(' ', '&nbsp;'),
    ]).toEqual([true, LINES, true]);
  });

  it('is one change for listeners, no edit for the form and no step to undo', async () => {
    const { control, quill } = await openEditor('<p>old</p>');
    let followed = quill.getContents();
    const changes = jasmine
      .createSpy()
      .and.callFake((change: Delta) => (followed = followed.compose(change)));
    quill.on('text-change', changes);
    control.setValue(long);
    expect([changes.calls.count(), control.dirty]).toEqual([1, false]);
    expect(JSON.stringify(followed) === JSON.stringify(quill.getContents())).toBeTrue();
    quill.history.undo();
    quill.insertText(0, 'x', 'user');
    expect(control.value === long.replace('0', 'x0')).toBeTrue();
  });

  it('leaves the caret at its position', async () => {
    const { control, select, type } = await openEditor('<p>old</p>');
    select(2);
    control.setValue(long);
    type('x');
    expect(control.value === long.replace('0 ', '0 x')).toBeTrue();
  });

  it('tells of what it lost, once', async () => {
    const { control, problems } = await openEditor();
    control.setValue(`<p><img src="file:///a.png"></p>${long}`);
    await nextTask();
    expect(problems.length).toBe(1);
  });

  it("stays whole if one of the app's listeners throws", async () => {
    const { control, quill } = await openEditor();
    quill.once('text-change', () => {
      throw new Error('No changes.');
    });
    expect(() => control.setValue('<p>a</p>')).toThrowError('No changes.');
    quill.insertText(1, 'b', 'user');
    expect(control.value).toBe('<p>ab</p>');
  });

  const fail = () => {
    throw new Error('No headings.');
  };
  const faults: Record<string, (Header: any) => unknown> = {
    'as its element is made': (Header) => (Header.create = fail),
    'as its format is read': (Header) => (Header.formats = fail),
    'as it is attached': (Header) => (Header.prototype.attach = fail),
    'as it is optimised': (Header) => (Header.prototype.optimize = fail),
  };
  for (const [when, breakBlot] of Object.entries(faults)) {
    for (const hasTablePackage of [false, true]) {
      it(`is reported if an app's blot throws ${when}, and the old document is gone${hasTablePackage ? ', with a table package too' : ''}`, async () => {
        const Header = class extends (Quill.import('formats/header') as any) {};
        breakBlot(Header);
        registry.register(Header);
        if (hasTablePackage)
          registry.register(class extends (Quill.import('formats/table-row') as any) {});
        const { control, quill, reasons, problems } = await openEditor('<p>old</p>');
        control.setValue('<p>new</p><h1>a</h1>');
        await nextTask();
        expect([quill.root.innerHTML, reasons(), control.dirty]).toEqual([
          '<p><br></p>',
          ['value'],
          false,
        ]);
        expect(problems[0].cause).toEqual(new Error('No headings.'));
        quill.insertText(0, 'x', 'user');
        expect(control.value).toBe('<p>x</p>');
      });
    }
  }
});
