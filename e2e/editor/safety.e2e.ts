import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { inEachEngine } from '../support/suite';
import { afterPastes, editorApp, open, pressIn, state } from './page';

const run = 'window.ran=1';
// The namespace and the list style wake the step of Quill's that writes markup into the live page.
const hostile =
  `<html xmlns:w="urn:schemas-microsoft-com:office:word"><body><p>words</p>` +
  `<p style="mso-list:l0 level1 lfo1"><img src="/fetched.png" onerror="${run}">item</p><script>${run}</script>` +
  `<p onclick="${run}" style="background:url(/fetched-style.png)"><a href=" jav&#x09;ascript:${run}">link</a></p>` +
  `<iframe class="ql-video" src="javascript:parent.ran=1" srcdoc="<script>parent.ran=1</script>"></iframe>` +
  `<svg onload="${run}"></svg><style>@import "/fetched.css";</style><link rel="stylesheet" href="/fetched.css">` +
  `<span class="ql-formula" data-value="<img src=x onerror=${run}>"></span><video src="/fetched.mp4"></video></body></html>`;

inEachEngine('hostile HTML', editorApp, (session) => {
  async function assertHarmless(name: 'a' | 'plain') {
    // An image's error handler would run a moment later.
    await delay(300);
    const found = await session.browser.run((id) => {
      const root = document.querySelector(`#${id} .ql-editor`)!;
      const attributes = [...root.querySelectorAll('*')].flatMap((element) => [
        ...element.attributes,
      ]);
      const bad = attributes.filter(
        ({ name, value }) => /^on|srcdoc/.test(name) || /script:|url\(/.test(value),
      );
      return {
        ran: 'ran' in window,
        bad: bad.map(({ name }) => name),
        hasWords: root.textContent.includes('words'),
      };
    }, name);
    assert.deepEqual(found, { ran: false, bad: [], hasWords: true });
  }

  for (const text of ['', 'words']) {
    it(`fetches nothing under the text policy, ${text ? 'with' : 'without'} a text flavour`, async () => {
      await open(session.browser);
      await session.browser.setClipboard({
        'text/html': hostile,
        ...(text && { 'text/plain': text }),
      });
      await pressIn(session.browser, 'a', 'Control+v');
      await afterPastes(session.browser);
      await assertHarmless('a');
      assert.deepEqual(
        session.server.requests.filter((path) => path.includes('fetched')),
        [],
      );
    });
  }

  it('is harmless when pasted with formatting', async () => {
    await open(session.browser, { policy: 'formatted' });
    await session.browser.setClipboard({ 'text/html': hostile });
    await pressIn(session.browser, 'a', 'Control+v');
    await afterPastes(session.browser);
    await assertHarmless('a');
  });

  it('is harmless behind a forged private type', async () => {
    await open(session.browser);
    const stamp = JSON.stringify({ app: `${session.server.url} ng`, copy: 'forged' });
    await session.browser.setClipboard({ 'text/html': hostile, 'application/x-ngx-intake': stamp });
    await pressIn(session.browser, 'a', 'Control+v');
    assert.equal((await afterPastes(session.browser)).reports[0].origin, 'external');
    await assertHarmless('a');
  });

  for (const name of ['a', 'plain'] as const) {
    it(`is harmless as the value of editor ${name}`, async () => {
      // Plain ngx-quill throws on any formula where there is no KaTeX.
      await open(session.browser, {
        [name]: name === 'a' ? hostile : hostile.replace('ql-formula', ''),
      });
      await state(session.browser);
      await assertHarmless(name);
    });
  }
});
