import assert from 'node:assert/strict';
import { it } from 'node:test';
import type { Browser } from '../support/browser';
import { inEachEngine } from '../support/suite';
import { boxOf, centreOf, click, open, press, valueOf } from './host-page';
import { editorApp } from './page';

const brief = async (browser: Browser) =>
  (await valueOf(browser)).replace(
    / (data-row|rel|target|src)="[^"]*"|<\/(t[dhr]|li|p)>|<\/?tbody>/g,
    '',
  );

const focused = (browser: Browser, selector: string) =>
  browser.until((css) => document.activeElement!.matches(css), selector);

/** Clicks the entry or button of the open panel that has this text. */
async function choose(browser: Browser, text: string) {
  const point = await browser.until((label) => {
    const button = [...document.querySelectorAll('intake-panel button')].find(
      (each) => each.textContent.trim() === label,
    );
    button?.scrollIntoView({ block: 'nearest' });
    const { x = 0, y = 0, height = 0 } = button?.getBoundingClientRect() ?? {};
    return button && { x: Math.round(x + 20), y: Math.round(y + height / 2) };
  }, text);
  await browser.stroke(point);
}

async function dragBy(browser: Browser, selector: string, distance: number) {
  const from = await centreOf(browser, selector);
  await browser.stroke(
    from,
    { ...from, x: from.x + distance / 2 },
    { ...from, x: from.x + distance },
  );
}

const picture = (browser: Browser) =>
  browser.run(
    () =>
      `<p><img src="${Object.assign(document.createElement('canvas'), { width: 200, height: 100 }).toDataURL()}"></p><p>end</p>`,
  );

inEachEngine('a writer', editorApp, (session) => {
  it('makes a price table with a merged header, by keys and clicks', async () => {
    const { browser } = session;
    await open(browser, { host: 'fieldset' });
    await click(browser, '[aria-label=Table]');
    await focused(browser, 'intake-panel input');
    assert.deepEqual(await browser.accessibilityFaults(), []);
    await press(browser, '2', 'Tab', '2', 'Enter');
    await focused(browser, '.ql-editor');
    for (const text of ['Prices', '', 'Tea']) {
      await browser.type(text);
      await press(browser, 'Tab');
    }
    await browser.type('4');
    await browser.stroke(await centreOf(browser, 'td'), await centreOf(browser, 'td + td'));
    await click(browser, '[aria-label=Table]');
    await choose(browser, 'Merge cells');
    await click(browser, '[aria-label=Table]');
    await focused(browser, '[role=menuitem]');
    assert.deepEqual(await browser.accessibilityFaults(), []);
    await press(browser, 'h');
    await focused(browser, '[role=menuitemcheckbox]');
    await press(browser, 'Enter');
    assert.equal(
      await brief(browser),
      '<table><thead><tr><th scope="col" colspan="2">Prices</thead><tr><td>Tea<td>4</table><p><br>',
    );
  });

  it('drags the border of a column', async () => {
    const { browser } = session;
    await open(browser, { host: 'fieldset', value: '<table><tr><td>a<td>b</table>' });
    await click(browser, 'td');
    const before = await boxOf(browser, 'td');
    await dragBy(browser, '.intake-grip', -100);
    assert.ok(Math.abs((await boxOf(browser, 'td')).width - before.width + 100) < 3);
    assert.match(await brief(browser), /<col style="width: [\d.]+%;">/);
  });

  it('resizes a picture by its handle and by keys, and captions it', async () => {
    const { browser } = session;
    await open(browser, { host: 'fieldset', value: await picture(browser) });
    await browser.until(() => hostPage.find('img').offsetWidth === 200);
    await click(browser, 'img');
    await dragBy(browser, '.intake-corner:not([hidden])', 60);
    await press(browser, 'Tab');
    await focused(browser, '[role=slider]');
    await press(browser, 'ArrowLeft', 'ArrowLeft');
    await browser.until(() => hostPage.find('img').offsetHeight);
    const { width, height } = await boxOf(browser, 'img');
    assert.deepEqual([width, height], [240, 120]);
    await press(browser, 'Tab', 'Enter');
    await focused(browser, 'intake-panel input');
    await browser.type('Chart');
    await press(browser, 'Tab');
    await browser.type('Sales');
    await press(browser, 'Enter');
    assert.equal(
      await brief(browser),
      '<figure><img alt="Chart" width="240"><figcaption>Sales</figcaption></figure><p>end',
    );
  });

  it('types shortcuts and addresses, and takes a shortcut back', async () => {
    const { browser } = session;
    await open(browser, { host: 'fieldset' });
    await click(browser, '.ql-editor');
    await browser.type('# ');
    await press(browser, 'Control+z');
    await browser.type('a **b** c www.a.example.');
    await press(browser, 'Enter');
    await browser.type('15. ');
    await press(browser, 'Backspace');
    await browser.type('d');
    await press(browser, 'Enter');
    await browser.type('7. e');
    await press(browser, 'Shift+ArrowLeft', 'Control+k');
    await focused(browser, 'input');
    await browser.type('/f');
    await press(browser, 'Enter', 'End');
    assert.equal(await browser.until(() => hostPage.find('intake-panel a')?.textContent), '/f');
    assert.equal(
      await brief(browser),
      '<p># a <strong>b</strong> c <a href="https://www.a.example">www.a.example</a>.<p>15. d<ol start="7"><li><a href="/f">e</a></ol>',
    );
  });

  it('leaves the selected text alone when a key is pressed on a button', async () => {
    const { browser } = session;
    await open(browser, { host: 'fieldset', value: '<p>one</p>' });
    await click(browser, 'p');
    await press(browser, 'Control+a');
    await click(browser, '[aria-label=Highlight]');
    await focused(browser, '[role=menuitem]');
    await press(browser, 'x', 'Backspace', 'Delete', 'Escape', 'Shift+Tab', 'x', 'Delete');
    assert.equal(await brief(browser), '<p>one');
  });

  it('closes a menu with Escape, and leaves its dialog open', async () => {
    const { browser } = session;
    await open(browser, { host: 'dialog' });
    await click(browser, '[aria-label=Highlight]');
    await focused(browser, '[role=menuitem]');
    await press(browser, 'Escape');
    await browser.type('a');
    assert.equal(await brief(browser), '<p>a');
  });
});
