import assert from 'node:assert/strict';
import { it } from 'node:test';
import type { Browser } from '../support/browser';
import { inEachEngine } from '../support/suite';
import { boxOf, centreOf, click, open, press, valueOf } from './host-page';
import { editorApp } from './page';

inEachEngine('an editor in its place', editorApp, (session) => {
  it('is named and focused by its label, and locked by its fieldset', async () => {
    const { browser } = session;
    await open(browser, { host: 'fieldset' });
    await click(browser, 'label');
    await browser.type('a');
    assert.equal(
      await browser.run(
        () =>
          document.getElementById(hostPage.find('.ql-editor').getAttribute('aria-labelledby')!)!
            .textContent,
      ),
      'Your text',
    );
    for (const isDisabled of [true, false]) {
      await browser.run((state) => hostPage.isDisabled.set(state), isDisabled);
      await browser.until(
        (state) => hostPage.find('.ql-editor').isContentEditable !== state,
        isDisabled,
      );
    }
    assert.equal(await valueOf(browser), '<p>a</p>');
  });

  it('finds its selection in a shadow root, for keys, buttons and pastes', async () => {
    const { browser } = session;
    await open(browser, { host: 'shadow', value: '<p>one</p><p>two</p>' });
    await click(browser, 'p + p');
    await browser.type(' ab');
    await press(browser, 'Enter');
    await browser.type('cd');
    await press(browser, 'Shift+ArrowLeft');
    await click(browser, '[aria-label=Bold]');
    await press(browser, 'Control+c', 'Home', 'Control+v');
    await click(browser, '[aria-label="Bulleted list"]');
    assert.equal(
      await valueOf(browser),
      '<p>one</p><p>two ab</p><ul><li><strong>d</strong>c<strong>d</strong></li></ul>',
    );
    assert.equal(
      await browser.run(() => getComputedStyle(hostPage.find('.ql-ui'), '::before').content),
      '"•"',
    );
  });

  it('mirrors markers, indents and the toolbar on a right-to-left page', async () => {
    const { browser } = session;
    await open(browser, {
      host: 'rtl',
      value:
        '<p><b>א</b></p><p class="ql-indent-1"><i>ב</i></p><ol><li><u>ג</u><ul><li><s>ד</s></li></ul></li></ol>',
    });
    const rights = [];
    for (const tag of ['strong', 'em', 'u', 's'])
      rights.push((await boxOf(browser, `.ql-editor ${tag}`)).right);
    assert.deepEqual(
      rights.map((right) => Math.round(rights[0] - right) + 0),
      [0, 48, 48, 96],
    );
    const marker = await browser.run(
      () => getComputedStyle(hostPage.find('.ql-ui'), '::before').marginRight,
    );
    assert.equal(marker, '-24px');
    await browser.run(() => hostPage.find('[aria-label=Bold]').focus());
    await press(browser, 'ArrowLeft');
    assert.equal(await browser.run(() => document.activeElement!.ariaLabel), 'Italic');
  });

  for (const host of ['dialog', 'cdk-dialog'] as const) {
    it(`keeps Escape in its toolbar and forms from closing a ${host}`, async () => {
      const { browser } = session;
      await open(browser, { host });
      await browser.run(() => hostPage.find('[aria-label=Bold]').focus());
      await press(browser, 'Escape');
      await browser.type('a');
      await click(browser, '[aria-label=Link]');
      await browser.until(() => document.activeElement!.localName === 'input');
      await press(browser, 'Escape');
      await browser.type('b');
      assert.equal(await valueOf(browser), '<p>ab</p>');
    });
  }

  it('cleans a value that a plain editor is given before Quill has loaded', async () => {
    const { browser, server } = session;
    await browser.goto(server.url);
    const value = '<p>a<a href="javascript:void 0">b</a></p>';
    await open(browser, { host: 'plain', value, isEarly: true });
    // Quill alone would make it a link to about:blank.
    assert.equal(await browser.run(() => hostPage.find('.ql-editor').innerHTML), '<p>ab</p>');
  });

  it("sends a file from Quill's own image button through the upload", async () => {
    const { browser } = session;
    await open(browser, { host: 'plain' });
    await browser.run(() => {
      // No test can work the system's file dialog.
      hostPage
        .find('.ql-toolbar')
        .addEventListener('click', (event) => event.preventDefault(), true);
      hostPage.find('button.ql-image').click();
      const picked = new DataTransfer();
      const gif = atob('R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs=');
      picked.items.add(new File([Uint8Array.from(gif, (byte) => byte.charCodeAt(0))], 'a.gif'));
      Object.assign(hostPage.find('input.ql-image'), { files: picked.files }).dispatchEvent(
        new Event('change'),
      );
    });
    await browser.until(() => hostPage.control.value?.includes('src="/a.gif"'));
  });
});

inEachEngine(
  'a write in mid-composition',
  { ...editorApp, windowed: false, only: ['chromium'] },
  (session) => {
    it('leaves later pastes and keys working', async () => {
      const { browser } = session;
      await open(browser, { host: 'fieldset' });
      await click(browser, '.ql-editor');
      await browser.compose('か');
      await browser.run(() => hostPage.control.setValue('<p>a</p>'));
      await browser.setClipboard({ 'text/plain': 'b' });
      await press(browser, 'End', 'Control+v');
      await browser.commit('c');
      assert.equal(await valueOf(browser), '<p>abc</p>');
    });
  },
);

inEachEngine('packages from npm', editorApp, (session) => {
  const reopen = async (browser: Browser) => {
    const value = await valueOf(browser);
    await open(browser, { host: 'packages', value });
    await click(browser, '.ql-editor > :last-child');
    await press(browser, 'Control+a', 'Control+x', 'Control+v');
    assert.equal(await valueOf(browser), value);
    return value;
  };

  it('quill-mention: a mention is made, saved, opened, cut and pasted', async () => {
    const { browser } = session;
    await open(browser, { host: 'packages', value: '<p>Hi</p>' });
    await click(browser, '.ql-editor p');
    await browser.type(' @A');
    await boxOf(browser, '.ql-mention-list-item');
    await press(browser, 'Enter');
    await browser.type('there');
    assert.match(
      await reopen(browser),
      /^<p>Hi <span class="mention"[^>]* data-id="7".*Ada.*<\/span> there<\/p>$/,
    );
    assert.equal((await browser.readClipboard())['text/plain'], 'Hi @Ada there');
  });

  it('quill-blot-formatter2: a size and an alignment are saved, opened, cut and pasted', async () => {
    const { browser } = session;
    const image = await browser.run(() =>
      Object.assign(document.createElement('canvas'), { width: 200, height: 100 }).toDataURL(),
    );
    await open(browser, { host: 'packages', value: `<p><img src="${image}"></p><p>end</p>` });
    await browser.until(() => hostPage.find('img').offsetWidth === 200);
    await click(browser, 'img');
    const handle = await centreOf(browser, '[data-position=bottom-right]');
    await browser.stroke(handle, { ...handle, x: handle.x + 20 }, { ...handle, x: handle.x + 50 });
    await click(browser, '.blot-formatter__toolbar-button:nth-child(2)');
    assert.match(
      await reopen(browser),
      /<span class="ql-image-align-center"[^>]*><img [^>]*width="25\dpx"/,
    );
  });
});
