import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachEngine } from '../support/suite';
import { fieldApp, play } from './play';

for (const path of ['/', '/?zone']) {
  inEachEngine(
    `field in forms, at ${path}`,
    { ...fieldApp, path, only: ['chromium'] },
    (session) => {
      for (const api of ['reactive', 'ngModel', 'signals', 'material'] as const) {
        const field = { api, filter: 'decimal' };
        it(`${api}: leaves the text alone in mid-edit`, () =>
          play(session.browser, {
            ...field,
            steps: [{ type: '-1.x050' }],
            text: '-1.050|',
            value: -1.05,
            dirty: true,
          }));
        it(`${api}: keeps and flags a bad paste`, () =>
          play(session.browser, {
            ...field,
            steps: [{ type: '1' }, { paste: 'x' }],
            text: '1x|',
            value: null,
            error: 'syntax',
          }));
        it(`${api}: a write leaves it pristine`, () =>
          play(session.browser, {
            ...field,
            steps: [{ setValue: 2.5 }],
            text: '2.5',
            value: 2.5,
            dirty: false,
          }));
        it(`${api}: a reset clears bad text`, () =>
          play(session.browser, {
            ...field,
            steps: [{ paste: 'abc' }, { reset: true }],
            text: '',
            value: null,
            dirty: false,
          }));
      }

      it('renders the new value', async () => {
        await play(session.browser, { filter: 'decimal', steps: [{ paste: '1.234,5' }] });
        assert.equal(
          await session.browser.run(() => document.querySelector('output')!.textContent),
          '1234.5',
        );
      });

      it('shows the message in a mat-error', async () => {
        await play(session.browser, {
          api: 'material',
          filter: 'integer',
          steps: [{ paste: '1.5' }, { blur: true }],
          error: 'fraction',
        });
        assert.equal(
          await session.browser.run(() => document.querySelector('mat-error')!.textContent),
          'Enter a whole number.',
        );
      });

      it('filters with no form, and flags a bad paste natively', async () => {
        await play(session.browser, {
          api: 'none',
          filter: 'integer',
          steps: [{ type: '1x' }, { paste: '.5' }],
          text: '1.5|',
        });
        assert.equal(
          await session.browser.run(() => document.querySelector('input')!.validationMessage),
          'Enter a whole number.',
        );
      });
    },
  );
}
