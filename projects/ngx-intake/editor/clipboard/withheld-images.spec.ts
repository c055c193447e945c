import type { TestClipboard } from '../../testing/test-clipboard';
import { openEditor } from '../fixtures/editor.fixture';
import { png } from '../fixtures/images.fixture';

describe('Ctrl+Shift+V', () => {
  const image = `<img src="${png('a')}">`;
  const twoLines = `<p>a${image}</p><p>b${image}</p>`;

  async function toldFor(
    html: string,
    given: (copied: TestClipboard) => TestClipboard,
    shiftKey = true,
  ) {
    const source = await openEditor(html);
    source.selectAll();
    const copied = source.fire('copy');
    const { press, paste, problems } = await openEditor();
    press('V', { ctrlKey: true, shiftKey });
    await paste(given(copied));
    return problems.map(({ message }) => message);
  }

  const clipboards: Record<string, (copied: TestClipboard) => TestClipboard> = {
    'only the text': ({ text }) => ({ text }),
    "the text with Windows' line ends": ({ text }) => ({ text: text!.replaceAll('\n', '\r\n') }),
    'the text and the private type': ({ text, flavours }) => ({ text, flavours }),
    'the text and the HTML': ({ text, html }) => ({ text, html }),
    everything: (copied) => copied,
  };
  for (const [name, given] of Object.entries(clipboards)) {
    it(`counts the pictures of the last copy once, given ${name}`, async () => {
      expect(await toldFor(twoLines, given)).toEqual(['2 images were left out.']);
      expect(await toldFor(`<p>${image}</p>`, given)).toEqual(['One image was left out.']);
    });
  }

  it("counts the pictures in another program's HTML", async () =>
    expect(await toldFor(twoLines, () => ({ text: 'c', html: `c${image}` }))).toEqual([
      'One image was left out.',
    ]));

  it('says nothing of other text, or of a copy with no pictures', async () => {
    expect(await toldFor(twoLines, () => ({ text: 'a' }))).toEqual([]);
    expect(await toldFor('<p>a</p>', ({ text }) => ({ text }))).toEqual([]);
  });

  it('differs from Ctrl+V, for which text alone is all that the clipboard holds', async () =>
    expect(await toldFor(twoLines, ({ text }) => ({ text }), false)).toEqual([]));
});
