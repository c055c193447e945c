import Quill from 'quill';
import { openEditor } from '../fixtures/editor.fixture';
import { keepRegistry, registry } from '../fixtures/registry.fixture';
import { quickConstructors } from './quick-constructors';

describe('quick constructors', () => {
  keepRegistry();
  const parchment = Quill.import('parchment');

  it('ask the browser for no list of children or attributes for each line', async () => {
    const { control } = await openEditor();
    const lists = [
      spyOnProperty(Node.prototype, 'childNodes').and.callThrough(),
      spyOnProperty(Element.prototype, 'attributes').and.callThrough(),
    ];
    control.setValue('<p>a <b>b</b> <a href="https://example.org">c</a></p>'.repeat(100));
    for (const list of lists) expect(list.calls.count()).toBeLessThan(20);
  });

  it("find the children and the formats that an app's blot gives its element", async () => {
    registry.register(
      new parchment.Attributor('tone', 'data-tone', { scope: parchment.Scope.INLINE }),
      class extends (Quill.import('blots/inline') as any) {
        static blotName = 'note';
        static tagName = 'MARK';
        static formats = () => true;
        static create(attribute: [string, string]) {
          const element = super.create();

          element.append('!');
          element.setAttribute(...attribute);
          return element;
        }
      },
    );
    const { quill } = await openEditor();
    const quickly = quickConstructors(quill.scroll, parchment);
    const made = (...attribute: string[]) => {
      const blot = quickly(() => quill.scroll.create('note', attribute)) as any;
      return [blot.children.head.value(), blot.formats()];
    };
    expect([
      made('data-tone', 'calm'),
      made('class', 'ql-size-huge'),
      made('style', 'color: red'),
      made('title', 'a'),
    ]).toEqual([
      ['!', { note: true, tone: 'calm' }],
      ['!', { note: true, size: 'huge' }],
      ['!', { note: true, color: 'red' }],
      ['!', { note: true }],
    ]);
  });

  it('leave Parchment as it was, also when a blot throws', async () => {
    const { ParentBlot, AttributorStore } = parchment;
    const steps = () => [ParentBlot.prototype.build, AttributorStore.prototype.build];
    const before = steps();
    const { quill } = await openEditor('<p>a</p>');
    const quickly = quickConstructors(quill.scroll, parchment);
    expect(() => quickly(() => quill.scroll.create('no such blot'))).toThrow();
    expect(steps()).toEqual(before);
  });
});
