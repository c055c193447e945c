import Quill from 'quill';
import { provideEditor } from '../config';
import { openEditor, type EditorSetup } from '../fixtures/editor.fixture';
import { keepRegistry } from '../fixtures/registry.fixture';

const { ClassAttributor, Scope } = Quill.import('parchment');
const Inline = Quill.import('blots/inline') as any;

async function openAndEdit(html: string, setup: EditorSetup = {}) {
  const editor = await openEditor(`<p>0</p>${html}`, { keepMarkup: true, ...setup });
  editor.quill.deleteText(0, 1, 'user');
  return { ...editor, value: () => editor.control.value.replace('<p><br></p>', '') };
}

describe("kept markup beside an app's formats", () => {
  keepRegistry();

  it('leaves a class to the attributor that it belongs to', async () => {
    Quill.register(new ClassAttributor('tone', 'tone', { scope: Scope.BLOCK }), true);
    const { quill, value } = await openAndEdit('<p class="lead tone-warm">a</p>');
    expect(value()).toBe('<p class="lead tone-warm">a</p>');
    quill.formatLine(1, 1, 'tone', 'cold', 'user');
    expect(value()).toBe('<p class="lead tone-cold">a</p>');
  });

  it('leaves an element to the blot that it belongs to', async () => {
    class Term extends Inline {
      static blotName = 'term';
      static tagName = 'ABBR';
    }
    Quill.register('formats/term', Term, true);
    const { quill, value } = await openAndEdit('<p><small><abbr>a</abbr></small></p>');
    expect(value()).toBe('<p><small><abbr>a</abbr></small></p>');
    quill.formatText(1, 1, 'term', false, 'user');
    expect(value()).toBe('<p><small>a</small></p>');
  });

  it("keeps the spelling of one of the app's fonts and sizes, until another is chosen", async () => {
    const html = '<p><span style="font-size:18px;font-family:Georgia">a</span></p>';
    const config = provideEditor({ fontSizes: ['12px', '18px'], fontFamilies: ['Georgia'] });
    const { quill, value } = await openAndEdit(html, { providers: [config] as any });
    expect(value()).toBe(html);
    quill.formatText(1, 1, 'size', '12px', 'user');
    expect(value()).toBe(
      '<p><span style="font-family:Georgia;"><span style="font-size: 12px;">a</span></span></p>',
    );
  });

  it('keeps the spelling of any colour', async () => {
    const colours = [
      '#ABC',
      'RED',
      'rgb(1,2,3)',
      'rgba(0,0,0,.5)',
      'hsl(0,50%,50%)',
      'windowtext',
      'var(--a)',
      'inherit',
      'transparent',
      '#12345678',
    ];
    const html = colours
      .map(
        (each) =>
          `<p><span style="color:${each};background:${each}">a</span><font color="${each}">b</font></p>`,
      )
      .join('');
    expect((await openAndEdit(html)).value()).toBe(html);
  });

  it('keeps a paragraph around a video', async () => {
    const html =
      '<p class="x">a<span class="y"><iframe src="http://127.0.0.1:1/a"></iframe></span></p>';
    expect((await openAndEdit(html)).value()).toBe(html);
  });

  it('brings back no format that the editor was not given', async () => {
    const html = '<p><b class="x">a</b><a href="/b" class="y">b</a></p><a href="/c"><p>c</p></a>';
    const { value } = await openAndEdit(html, { formats: ['italic'] });
    expect(value()).toBe('<p><span class="x">a</span>b</p><p>c</p>');
  });
});
