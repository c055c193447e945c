import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachEngine } from '../support/suite';
import { click, open, press, valueOf } from './host-page';
import { editorApp } from './page';

inEachEngine('a writer, by real keys,', editorApp, (session) => {
  it('nests items and ticks a task, and the later list counts on', async () => {
    const { browser } = session;
    const later = (start: number) => `<p>Note</p><ol start="${start}"><li>End</li></ol>`;
    const task = (list: string) => `<ul><li data-list="${list}">Do</li></ul>`;
    const value = `<ol start="3"><li>One</li></ol>${later(4)}${task('unchecked')}`;
    await open(browser, { host: 'tools', value });
    await click(browser, 'li');
    await press(browser, 'Enter', 'Control+]');
    await browser.type('Sub');
    await press(browser, 'Enter', 'Enter');
    await browser.type('Two');
    await press(browser, 'Control+End', 'Control+Enter');
    assert.equal(
      await valueOf(browser),
      `<ol start="3"><li>One<ol><li>Sub</li></ol></li><li>Two</li></ol>${later(5)}${task('checked')}`,
    );
  });

  it('mends the last letter of a linked address', async () => {
    const { browser } = session;
    const link = (address: string) => `<a href="${address}" rel="me">${address}</a>`;
    await open(browser, { host: 'tools', value: `<p>${link('https://a.con')}</p>` });
    await click(browser, 'p');
    await press(browser, 'End', 'Backspace');
    await browser.type('m/b');
    assert.equal(await valueOf(browser), `<p>${link('https://a.com/b')}</p>`);
  });

  it('replaces all, edits the source, and undoes each in one step', async () => {
    const { browser } = session;
    await open(browser, { host: 'tools', value: '<p>cat <em>Cat</em></p>' });
    await click(browser, 'p');
    await press(browser, 'Control+Home', 'Control+f');
    await browser.type('cat');
    await browser.until(() => hostPage.find('intake-find [role=status]')?.textContent === '1 of 2');
    assert.deepEqual(await browser.accessibilityFaults(), []);
    await press(browser, 'Tab', 'Tab', 'Tab', 'Tab');
    await browser.type('dog');
    await press(browser, 'Tab', 'Tab', 'Enter', 'Escape', 'Alt+F10', 'End', 'Enter');
    await browser.until(() => document.activeElement!.matches('textarea'));
    await browser.type('<h1>Pets</h1>');
    await press(browser, 'Escape');
    const replaced = '<p>dog <em>dog</em></p>';
    assert.equal(await valueOf(browser), `<h1>Pets</h1>${replaced}`);
    await press(browser, 'Control+z');
    assert.equal(await valueOf(browser), replaced);
    await press(browser, 'Control+z');
    assert.equal(await valueOf(browser), '<p>cat <em>Cat</em></p>');
  });
});

inEachEngine('an input method', { ...editorApp, only: ['chromium'] }, (session) => {
  it('gives the value of a line that starts with a break', async () => {
    const { browser } = session;
    await open(browser, { host: 'tools', value: '<p><br>two</p>' });
    await click(browser, 'p');
    await press(browser, 'Control+End');
    await browser.compose('に');
    assert.equal(await valueOf(browser), '<p><br>twoに</p>');
    await browser.commit('に');
  });
});
