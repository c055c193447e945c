import { provideEditor, type EditorConfig } from 'ngx-intake/editor';
import Quill from 'quill';
import { nextTask, openEditor, type TestEditor } from './fixtures/editor.fixture';
import { openAt } from './fixtures/marked-html.fixture';
import { keepRegistry, registry } from './fixtures/registry.fixture';
import { openTools } from './fixtures/tools.fixture';

const tab = ' rel="noopener noreferrer" target="_blank"';
const touch = ({ quill }: TestEditor) => {
  quill.insertText(0, 'x', 'user');
  quill.deleteText(0, 1, 'user');
};

async function applyLink(html: string, address: string, config: EditorConfig = {}) {
  const editor = await openTools(html, { providers: [provideEditor(config)] });
  await editor.harness.clickTool('Link');
  await editor.settle();
  editor.find<HTMLInputElement>('intake-link-form input').value = address;
  await editor.harness.clickControl('Apply');
  return editor;
}

describe('a stored link', () => {
  const links = [
    'href="/help"',
    'href="https://example.org/"',
    `href="/help"${tab}`,
    `href="#place"${tab}`,
    'href="https://example.org/" target="_blank"',
    'href="https://example.org/" title=" A &quot;b&quot; &lt;c&gt; " rel="nofollow ugc" target="side"',
    'href="/a.pdf" download=""',
    'href="/a.pdf" download="data: 2026.pdf"',
  ];
  for (const link of links) {
    const html = `<p>a <a ${link}>bc</a><strong><a ${link}>d</a></strong><a ${link}><img src="/a.png" title="Picture"></a></p>`;

    it(`keeps ${link} through an edit, a delta, undo, and a copy`, async () => {
      const editor = await openEditor(html);
      touch(editor);
      expect(editor.control.value).toBe(html);

      const other = await openEditor(JSON.parse(JSON.stringify({ ops: editor.ops() })));
      touch(other);
      expect(other.control.value).toBe(html);

      for (const edit of [
        () => editor.quill.deleteText(2, 4, 'user'),
        () => editor.quill.formatText(3, 3, 'link', false, 'user'),
        () => editor.quill.formatText(2, 4, 'link', '#other', 'user'),
      ]) {
        editor.quill.history.cutoff();
        edit();
        editor.quill.history.undo();
        expect(editor.control.value).toBe(html);
      }

      editor.selectAll();
      const copied = editor.fire('copy');
      for (const clipboard of [copied, { ...copied, flavours: {} }]) {
        other.control.setValue(null);
        await other.paste(clipboard);
        expect(other.control.value).toBe(html);
      }
    });

    it(`keeps all but the address of ${link} through Edit link`, async () => {
      const { control } = await applyLink(html.replace('bc', 'b|c'), 'https://new.example/');
      expect(control.value).toBe(html.replace(/href="[^"]*"/g, 'href="https://new.example/"'));
    });
  }

  it('stays apart from a neighbour with the same address and other attributes', async () => {
    const html = '<p><a href="/a" title="A">a|b</a><a href="/a">c</a></p>';
    const { control } = await applyLink(html, '/b');
    expect(control.value).toBe('<p><a href="/b" title="A">ab</a><a href="/a">c</a></p>');
  });

  it('is one element again after a format has come and gone', async () => {
    const { quill } = await openEditor('<p><a href="/a" rel="me">abc</a></p>');
    for (const bold of [true, false]) quill.formatText(1, 1, { bold }, 'user');
    expect(quill.root.innerHTML).toBe('<p><a href="/a" rel="me">abc</a></p>');
  });

  it('leaves no attributes behind when it is removed', async () => {
    const html = '<p><a href="/a" rel="me">a|b</a><em><a href="/a" rel="me">c</a></em></p>';
    const { ops } = await applyLink(html, '');
    expect(ops()).toEqual([
      { insert: 'ab' },
      { insert: 'c', attributes: { italic: true } },
      { insert: '\n' },
    ]);
  });

  it('takes only the four attributes from a delta, in any order', async () => {
    const linkAttributes = { onclick: 'a()', href: 'javascript:a()', rel: 'me', title: 1 };
    const editor = await openEditor([
      { insert: 'a', attributes: { linkAttributes, link: '/a' } },
      { insert: 'b', attributes: { linkAttributes } },
    ]);
    touch(editor);
    expect(editor.control.value).toBe('<p><a href="/a" rel="me">a</a>b</p>');
  });

  describe("with an app's blot that only allows more schemes", () => {
    keepRegistry();
    it('keeps its attributes', async () => {
      registry.register(
        class extends (Quill.import('formats/link') as any) {
          static PROTOCOL_WHITELIST = ['http', 'https', 'ftp'];
        },
      );
      const html = '<p><a href="ftp://example.org/" rel="me">a</a></p>';
      const editor = await openEditor(html);
      touch(editor);
      expect(editor.control.value).toBe(html);
    });
  });
});

describe('a new link', () => {
  const attributesByAddress = {
    'https://example.org/': tab,
    '//example.org/': tab,
    '/help': '',
    '#place': '',
    'mailto:a@example.org': '',
    [`${location.origin}/help`]: '',
  };
  for (const [address, attributes] of Object.entries(attributesByAddress))
    it(`to ${address} opens ${attributes ? 'a' : 'no'} tab`, async () => {
      const { control } = await applyLink('<p>[a]</p>', address);
      expect(control.value).toBe(`<p><a href="${address}"${attributes}>a</a></p>`);
    });

  it('takes nothing from the link before it', async () => {
    const { control } = await applyLink('<p><a href="/a" rel="me">a</a>[b]</p>', '/a');
    expect(control.value).toBe('<p><a href="/a" rel="me">a</a><a href="/a">b</a></p>');
  });

  it('to a place opens no tab, even if all others do', async () => {
    const { control } = await applyLink('<p>[a]</p>', '#place', { linkTarget: '_blank' });
    expect(control.value).toBe('<p><a href="#place">a</a></p>');
  });

  const address = 'https://example.org/';
  const ways: Record<string, (config: EditorConfig) => Promise<TestEditor>> = {
    'the form': (config) => applyLink('<p>|</p>', address, config),
    async 'the form of a picture'(config) {
      const editor = await openTools('<p><img src="/a.png"></p>', {
        providers: [provideEditor(config)],
      });
      editor.quill.setSelection(0, 1, 'user');
      await editor.settle();
      await editor.harness.clickControl('Edit picture');
      await editor.settle();
      editor.find<HTMLInputElement>('[data-name=link]').value = address;
      await editor.harness.clickControl('Apply');
      return editor;
    },
    async '`format`'(config) {
      const editor = await openAt('<p>[a]</p>', { providers: [provideEditor(config)] });
      editor.quill.format('link', address, 'user');
      return editor;
    },
    async '`insertText`'(config) {
      const editor = await openEditor(null, { providers: [provideEditor(config)] });
      editor.quill.insertText(0, 'a', 'link', address, 'user');
      return editor;
    },
    async typing(config) {
      const editor = await openAt(`<p>${address}|</p>`, { providers: [provideEditor(config)] });
      editor.type(' ');
      await nextTask();
      return editor;
    },
    ...Object.fromEntries(
      Object.entries({
        'pasted text': ['<p>|</p>', { text: address }],
        'a paste over words': ['<p>[a]</p>', { text: address }],
        'pasted HTML': ['<p>|</p>', { html: `<a href="${address}" target="x" download>a</a>` }],
      } as const).map(([name, [html, clipboard]]) => [
        name,
        async (config: EditorConfig) => {
          const providers = [provideEditor(config)];
          const editor = await openAt(html, { providers, policy: 'formatted' });
          await editor.paste(clipboard);
          return editor;
        },
      ]),
    ),
  };
  const targets: [EditorConfig['linkTarget'], string][] = [
    [undefined, tab],
    [null, ''],
    ['_top', ' target="_top"'],
    [(given) => (given === address ? null : '_blank'), ''],
  ];
  for (const [way, make] of Object.entries(ways))
    targets.forEach(([linkTarget, attributes], index) =>
      it(`from ${way} follows linkTarget ${index}`, async () => {
        const { control } = await make({ linkTarget });
        expect(control.value).toContain(`<a href="${address}"${attributes}>`);
      }),
    );
});
