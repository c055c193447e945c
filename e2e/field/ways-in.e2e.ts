import assert from 'node:assert/strict';
import { it } from 'node:test';
import type { Browser } from '../support/browser';
import { inEachEngine } from '../support/suite';
import { check, fieldApp, perform, play } from './play';

inEachEngine('composition in a field', { ...fieldApp, only: ['chromium'] }, (session) => {
  it('follows a word that stays open', () =>
    play(session.browser, {
      filter: 'alpha',
      steps: [{ composing: ['a', 'ab'] }],
      value: 'ab',
      emissions: 2,
    }));
  it('flags an open word that goes wrong', () =>
    play(session.browser, {
      filter: 'alpha',
      steps: [{ composing: ['ab', 'ab1'] }],
      value: 'ab1',
      error: 'character',
    }));
  it('drops only the bad key of a word', () =>
    play(session.browser, {
      filter: 'alpha',
      steps: [{ composing: ['ab'], compose: 'ab1' }],
      text: 'ab|',
      value: 'ab',
      rejected: ['character'],
    }));
  it('transforms an open word for the model, and its text at the end', () =>
    play(session.browser, {
      filter: 'sku',
      steps: [{ composing: ['a'], compose: 'ab' }],
      text: 'AB|',
      value: 'AB',
      error: 'incomplete',
      emissions: 2,
    }));
  it('lays an open word out for the model, and its text at the end', async () => {
    await play(session.browser, {
      filter: "maskFilter('aa-000')",
      steps: [{ composing: ['a', 'ab', 'ab1'] }],
      value: 'ab1',
      error: 'incomplete',
    });
    await session.browser.commit('ab123');
    await check(session.browser, { text: 'ab-123|', value: 'ab123' });
  });
  it('takes a dead key', () =>
    play(session.browser, {
      filter: 'alpha',
      steps: [{ composing: ['´'], compose: 'é' }],
      text: 'é|',
      value: 'é',
      emissions: 1,
    }));
  it('stays pristine after a refusal', () =>
    play(session.browser, {
      filter: 'integer',
      steps: [{ composing: ['ni'], compose: '你' }],
      text: '|',
      dirty: false,
      emissions: 0,
    }));
  it('gives back the selection that a refused composition replaced', () =>
    play(session.browser, {
      filter: 'integer',
      start: '1[2]3',
      steps: [{ compose: '你' }],
      text: '1[2]3',
      value: 123,
    }));
  it('does not bring a refused composition back on undo', () =>
    play(session.browser, {
      filter: 'integer',
      steps: [{ paste: '12' }, { compose: '你' }, { press: 'Control+z' }],
      text: '|',
      value: null,
    }));
  it('undoes a corrected composition in one step', () =>
    play(session.browser, {
      filter: 'integer',
      steps: [{ paste: '1' }, { compose: '２３' }, { press: 'Control+z' }],
      text: '1|',
      value: 1,
    }));
  it('is never cut short by maxlength', () =>
    play(session.browser, {
      filter: 'integer',
      maxlength: 3,
      steps: [{ compose: '１２３４' }],
      text: '|',
      value: null,
      rejected: ['length'],
    }));
  it('commits an open word on blur', () =>
    play(session.browser, {
      filter: 'integer',
      steps: [{ composing: ['１２'] }, { blur: true }],
      text: '12',
      value: 12,
    }));
});

/** Drags text from the page's other box to the end of the field. */
async function drop(browser: Browser, text: string): Promise<void> {
  const { from, to } = await browser.run((content) => {
    const other = document.querySelector<HTMLTextAreaElement>('#other')!;
    Object.assign(other, { value: content, readOnly: true });
    other.focus();
    other.select();
    const source = other.getBoundingClientRect();
    const target = document.querySelector('#box')!.getBoundingClientRect();
    return {
      from: { x: source.x + 8, y: source.y + 10 },
      to: { x: target.right - 10, y: target.y + 10 },
    };
  }, text);
  await browser.drag(from, to);
}

inEachEngine('a drop on a field', { ...fieldApp, windowed: true }, (session) => {
  it('is read like a paste, and undone in one step', async () => {
    await play(session.browser, { filter: 'decimal', steps: [] });
    await drop(session.browser, '1.234,5');
    await check(session.browser, { text: '1234.5', value: 1234.5, emissions: 1 });
    // WebKit focuses the box only after the drop, too late for a correction that undo knows.
    if (session.engine === 'webkit') return;
    await session.browser.press('Control+z');
    await check(session.browser, { text: '', value: null });
  });
  it('is laid out by a mask', async () => {
    await play(session.browser, { filter: 'dateFilter()', steps: [] });
    await drop(session.browser, '2026-12-24');
    await check(session.browser, { text: '12/24/2026', value: '2026-12-24' });
  });
  it('is read before its line breaks are flattened', async () => {
    await play(session.browser, { filter: 'integer', locale: 'fr-FR', steps: [] });
    await drop(session.browser, '12\n345');
    await check(session.browser, { value: null, error: 'syntax' });
  });
  it('is not cut short by maxlength', async () => {
    await play(session.browser, { filter: 'integer', maxlength: 3, steps: [{ type: '1' }] });
    await drop(session.browser, '23456');
    await check(session.browser, { text: '123456', value: null, error: 'length' });
  });
  it('is refused under reject when it spoils the whole', async () => {
    await play(session.browser, { filter: 'decimal', paste: 'reject', steps: [{ type: '1.5' }] });
    await drop(session.browser, '2.5');
    await check(session.browser, { text: '1.5', value: 1.5, rejected: ['syntax'] });
  });
  it('joins the plain text of a formatted field', async () => {
    await play(session.browser, {
      filter: { format: { style: 'currency', currency: 'EUR' } },
      steps: [{ type: '1234' }],
    });
    await drop(session.browser, '56');
    await check(session.browser, { text: '123456', value: 123456 });
  });
});

inEachEngine('a refusal in a field', { ...fieldApp, only: ['chromium'] }, (session) => {
  it('is announced politely, and out of sight', async () => {
    await play(session.browser, { filter: 'positiveInteger', steps: [{ type: '-' }] });
    const spoken = await session.browser.until(
      () => document.querySelector('[aria-live=polite]')?.textContent,
    );
    assert.equal(spoken, 'Enter a number that is not negative.');
    const width = await session.browser.run(
      () => document.querySelector('[aria-live]')!.clientWidth,
    );
    assert.equal(width, 1);
  });
  it('meets a 10 MB paste', async () => {
    await play(session.browser, { filter: 'integer', steps: [{ type: '7' }] });
    await perform(session.browser, { paste: '1'.repeat(10_000_000) });
    await check(session.browser, { text: '7|', value: 7, rejected: ['limit'] });
  });
  it('spares the separator of a touch keypad in another language', async () => {
    await session.browser.page.setViewport({
      width: 400,
      height: 700,
      hasTouch: true,
      isMobile: true,
    });
    await play(session.browser, {
      filter: 'decimal',
      locale: 'de-DE',
      steps: [{ type: '1.5' }],
      text: '1,5|',
      value: 1.5,
    });
  });
});
