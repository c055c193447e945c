import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { inEachEngine } from '../support/suite';

// It is served from a folder, as a static host would under any path.
inEachEngine(
  'the showcase',
  { folder: 'dist', path: '/showcase/index.html', only: ['chromium'] },
  (session) => {
    async function visit(path: string) {
      await session.browser.goto('about:blank');
      await session.browser.goto(`${session.server.url}/showcase/index.html#/${path}`);
      await session.browser.until(() => {
        const sources = [...document.querySelectorAll('.source')];
        const isLoading = document.querySelector('intake-editor:not(:has(intake-tools))');
        return (
          !!document.querySelector('h1') &&
          !isLoading &&
          sources.every(({ textContent }) => textContent.includes('@Component'))
        );
      });
    }

    for (const path of ['paste', 'invoice', 'filters', 'masks', 'person', 'editors', 'documents']) {
      for (const [width, scheme] of [
        [360, 'light'],
        [360, 'dark'],
        [1280, 'light'],
        [1280, 'dark'],
      ] as const) {
        it(`${path} fits ${width} px in ${scheme}, and axe-core finds nothing`, async () => {
          const { browser } = session;
          await browser.page.setViewport({ width, height: 900 });
          await browser.page.emulateMediaFeatures([
            { name: 'prefers-color-scheme', value: scheme },
            // Material would fade its error in while the contrast is judged.
            { name: 'prefers-reduced-motion', value: 'reduce' },
          ]);
          await visit(path);
          await browser.setClipboard({ 'text/plain': 'abc', 'text/html': 'abc<img src="cid:1">' });
          await browser.click('.intake-filter-input, .ql-editor');
          await browser.press('Control+v');
          await browser.press('Tab');
          await browser.until(
            () => !!document.querySelector('.error, .intake-notice, mat-error')?.textContent,
          );
          assert.deepEqual(await browser.accessibilityFaults(), []);
          assert.equal(await browser.run(() => document.documentElement.scrollWidth), width);
        });
      }
    }

    it('stays on its page when a link within a shown value is followed', async () => {
      await visit('documents');
      await session.browser.click('.intake-content a');
      assert.equal(await session.browser.run(() => location.hash), '#/documents');
    });

    it('shows the real source, and an error background for a sample that was copied by its button', async () => {
      const { browser } = session;
      await visit('person');
      const file = readFileSync('src/app/examples/person-example.ts', 'utf8');
      assert.equal(
        await browser.run(() => document.querySelector('.source')!.textContent),
        file.slice(file.indexOf('@Component')),
      );
      const background = () =>
        browser.run(() => getComputedStyle(document.querySelector('#age')!).backgroundColor);
      const before = await background();
      await browser.click('[aria-label="Copy -5"]');
      await browser.until(
        () => document.querySelector('[role=status]')!.textContent === 'Copied -5',
      );
      await browser.click('#age');
      await browser.press('Control+v');
      assert.equal(
        await browser.until(() => document.querySelector('#age-error')!.textContent),
        'Enter a number that is not negative.',
      );
      assert.notEqual(await background(), before);
    });
  },
);
