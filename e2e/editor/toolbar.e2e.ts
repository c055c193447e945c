import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachEngine } from '../support/suite';
import { boxOf, centreOf, click, open, press, valueOf } from './host-page';
import { editorApp } from './page';

const table = '<table><tr><td>a<td>b<tr><td>c<td>d</table>';
const textOf = (html: string) => html.replace(/<[^>]*>/g, '');

inEachEngine('the tools, by real keys', editorApp, (session) => {
  it("deletes the caret's row by way of Alt+F10, and lists the keys", async () => {
    const { browser } = session;
    await open(browser, { host: 'cdk-dialog', value: table });
    await browser.until(() => document.activeElement!.matches('.ql-editor'));
    await click(browser, 'tr + tr td + td');
    await press(browser, 'Alt+F10', 'End', 'ArrowLeft', 'Enter');
    await browser.until(() => document.activeElement!.matches('[role=menuitem]'));
    await press(browser, 'd');
    await browser.until(() => document.activeElement!.textContent.includes('Delete row'));
    await press(browser, 'Enter', 'Alt+0');
    await browser.until(() => document.activeElement!.matches('.intake-help'));
    assert.deepEqual(await browser.accessibilityFaults(), []);
    await press(browser, 'Escape');
    assert.equal(textOf(await valueOf(browser)), 'ab');
  });

  it('links the words that were selected last', async () => {
    const { browser } = session;
    await open(browser, { host: 'fieldset', value: '<p>ab</p>' });
    await click(browser, 'p');
    await press(browser, 'Shift+ArrowLeft', 'Control+k');
    await click(browser, 'p');
    await press(browser, 'Home', 'Shift+ArrowRight', 'Control+k');
    await browser.type('/x');
    await press(browser, 'Enter');
    assert.equal(await valueOf(browser), '<p><a href="/x">a</a>b</p>');
  });
});

inEachEngine('the toolbar', { ...editorApp, only: ['chromium'] }, (session) => {
  it('says that a menu could not be loaded', async () => {
    const { browser } = session;
    await open(browser, { host: 'fieldset' });
    await browser.page.setOfflineMode(true);
    await click(browser, '[aria-label=Highlight]');
    const notice = await browser.until(() => hostPage.find('.intake-notice')?.textContent);
    await browser.page.setOfflineMode(false);
    assert.match(notice, /^The tool could not be loaded/);
  });

  it('keeps the table on a double click on Table', async () => {
    const { browser, server } = session;
    await browser.page.setViewport({ width: 1000, height: 400 });
    await browser.goto(server.url);
    await open(browser, { host: 'fieldset', value: table });
    await browser.run(() => (hostPage.find('fieldset').style.marginTop = '180px'));
    await click(browser, 'td');
    const { x, y } = await centreOf(browser, '[aria-label=Table]');
    await browser.page.mouse.click(x, y, { count: 2, delay: 100 });
    await browser.until(() => !!hostPage.find('[role=menu]'));
    assert.equal(await valueOf(browser), table);
  });

  it('opens a menu before the text has had the focus, and closes it when the focus leaves', async () => {
    const { browser } = session;
    await open(browser, { host: 'fieldset' });
    await click(browser, '[aria-label=Table]');
    await browser.until(() => !!document.activeElement!.closest('intake-panel'));
    await browser.run(() => (document.activeElement as HTMLElement).blur());
    await browser.until(() => !hostPage.find('intake-panel'));
  });

  it('has one row of 44 px targets on a phone', async () => {
    const { browser, server } = session;
    await browser.page.setViewport({ width: 390, height: 700, hasTouch: true, isMobile: true });
    await browser.goto(server.url);
    await open(browser, { host: 'fieldset' });
    await browser.page.locator('[aria-label="More tools"]').click();
    const bold = await boxOf(browser, '[aria-label=Bold]');
    assert.deepEqual([bold.width, bold.height], [44, 44]);
    assert.equal((await boxOf(browser, '[role=menu] button')).height, 44);
    assert.equal((await boxOf(browser, '[role=toolbar]')).height, 53);
  });
});
