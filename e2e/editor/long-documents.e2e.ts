import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachEngine } from '../support/suite';
import { click, open, press, valueOf } from './host-page';
import { editorApp } from './page';

const lines = (tag: string) =>
  Array.from({ length: 600 }, (_, index) => `<${tag}>Line ${index} of ${tag}.</${tag}>`).join('');
const value = `${lines('p')}<ol>${lines('li')}</ol>`;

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

  it('keeps the caret in view after a long paste', async () => {
    const { browser } = session;
    const text = `${`${'Many words. '.repeat(50)}\n`.repeat(300)}The end`;
    await open(browser, { host: 'fieldset', value: `<p>a</p>${lines('p')}` });
    await browser.run(() =>
      hostPage.find('intake-editor').style.setProperty('--intake-max-height', '500px'),
    );
    await browser.setClipboard({ 'text/plain': text });
    await click(browser, '.ql-editor p');
    await press(browser, 'End', 'Control+v');
    assert.match(await valueOf(browser), /The end/);
    const gap = await browser.run(
      () =>
        hostPage.find('.ql-editor').getBoundingClientRect().bottom -
        getSelection()!.getRangeAt(0).getBoundingClientRect().top,
    );
    assert.ok(gap > 0 && gap < 500, `The caret is ${gap} px above the editor's lower edge.`);
  });

  it('puts the caret where a click lands, straight after a write', async () => {
    const { browser } = session;
    const long = Array.from({ length: 2000 }, (_, index) => `<p>Line <em>${index}</em></p>`);
    await open(browser, { host: 'fieldset' });
    const place = await browser.run((html) => {
      hostPage.control.setValue(html);
      const word = hostPage.find('.ql-editor').children[1000].lastElementChild!;
      word.scrollIntoView({ block: 'center' });
      const { x, y, width, height } = word.getBoundingClientRect();
      return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    }, long.join(''));
    await browser.stroke(place);
    await browser.type('!');
    assert.equal(await valueOf(browser), long.join('').replace('>1000<', '>10!00<'));
  });

  it(
    'prints whole, straight after a write',
    { skip: session.engine !== 'chromium' && 'only Chromium prints to a file here' },
    async () => {
      const { browser } = session;
      await open(browser, { host: 'fieldset' });
      await browser.run((html) => hostPage.control.setValue(html), '<p>A line</p>'.repeat(3200));
      const pdf = Buffer.from(await browser.page.pdf()).toString('latin1');
      const pages = pdf.match(/\/Type \/Page\b/g)!.length;
      // No page holds more than 80 lines.
      assert.ok(pages >= 40, `It has ${pages} pages.`);
    },
  );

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
      const items = nodes.filter(({ role }) => role?.value === 'listitem');
      assert.deepEqual([texts.length, items.length], [1200, 600]);
    },
  );
});
