import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachEngine } from '../support/suite';
import { click, open, press, valueOf } from './host-page';
import { editorApp } from './page';

const lines = (tag: string) =>
  Array.from({ length: 600 }, (_, index) => `<${tag}>Line ${index} of ${tag}.</${tag}>`).join('');
const value = `${lines('p')}<ol>${lines('li')}</ol>`;

// With `content-visibility` on the lines, the keys and the screen reader fail here.
inEachEngine('a long document', editorApp, (session) => {
  it('takes keys at its far end, and shows them', async () => {
    const { browser } = session;
    await open(browser, { host: 'fieldset', value });
    await click(browser, '.ql-editor p');
    await press(browser, 'Control+End', 'ArrowUp', 'End');
    await browser.type('!');
    assert.equal(await valueOf(browser), value.replace('598 of li.', '598 of li.!'));
    await browser.until(() => {
      const { x, y, height } = hostPage.find('li:nth-last-child(2)').getBoundingClientRect();
      return document.elementFromPoint(x + 40, y + height / 2)?.textContent.endsWith('!');
    });
  });

  it('is searched, selected and copied whole', async () => {
    const { browser } = session;
    await open(browser, { host: 'fieldset', value });
    assert.equal(
      await browser.run(() => (window as any).find('Line 400 of li', false, false, true)),
      true,
    );
    await browser.run(() => hostPage.find('.ql-editor').focus());
    await press(browser, 'Control+a', 'Control+x', 'Control+v');
    assert.equal(await valueOf(browser), value);
  });

  it(
    'is whole for a screen reader',
    { skip: session.engine !== 'chromium' && 'only Chromium shows its accessibility tree' },
    async () => {
      const { browser } = session;
      const protocol = await browser.page.createCDPSession();
      await protocol.send('Accessibility.enable');
      await open(browser, { host: 'fieldset', value });
      const { nodes } = await protocol.send('Accessibility.getFullAXTree');
      const texts = nodes.filter(
        ({ role, name }) => role?.value === 'StaticText' && /^Line \d+ of \w+\.$/.test(name?.value),
      );
      assert.equal(texts.length, 1200);
    },
  );
});
