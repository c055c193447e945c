import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachEngine } from '../support/suite';
import { centreOf, click, open, press, valueOf } from './host-page';
import { editorApp } from './page';

const lines = (tag: string) =>
  Array.from({ length: 600 }, (_, index) => `<${tag}>Line ${index} of ${tag}.</${tag}>`).join('');
const value = `${lines('p')}<ol>${lines('li')}</ol>`;

const laidOut = () => !document.querySelector('[aria-busy], [data-intake-waiting]');

// If `content-visibility` stayed on the lines, the keys and the screen reader would fail here.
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

  it('keeps the caret in view while the lines of a paste are laid out', async () => {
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
    await browser.until(laidOut);
    const gap = await browser.run(
      () =>
        hostPage.find('.ql-editor').getBoundingClientRect().bottom -
        getSelection()!.getRangeAt(0).getBoundingClientRect().top,
    );
    assert.ok(gap > 0 && gap < 500, `The caret is ${gap} px above the editor's lower edge.`);
  });

  it('takes a click and a key while it is still opening', async () => {
    const { browser } = session;
    const long = `<p>First</p>${'<p>A <strong>b</strong></p>'.repeat(10_000)}`;
    await open(browser, { host: 'fieldset' });
    const place = await centreOf(browser, '.ql-editor p');
    const isOpening = await browser.run((html) => {
      hostPage.control.setValue(html);
      return !!hostPage.find('[aria-busy]');
    }, long);
    await browser.stroke(place);
    await browser.type('!');
    const edited = await valueOf(browser);
    assert.deepEqual(
      [isOpening, edited.slice(0, 13), edited.length],
      [true, '<p>First!</p>', long.length + 1],
    );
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
      await browser.until(laidOut);
      const { nodes } = await protocol.send('Accessibility.getFullAXTree');
      const texts = nodes.filter(
        ({ role, name }) => role?.value === 'StaticText' && /^Line \d+ of \w+\.$/.test(name?.value),
      );
      const items = nodes.filter(({ role }) => role?.value === 'listitem');
      assert.deepEqual([texts.length, items.length], [1200, 600]);
    },
  );
});
