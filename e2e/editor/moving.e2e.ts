import assert from 'node:assert/strict';
import { it } from 'node:test';
import type { Browser } from '../support/browser';
import type { Point } from '../support/driver';
import { dataAddress, noisePng } from '../support/png';
import { inEachEngine } from '../support/suite';
import { afterPastes, editorApp, open, state } from './page';

const img = `<img src="${dataAddress(noisePng('moving', 40))}">`;
const list = (...items: string[]) => `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;
const table = (...rows: string[]) =>
  `<table><tbody>${rows.map((row) => `<tr><td>${row.replaceAll(' ', '</td><td>')}</td></tr>`).join('')}</tbody></table>`;
const valueOf = async (browser: Browser) =>
  (await state(browser)).a?.replace(/ data-row="[^"]*"/g, '');

/** A point on a word of the first editor, at a share of its width. */
function pointOn(browser: Browser, word: string, share = 0.5): Promise<Point> {
  return browser.run(
    (text, part) => {
      const walker = document.createTreeWalker(editorPage.quill('a').root, NodeFilter.SHOW_TEXT);
      while (walker.nextNode() && !walker.currentNode.nodeValue!.includes(text));
      const range = document.createRange();
      const start = walker.currentNode.nodeValue!.indexOf(text);
      range.setStart(walker.currentNode, start);
      range.setEnd(walker.currentNode, start + text.length);
      const { x, y, width, height } = range.getBoundingClientRect();
      return { x: Math.round(x + width * part), y: Math.round(y + height / 2) };
    },
    word,
    share,
  );
}

function centreOf(browser: Browser, selector: string): Promise<Point> {
  return browser.run((css) => {
    const { x, y, width, height } = document.querySelector(css)!.getBoundingClientRect();
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  }, selector);
}

inEachEngine('moving content', editorApp, (session) => {
  it('cuts a triple-clicked heading from above a list, and pastes it back', async () => {
    const { browser } = session;
    const rest = '<ol><li>One</li><li>Two</li></ol>';
    await open(browser, { a: `<h2>Title</h2>${rest}` });
    await browser.tripleClick(await pointOn(browser, 'Title'));
    await browser.press('Control+x');
    assert.equal(await valueOf(browser), rest);
    await browser.press('Control+v');
    await afterPastes(browser);
    assert.equal(await valueOf(browser), `<h2>Title</h2>${rest}`);
  });

  it('drags the last item before the first, as one undo step', async () => {
    const { browser } = session;
    await open(browser, { a: list('Alpha', 'Bravo', 'Charlie', 'Delta') });
    await browser.tripleClick(await pointOn(browser, 'Delta'));
    await browser.drag(await pointOn(browser, 'Delta'), await pointOn(browser, 'Alpha', 0.2));
    await afterPastes(browser);
    assert.equal(await valueOf(browser), list('Delta', 'Alpha', 'Bravo', 'Charlie'));
    await browser.press('Control+z');
    assert.equal(await valueOf(browser), list('Alpha', 'Bravo', 'Charlie', 'Delta'));
  });

  it('takes a triple click in a cell for that cell alone', async () => {
    const { browser } = session;
    await open(browser, { a: table('Aaa Bbb', 'Ccc Ddd') });
    await browser.tripleClick(await pointOn(browser, 'Bbb'));
    await browser.press('Control+x');
    assert.equal(await valueOf(browser), table('Aaa ', 'Ccc Ddd'));
  });

  it('takes a triple click on one row of a line for the words of that row', async () => {
    const { browser } = session;
    for (const [word, result] of [
      ['First', '<p>x<br>Second</p><h2>Next</h2>'],
      ['Second', '<p>First<br>x</p><h2>Next</h2>'],
    ]) {
      await open(browser, { a: '<p>First<br>Second</p><h2>Next</h2>' });
      await browser.tripleClick(await pointOn(browser, word));
      await browser.type('x');
      assert.equal(await valueOf(browser), result);
    }
  });

  it('shows and cuts a column that the mouse selects, and nothing beside it', async () => {
    const { browser } = session;
    const given = table('Aaa Bbb Ccc', 'Ddd Eee Fff');
    await open(browser, { a: given });
    const [from, to] = [await pointOn(browser, 'Bbb'), await pointOn(browser, 'Eee')];
    await browser.stroke(from, { x: from.x + 4, y: from.y + 4 }, to);
    await browser.until(
      () => !!document.querySelector('.intake-has-rectangle .intake-selected-cells div'),
    );
    await browser.press('Control+x');
    assert.equal(await valueOf(browser), table('Aaa  Ccc', 'Ddd  Fff'));
    await browser.press('Control+v');
    await afterPastes(browser);
    assert.equal(await valueOf(browser), given);
  });

  it('selects a column by Shift and the arrow keys', async () => {
    const { browser } = session;
    for (const [word, keys, result] of [
      ['Bbb', ['Down', 'Down', 'Up'], table('Aaa ', 'Ccc ', 'Eee Fff')],
      ['Eee', ['Up', 'Up'], table(' Bbb', ' Ddd', ' Fff')],
    ] as const) {
      await open(browser, { a: table('Aaa Bbb', 'Ccc Ddd', 'Eee Fff') });
      await browser.stroke(await pointOn(browser, word));
      for (const key of keys) await browser.press(`Shift+Arrow${key}`);
      await browser.press('Delete');
      assert.equal(await valueOf(browser), result);
    }
  });

  it('drops words below a last table into a new paragraph', async () => {
    const { browser } = session;
    await open(browser, { a: `<p>Some words</p>${table('Aaa Bbb')}` });
    const below = await browser.run(() => {
      editorPage.quill('a').setSelection(5, 5);
      const { x, bottom } = editorPage.quill('a').root.getBoundingClientRect();
      return { x: x + 60, y: bottom - 4 };
    });
    await browser.drag(await pointOn(browser, 'words'), below);
    await afterPastes(browser);
    assert.equal(await valueOf(browser), `<p>Some&nbsp;</p>${table('Aaa Bbb')}<p>words</p>`);
  });

  it('drops words between two tables into a new paragraph', async () => {
    const { browser } = session;
    const [first, second] = [table('Aaa Bbb'), table('Ccc Ddd')];
    await open(browser, { a: `<p>Some words</p>${first}${second}` });
    const between = await browser.run(() => {
      editorPage.quill('a').setSelection(5, 5);
      const [above, below] = [...document.querySelectorAll('#a table')].map((each) =>
        each.getBoundingClientRect(),
      );
      return { x: Math.round(above.x + 60), y: Math.round((above.bottom + below.top) / 2) };
    });
    await browser.drag(await pointOn(browser, 'words'), between);
    await afterPastes(browser);
    assert.equal(await valueOf(browser), `<p>Some&nbsp;</p>${first}<p>words</p>${second}`);
  });

  it('drags a picture with its caption', async () => {
    const { browser } = session;
    const figure = `<figure class="ql-align-center">${img}<figcaption>Caption</figcaption></figure>`;
    await open(browser, { a: `<p>First</p>${figure}<p>Last</p>` });
    await browser.drag(await centreOf(browser, '#a img'), await pointOn(browser, 'First', 0.1));
    await afterPastes(browser);
    assert.equal(await valueOf(browser), `${figure}<p>First</p><p>Last</p>`);
  });

  it('leaves a picture in the editor when its text is dragged into a plain field', async () => {
    const { browser } = session;
    await open(browser, { a: `<p>Some words${img}here</p>` });
    await browser.run(() => editorPage.quill('a').setSelection(5, 8));
    await browser.drag(await pointOn(browser, 'words'), await centreOf(browser, '#other'));
    await browser.until(() => document.querySelector('textarea')!.value.includes('words'));
    assert.equal(await browser.run(() => editorPage.quill('a').getLength()), 16);
  });

  it('takes away words that are dragged into a plain field only if they fit there', async () => {
    const { browser } = session;
    for (const [maxLength, left] of [
      [3, 'Some words\n'],
      [99, 'Some \n'],
    ] as const) {
      await open(browser, { a: '<p>Some words</p>' });
      await browser.run((limit) => {
        document.querySelector('textarea')!.maxLength = limit;
        editorPage.quill('a').setSelection(5, 5);
      }, maxLength);
      await browser.drag(await pointOn(browser, 'words'), await centreOf(browser, '#other'));
      await browser.until(() => document.querySelector('textarea')!.value.startsWith('wor'));
      assert.equal(await browser.run(() => editorPage.quill('a').getText()), left);
    }
  });
});
