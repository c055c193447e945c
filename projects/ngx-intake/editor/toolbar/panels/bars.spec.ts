import { png } from '../../fixtures/images.fixture';
import { figure } from '../../fixtures/marked-html.fixture';
import { openTools } from '../../fixtures/tools.fixture';

describe('the bar of a link to a place', () => {
  async function follow(address: string) {
    const tools = await openTools(`<p><a href="${address}">o|ne</a></p><h2 id="größe">two</h2>`);
    await tools.harness.pressKey('F10', { altKey: true });
    const isLeftToBrowser = tools
      .find('.intake-bar a')
      .dispatchEvent(new MouseEvent('click', { cancelable: true }));
    await tools.settle();
    expect(isLeftToBrowser).toBeFalse();
    return tools;
  }

  for (const [address, index] of [
    ['#größe', 4],
    ['#gr%C3%B6%C3%9Fe', 4],
    ['#top', 0],
  ] as const)
    it(`goes to ${address}`, async () => {
      expect((await follow(address)).quill.getSelection()!.index).toBe(index);
    });

  it('says when there is no such place', async () => {
    expect((await follow('#50%')).find('[role=alert]').textContent).toBe(
      'The text has no such place.',
    );
  });
});

describe('the bar of a picture', () => {
  const overlaps = (a: DOMRect, b: DOMRect) => a.top < b.bottom && b.top < a.bottom;

  for (const isToolbarBelow of [false, true])
    for (const top of ['0', '100px', 'calc(100vh - 190px)'])
      it(`covers neither its caption nor a toolbar ${isToolbarBelow ? 'below' : 'above'}, at ${top}`, async () => {
        const { harness, find, settle } = await openTools(
          figure(`[<img src="${png('a')}" width="100">]`, 'Words'),
        );
        find('intake-editor').classList.toggle('intake-in-field', isToolbarBelow);
        find('intake-editor').style.cssText = `position: fixed; top: ${top}`;
        await harness.select(0, 1);
        await harness.pressKey('F10', { altKey: true });
        await settle();
        const [bar, ...others] = ['intake-panel', 'figcaption', '[role=toolbar]'].map((css) =>
          find(css).getBoundingClientRect(),
        );
        expect(others.filter((other) => overlaps(bar, other))).toEqual([]);
        expect(bar.top >= 0 && bar.bottom <= innerHeight).toBeTrue();
      });

  it('goes while its picture is scrolled out of the editor', async () => {
    const { harness, find, settle, quill, element } = await openTools(
      `<p>[<img src="${png('a')}">]</p>${'<p>a</p>'.repeat(30)}`,
    );
    element.style.setProperty('--intake-max-height', '8rem');
    await harness.select(0, 1);
    await settle();
    expect(getComputedStyle(find('intake-panel')).visibility).toBe('visible');
    quill.root.scrollTop = 200;
    await settle();
    expect(getComputedStyle(find('intake-panel')).visibility).toBe('hidden');
  });
});
