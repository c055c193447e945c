import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachEngine } from '../support/suite';
import { afterPastes, editorApp, open, pressIn, state } from './page';

/** The policy of the manual, without `https:`, so that nothing can leave the test's server. */
const contentSecurityPolicy =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; connect-src 'self' blob:; " +
  "require-trusted-types-for 'script'; trusted-types angular angular#components dompurify";

const svg = '<svg width="40" height="20"><rect width="40" height="20"></rect></svg>';
const video = '<video src="/fetched.mp4" poster="/fetched.png"></video>';

inEachEngine('kept markup', { ...editorApp, contentSecurityPolicy }, (session) => {
  const valueOf = async () => (await state(session.browser)).a;

  it('is typed in, split, left, joined and undone', async () => {
    const { browser } = session;
    const note = (...lines: string[]) =>
      `<aside class="note" id="n">${lines.map((line) => `<p class="lead">${line}</p>`).join('')}</aside>`;
    await open(browser, { keepMarkup: true, a: note('<mark>One</mark>') });
    await pressIn(browser, 'a', 'Control+End');
    await browser.type('s');
    await browser.press('Enter');
    await browser.type('Two');
    await browser.press('Enter');
    await browser.press('Enter');
    await browser.type('x');
    assert.equal(await valueOf(), `${note('<mark>Ones</mark>', 'Two')}<p>x</p>`);
    await browser.press('Home');
    await browser.press('Backspace');
    assert.equal(await valueOf(), note('<mark>Ones</mark>', 'Twox'));
    await browser.run(() => {
      for (let step = 0; step < 20; step++) editorPage.quill('a').history.undo();
    });
    assert.equal(await valueOf(), note('<mark>One</mark>'));
  });

  it('has objects that are selected by a click, moved and deleted, and load nothing', async () => {
    const { browser, server } = session;
    await open(browser, { keepMarkup: true, a: `<p>a${svg}b</p>${video}<p>c</p>` });
    await browser.click('#a rect');
    await browser.press('Control+x');
    await browser.press('Control+End');
    await browser.press('Control+v');
    await afterPastes(browser);
    await browser.type('d');
    assert.equal(await valueOf(), `<p>ab</p>${video}<p>c${svg}d</p>`);
    await browser.click('#a .intake-placeholder');
    await browser.press('Backspace');
    assert.equal(await valueOf(), `<p>ab</p><p>c${svg}d</p>`);
    assert.deepEqual(
      server.requests.filter((path) => path.includes('fetched')),
      [],
    );
  });

  it('has objects that are dragged', async () => {
    const { browser } = session;
    await open(browser, { keepMarkup: true, a: `<p>a${svg}b</p><p>c</p>` });
    const [from, to] = await browser.run(() =>
      ['#a rect', '#a .ql-editor > :last-child'].map((selector) => {
        const { x, y, width, height } = document.querySelector(selector)!.getBoundingClientRect();
        return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
      }),
    );
    await browser.drag(from, to);
    await afterPastes(browser);
    assert.equal(await valueOf(), `<p>ab</p><p>c${svg}</p>`);
  });
});
