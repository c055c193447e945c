import { provideEditor } from 'ngx-intake/editor';
import { openTools } from '../../fixtures/tools.fixture';

describe('the video tool', () => {
  async function insert(values: Record<string, string>, html = '<p>a|b</p>') {
    const editor = await openTools(html, {
      toolbar: [['video']],
      providers: [provideEditor({ videoHosts: ['127.0.0.1:1', location.host] })],
    });
    await editor.harness.clickTool('Insert video');
    await editor.harness.submitForm(values);
    return editor;
  }

  it('inserts a sandboxed player with its title, as one undo step', async () => {
    const { value, quill } = await insert({
      'Video address': 'http://127.0.0.1:1/v',
      'Title, for screen readers': '"A"',
    });
    expect(value()).toBe(
      '<p>a</p><iframe class="ql-video" frameborder="0" allowfullscreen="true" src="http://127.0.0.1:1/v" height="315" title="&quot;A&quot;" width="560" sandbox="allow-scripts allow-popups allow-presentation allow-same-origin"></iframe><p>b</p>',
    );
    quill.history.undo();
    expect(value()).toBe('<p>ab</p>');
  });

  for (const [rest, result] of [
    ['<p>b</p>', '<p>xb</p>'],
    ['', '<p>x</p>'],
    ['<hr>', '<p>x</p><hr>'],
  ])
    it(`adds a line after the video only if none follows, in <p>a</p>${rest}`, async () => {
      const address = { 'Video address': 'http://127.0.0.1:1/v' };
      const { type, value } = await insert(address, `<p>a|</p>${rest}`);
      type('x');
      expect(value()!.split(/<iframe.*iframe>/)).toEqual(['<p>a</p>', result]);
    });

  it("does not give a player of the app's own its origin", async () => {
    const { find } = await insert({ 'Video address': `${location.origin}/no-such-page` });
    const { sandbox, title } = find<HTMLIFrameElement>('iframe');
    expect([sandbox.contains('allow-same-origin'), title]).toEqual([false, location.hostname]);
  });

  it('names the sites that it takes, for another address', async () => {
    const { find, control } = await insert({ 'Video address': 'https://example.org/v' });
    expect(find('intake-panel [role=alert]').textContent).toContain('YouTube, Vimeo, 127.0.0.1:1');
    expect(control.dirty).toBeFalse();
  });
});
