import { provideEditor } from 'ngx-intake/editor';
import { openEditor } from '../../fixtures/editor.fixture';
import { openTools } from '../../fixtures/tools.fixture';

describe('the font menus', () => {
  const toolbar = [['fontSize', 'fontFamily']] as const;
  const providers = [
    provideEditor({
      fontSizes: ['.9rem', 'large', { label: 'Poster', value: '40px' }],
      fontFamilies: ["'Times New Roman',serif", 'monospace'],
    }),
  ];

  it("offer Quill's sizes and fonts, as its classes", async () => {
    const { harness, entries, value } = await openTools('<p>a[b]</p>', { toolbar });
    await harness.clickTool('Font size');
    expect([entries(), entries('[aria-checked=true]')]).toEqual([
      ['Default', 'Small', 'Large', 'Huge'],
      ['Default'],
    ]);
    await harness.clickControl('Huge');
    await harness.clickTool('Font');
    await harness.clickControl('Serif');
    expect(value()).toBe('<p>a<span class="ql-font-serif ql-size-huge">b</span></p>');
  });

  it("offer the app's lists, and put one choice in the place of another", async () => {
    const { harness, entries, value } = await openTools('<p>[a]</p>', { toolbar, providers });
    const values = [];
    for (const entry of ['Large', 'Poster', '.9rem', 'Large', 'Poster', 'Default']) {
      await harness.clickTool('Font size');
      expect(entries()).toEqual(['Default', '.9rem', 'Large', 'Poster']);
      await harness.clickControl(entry);
      values.push(/<span (.*?)>/.exec(value()!)?.[1]);
    }
    const [large, poster] = ['class="ql-size-large"', 'style="font-size: 40px;"'];
    expect(values).toEqual([large, poster, 'style="font-size: 0.9rem;"', large, poster, undefined]);
  });

  it('keep a listed value through typing, other formats, saving and opening', async () => {
    const { harness, entries, value, type, quill, ops } = await openTools('<p>a|</p>', {
      toolbar,
      providers,
    });
    await harness.clickTool('Font');
    await harness.clickControl('Times New Roman');
    type('bc');
    quill.formatText(2, 1, 'bold', true, 'user');
    const style = 'style="font-family: &quot;Times New Roman&quot;, serif;"';
    expect(value()).toBe(`<p>a<span ${style}>b</span><strong ${style}>c</strong></p>`);
    await harness.clickTool('Font');
    expect(entries('[aria-checked=true]')).toEqual(['Times New Roman']);
    expect((await openEditor(value())).ops()).toEqual(ops());
  });

  it('leave out a listed value that is no CSS, with a warning', async () => {
    const warn = spyOn(console, 'warn');
    const { harness, entries } = await openTools('<p>a|</p>', {
      toolbar,
      providers: [provideEditor({ fontSizes: ['12', '12px'] })],
    });
    await harness.clickTool('Font size');
    expect([entries(), warn.calls.allArgs()]).toEqual([
      ['Default', '12px'],
      [['intake-editor: not a font-size: 12.']],
    ]);
  });
});
