import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { inEachEngine } from '../support/suite';
import { editorApp, open, state } from './page';

const cover = 'inset: 0; width: 300vw; height: 300vh; z-index: 2147483647; background: red';

/** Ways for markup to leave its place. The class `overlay` is one of the page's own. */
const covering = [
  `<div style="position: fixed; ${cover}">fixed</div>`,
  `<p>in <span style="position: absolute; top: -900px; left: -900px; ${cover}">line</span></p>`,
  `<p style="margin: -400px; padding: 800px; background: red">margin</p>`,
  `<section style="transform: scale(40); background: red">scaled</section>`,
  `<div class="overlay">class</div>`,
  `<p><img src="/a.png" class="overlay"> <a href="/a" class="overlay">link</a></p>`,
  `<table class="overlay"><tr><td style="position: fixed; ${cover}">cell</td></tr></table>`,
  `<p>drawn</p><svg class="overlay" style="position: fixed; ${cover}"><rect width="9999" height="9999"/></svg>`,
  `<dialog open style="${cover}">dialog</dialog><div popover class="overlay">popover</div>`,
];

inEachEngine('kept markup', editorApp, (session) => {
  it('never covers the page around the editor, nor its toolbar', async () => {
    const { browser } = session;
    await open(browser, { keepMarkup: true });
    await browser.run((css) => {
      const sheet = Object.assign(document.createElement('style'), { textContent: css });
      document.head.append(sheet);
    }, `.overlay { position: fixed; display: block; ${cover} } #a { --intake-max-height: 200px }`);
    for (const html of covering) {
      await browser.run((value) => editorPage.form.controls.a.setValue(value), html);
      const covered = await browser.run(() => {
        const text = document.querySelector('#a .ql-editor')!;
        const frame = document.querySelector('#a .ql-container')!.getBoundingClientRect();
        const points: string[] = [];
        for (let x = 2; x < innerWidth; x += 40)
          for (let y = 2; y < innerHeight; y += 20) {
            const isInside =
              x >= frame.left - 1 && x <= frame.right && y >= frame.top - 1 && y <= frame.bottom;
            if (!isInside && text.contains(document.elementFromPoint(x, y)))
              points.push(`${x},${y}`);
          }
        return { points, isLow: frame.height < 300, hasText: !!text.textContent };
      });
      assert.deepEqual(covered, { points: [], isLow: true, hasText: true }, html);
    }
  });
});

const [, policy] = /^```text\nContent-Security-Policy:(.*?)```/ms.exec(
  readFileSync('docs/limits-and-security.md', 'utf8'),
)!;

inEachEngine(
  'kept markup under the policy that the manual gives',
  { ...editorApp, only: ['chromium'], contentSecurityPolicy: policy.replace(/\s+/g, ' ').trim() },
  (session) => {
    it('is shown, edited and saved, and loads nothing but its pictures', async () => {
      const { browser, server } = session;
      const objects =
        '<p><svg viewBox="0 0 4 4"><path d="M0 0h4"></path></svg><math><mi>x</mi></math><i class="icon"></i></p>' +
        '<video src="/fetched.mp4" poster="/fetched.png"></video><x-chart data-id="7"></x-chart>';
      const article = (words: string) =>
        `<!-- intro --><aside class="tip" style="padding: 4px;"><p class="lead">${words}</p></aside>${objects}`;
      await open(browser, { keepMarkup: true });
      await browser.run((value) => {
        addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
          reportError(new Error(violatedDirective)),
        );
        editorPage.form.controls.a.setValue(value);
      }, article('Old'));
      await browser.click('#a .lead');
      await browser.press('End');
      await browser.type('er');
      const { a, problems } = await state(browser);
      assert.deepEqual([a, problems], [article('Older'), []]);
      assert.equal(
        await browser.run(() => getComputedStyle(document.querySelector('#a .tip')!).paddingTop),
        '4px',
      );
      assert.deepEqual(
        server.requests.filter((path) => path.includes('fetched')),
        [],
      );
    });
  },
);
