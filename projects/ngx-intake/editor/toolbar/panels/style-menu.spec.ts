import { pre } from '../../fixtures/marked-html.fixture';
import { openTools } from '../../fixtures/tools.fixture';

describe('the style menu', () => {
  const toolbar = [['style']] as const;
  const styles: Record<string, (text: string) => string> = {
    Paragraph: (text) => `<p>${text}</p>`,
    'Heading 2': (text) => `<h2>${text}</h2>`,
    'Heading 5': (text) => `<h5>${text}</h5>`,
    Quote: (text) => `<blockquote>${text}</blockquote>`,
    'Code block': pre,
  };

  for (const [from, given] of Object.entries(styles))
    for (const [to, result] of Object.entries(styles))
      it(`ticks ${from}, and makes it ${to} in one undo step`, async () => {
        const { harness, entries, value, quill } = await openTools(given('a|'), { toolbar });
        await harness.clickTool('Paragraph style');
        expect(entries('[aria-checked=true]')).toEqual([from]);
        await harness.clickControl(to);
        // As with their buttons, a heading or code can stand in a quote.
        const inner = [from, to].filter((name) => name !== 'Quote');
        const isNested = inner.length === 1 && inner[0] !== 'Paragraph';
        expect(value()).toBe(isNested ? styles['Quote'](styles[inner[0]]('a')) : result('a'));
        quill.history.undo();
        expect(value()).toBe(given('a'));
      });

  it('makes paragraphs of mixed lines, and ticks no style for them', async () => {
    const { harness, value, entries } = await openTools(
      `<h1>[a</h1><blockquote>b</blockquote>${pre('c]')}`,
      { toolbar },
    );
    await harness.clickTool('Paragraph style');
    expect(entries('[aria-checked=true]')).toEqual([]);
    await harness.clickControl('Paragraph');
    expect(value()).toBe('<p>a</p><p>b</p><p>c</p>');
  });

  it('offers only what the editor allows', async () => {
    const { harness, entries } = await openTools('<p>a|</p>', { toolbar, formats: ['blockquote'] });
    await harness.clickTool('Paragraph style');
    expect(entries()).toEqual(['Paragraph', 'Quote']);
  });
});
