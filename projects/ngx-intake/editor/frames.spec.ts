import { openEditor, type TestEditor } from './fixtures/editor.fixture';

const frame = (attributes: string, address = 'http://127.0.0.1:1/') =>
  `<iframe class="ql-video" frameborder="0" allowfullscreen="true" src="${address}" ${attributes}></iframe>`;

describe('a stored frame', () => {
  for (const attributes of [
    'title="A &quot;b&quot;" sandbox="allow-scripts allow-popups"',
    'sandbox=""',
    'title="a"',
  ])
    it(`keeps ${attributes} in the page, the value, a delta and a copy`, async () => {
      const html = `<p>a</p>${frame(attributes)}<p>b</p>`;
      const editor = await openEditor(html);
      const other = await openEditor(JSON.parse(JSON.stringify({ ops: editor.ops() })));
      other.selectAll();
      const copied = other.fire('copy');
      editor.control.reset();
      await editor.paste({ ...copied, flavours: {} });
      const { body } = new DOMParser().parseFromString(html, 'text/html');
      expect(editor.quill.root.children[1].isEqualNode(body.children[1])).toBeTrue();
      expect(editor.control.value).toBe(html);
    });

  const ways: Record<string, (editor: TestEditor, address: string) => unknown> = {
    'a write': ({ control }, address) => control.setValue(frame('sandbox=""', address)),
    "Quill's API": ({ quill }, video) =>
      quill.updateContents([{ insert: { video }, attributes: { sandbox: true } }]),
  };
  for (const [way, add] of Object.entries(ways))
    it(`loads inside its sandbox after ${way}`, async () => {
      const editor = await openEditor();
      // A page of the same origin can be looked into, unless it is sandboxed.
      add(editor, location.href.replace(/[^/]*$/, 'no-such-page'));
      const shown = editor.quill.root.querySelector('iframe')!;
      await new Promise((resolve) => shown.addEventListener('load', resolve));
      expect(shown.contentDocument).toBeNull();
    });
});
