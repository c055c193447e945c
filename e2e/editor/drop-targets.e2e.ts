import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import type { Browser } from '../support/browser';
import type { Point } from '../support/driver';
import { dataAddress, noisePng } from '../support/png';
import { inEachEngine } from '../support/suite';
import { afterPastes, editorApp, open, state } from './page';

const image = `<img src="${dataAddress(noisePng('one', 40))}">`;
const words = 'word '.repeat(16).trim();
const lines = `<p>${words}</p>`.repeat(4);

const centreOf = (browser: Browser, selector: string): Promise<Point> =>
  browser.until((css) => {
    const box = document.querySelector(css)?.getBoundingClientRect();
    return box && { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
  }, selector);

/** Returns a point on the open bar that is in the middle of a line, and the number of that line. */
async function underBar(browser: Browser): Promise<{ point: Point; line: number }> {
  return browser.until(() => {
    const bar = document.querySelector('.intake-bar');
    if (!bar) return null;
    const { left, width } = bar.getBoundingClientRect();
    const points = [...editorPage.quill('a').root.children].map((each) => {
      const { top, height } = each.getBoundingClientRect();
      return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
    });
    const line = points.findIndex(({ x, y }) => bar.contains(document.elementFromPoint(x, y)));
    return line > 0 ? { point: points[line], line } : null;
  });
}

/** The number of the line that holds each picture. */
const linesOfPictures = (browser: Browser) =>
  browser.run(() => {
    const { root } = editorPage.quill('a');
    return [...root.querySelectorAll('img')].map((each) =>
      [...root.children].indexOf(each.parentElement!),
    );
  });

inEachEngine('a picture that is dragged', editorApp, (session) => {
  it('lands on the line under its own bar', async () => {
    const { browser } = session;
    await open(browser, { a: `<p>a${image}</p>${lines}` });
    await browser.click('#a .ql-editor img');
    const { point, line } = await underBar(browser);
    await browser.drag(await centreOf(browser, '#a .ql-editor img'), point);
    await afterPastes(browser);
    assert.deepEqual(await linesOfPictures(browser), [line]);
  });

  it('stays as it was when it is let go on the toolbar, and its bar works again', async () => {
    const { browser } = session;
    const a = `<p>a${image}</p>${lines}`;
    await open(browser, { a });
    await browser.click('#a .ql-editor img');
    await underBar(browser);
    await browser.drag(
      await centreOf(browser, '#a .ql-editor img'),
      await centreOf(browser, '#a .ql-bold'),
    );
    const now = await state(browser);
    assert.deepEqual([now.a, now.reports], [a, []]);
    await browser.click('.intake-bar button');
    await centreOf(browser, 'intake-panel .intake-form');
  });
});

// Only Chromium's protocol can drag a file in from outside the browser.
inEachEngine(
  'a file that is dropped',
  { ...editorApp, windowed: false, only: ['chromium'] },
  (session) => {
    const folder = mkdtempSync(join(tmpdir(), 'ngx-intake-'));
    const file = join(folder, 'one.png');
    writeFileSync(file, noisePng('one', 40));
    after(() => rmSync(folder, { recursive: true }));

    async function dropAt(point: Point) {
      const protocol = await session.browser.page.createCDPSession();
      const data = { items: [], files: [file], dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
        await protocol.send('Input.dispatchDragEvent', { type, ...point, data });
    }
    const select = (index: number) =>
      session.browser.run((at) => void editorPage.quill('a').setSelection(at, 0, 'user'), index);

    it("on a link's bar lands on the line under it", async () => {
      const { browser } = session;
      await open(browser, { a: `<p><a href="/page">link</a></p>${lines}` });
      await select(2);
      const { point, line } = await underBar(browser);
      await dropAt(point);
      await afterPastes(browser);
      assert.deepEqual(await linesOfPictures(browser), [line]);
    });

    it("on a column's grip lands in the table", async () => {
      const { browser } = session;
      await open(browser, { a: '<p>a</p><table><tr><td>b</td><td>c</td></tr></table>' });
      await select(0);
      const cell = await centreOf(browser, '#a td');
      await browser.page.mouse.move(cell.x, cell.y);
      await dropAt(await centreOf(browser, '.intake-grip'));
      assert.match((await afterPastes(browser)).a!, /^<p>a<\/p><table.*<img.*<\/table>$/);
    });

    it('on the toolbar lands at the selection', async () => {
      const { browser } = session;
      await open(browser, { a: '<p>ab</p>' });
      await select(1);
      await browser.click('#other');
      await dropAt(await centreOf(browser, '#a .ql-bold'));
      assert.equal((await afterPastes(browser)).a, `<p>a${image}b</p>`);
    });

    it('on the toolbar of a read-only editor is refused, and not left to the browser', async () => {
      const { browser } = session;
      await open(browser, { a: '<p>ab</p>', readonly: true });
      await browser.run(() =>
        addEventListener('dragover', ({ defaultPrevented, dataTransfer }) => {
          document.body.dataset['effect'] = defaultPrevented ? dataTransfer!.dropEffect : 'default';
        }),
      );
      await dropAt(await centreOf(browser, '#a .ql-bold'));
      assert.deepEqual(
        [await browser.until(() => document.body.dataset['effect']), (await state(browser)).a],
        ['none', '<p>ab</p>'],
      );
    });
  },
);
