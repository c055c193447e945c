import assert from 'node:assert/strict';
import { it } from 'node:test';
import type { Browser } from '../support/browser';
import { inEachEngine } from '../support/suite';
import { editorApp, open, state } from './page';

const floated =
  '<p><img src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==" width="200" style="float: left"></p>';

/** Shows a value in an editor, and then under `content.css`, and runs `check` on each. */
async function inBothViews(browser: Browser, a: string, check: (root: string) => Promise<void>) {
  await open(browser, { a });
  await check('#a .ql-editor');
  await browser.run((html) => {
    const view = Object.assign(document.createElement('div'), { className: 'intake-content' });
    view.innerHTML = html;
    document.querySelector('#a')!.replaceWith(view);
  }, a);
  await check('.intake-content');
}

/** Where the first text that matches is drawn. Only the protocol tells that of a marker. */
async function drawn(browser: Browser, ...patterns: RegExp[]) {
  const protocol = await browser.page.createCDPSession();
  const { strings, documents } = await protocol.send('DOMSnapshot.captureSnapshot', {
    computedStyles: [],
  });
  const { text, bounds } = documents[0].layout;
  return patterns.map((pattern) => {
    const [left, top, width, height] = bounds[text.findIndex((at) => pattern.test(strings[at]))];
    return { left, right: left + width, middle: top + height / 2 };
  });
}

const marker = /^(1\.?|•|☐)\s*$/;

inEachEngine(
  'the editor and content.css',
  { ...editorApp, windowed: false, only: ['chromium'] },
  (session) => {
    it('keep a marker beside centred and right-aligned words', async () => {
      const { browser } = session;
      for (const item of [
        '<ol><li class="ql-align-center">',
        '<ul><li class="ql-align-right">',
        '<ul><li data-list="unchecked" style="text-align: center">',
      ])
        await inBothViews(browser, `${item}word`, async (root) => {
          const [mark, word] = await drawn(browser, marker, /^word$/);
          assert.ok(word.left > 300 && Math.abs(word.left - mark.right) < 25, `${item} in ${root}`);
        });
    });

    it('keep a list and a quote off a floated picture', async () => {
      const { browser } = session;
      await inBothViews(browser, `${floated}<ol><li>a</ol><blockquote>b`, async (root) => {
        const [mark] = await drawn(browser, marker);
        const [picture, quote] = await browser.run(
          (css) =>
            [...document.querySelectorAll(`${css} :is(img, blockquote)`)].map(
              (each) => each.getBoundingClientRect().toJSON() as DOMRect,
            ),
          root,
        );
        assert.ok(quote.top < picture.bottom, root);
        assert.ok(Math.min(mark.left, quote.left) > picture.right + 10, root);
      });
    });

    it('put a marker on the baseline of large words', async () => {
      const { browser } = session;
      const line = '<span class="ql-size-huge">Big</span>word';
      for (const list of [`<ol><li>${line}`, `<ul><li>${line}`, `<ol><li><p>${line}<p>b`])
        await inBothViews(browser, list, async (root) => {
          const [mark, word] = await drawn(browser, marker, /^word$/);
          assert.ok(Math.abs(mark.middle - word.middle) < 2, `${list} in ${root}`);
        });
    });

    it('tick a task of large words by its box', async () => {
      const { browser } = session;
      await open(browser, { a: '<ul><li data-list="unchecked"><span class="ql-size-huge">a' });
      const [{ right, middle }] = await drawn(browser, marker);
      await browser.page.mouse.click(right - 5, middle);
      assert.match((await state(browser)).a!, /"checked"/);
    });

    it('lighten dark text in an editor with a dark theme, unless it has a background', async () => {
      const { browser } = session;
      const value =
        '<p><b style="color: #1f497d">a</b> <i style="color: #1f497d; background-color: #ff0">b</i></p>';
      await open(browser, { a: value });
      const blues = await browser.run((css) => {
        const view = document.querySelector<HTMLElement>(css)!;
        const canvas = document.createElement('canvas').getContext('2d')!;
        return ['light', 'dark'].flatMap((scheme) => {
          view.parentElement!.style.colorScheme = scheme;
          return [...view.querySelectorAll('[style]')].map((each) => {
            canvas.fillStyle = getComputedStyle(each).webkitTextFillColor;
            canvas.fillRect(0, 0, 1, 1);
            return canvas.getImageData(0, 0, 1, 1).data[2];
          });
        });
      }, '#a .ql-editor');
      assert.deepEqual(
        blues.map((blue) => (blue > 200 ? 'light' : blue)),
        [0x7d, 0x7d, 'light', 0x7d],
      );
    });
  },
);
