import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import type { Browser } from '../support/browser';
import { inEachEngine } from '../support/suite';
import { check, fieldApp, perform, play } from './play';

const dollars = { format: { style: 'currency', currency: 'USD' } } as const;

const hintOf = (browser: Browser) =>
  browser.until(() => {
    const hint = document.querySelector('.intake-hint');
    if (!hint) return null;
    const [own, box] = [hint, document.querySelector('#box')!].map((each) =>
      each.getBoundingClientRect(),
    );
    return {
      text: hint.textContent,
      isUnder: own.height > 10 && Math.abs(own.top - box.bottom - 4) < 1,
      isOnTop: hint.matches(':popover-open'),
      background: getComputedStyle(hint).backgroundColor,
      focus: document.activeElement!.id,
    };
  });

/** The point in the box just before the character at `index` of the text that it shows. */
const pointBefore = (browser: Browser, index: number) =>
  browser.run((at) => {
    const box = document.querySelector('input')!;
    const { font, paddingLeft } = getComputedStyle(box);
    const pen = Object.assign(document.createElement('canvas').getContext('2d')!, { font });
    const { x, y, height } = box.getBoundingClientRect();
    const start = x + box.clientLeft + parseFloat(paddingLeft);
    return {
      x: Math.round(start + pen.measureText(box.value.slice(0, at)).width),
      y: Math.round(y + height / 2),
    };
  }, index);

/** A formatted field that the person has left, with what it loads on use. */
async function leave(browser: Browser, setValue: number) {
  await play(browser, { filter: dollars, steps: [{ setValue }, { blur: true }] });
  await browser.until(() =>
    performance.getEntriesByType('resource').some(({ name }) => /formatted-click/.test(name)),
  );
  await browser.run(() => window.fieldPage.settled());
}

inEachEngine('a field in use', fieldApp, (session) => {
  it('says what became of a number after a refused mark, moves nothing, and goes on Tab', async () => {
    const { browser } = session;
    const layout = () =>
      browser.run(() => document.querySelector('#other')!.getBoundingClientRect().toJSON());
    await play(browser, { filter: 'decimal', steps: [] });
    const before = await layout();
    await browser.type('1,');
    assert.equal((await hintOf(browser)).text, '“,” is not allowed here. For decimals, use “.”.');
    await browser.type('50');
    await browser.until(() => document.querySelector('.intake-hint')!.textContent.includes('150'));
    const { text, isUnder, focus } = await hintOf(browser);
    assert.deepEqual(
      [text, isUnder, focus, await layout()],
      ['“,” was left out, so the field now reads 150.', true, 'box', before],
    );
    assert.deepEqual(await browser.accessibilityFaults(), []);
    await browser.press('Tab');
    await browser.until(() => !document.querySelector('.intake-hint'));
  });

  for (const api of ['reactive', 'ngModel', 'signals'] as const) {
    it(`${api}: is cleared at once by the app's answer to Enter or a click`, async () => {
      const { browser } = session;
      await play(browser, {
        api,
        filter: 'integer',
        clearsOnEnter: true,
        steps: [{ type: '-25' }, { press: 'Enter' }, { type: '-30' }],
        text: '-30|',
        value: -30,
      });
      await browser.click('#clear');
      await check(browser, { text: '', value: null });
    });
  }

  it('shows a refusal over a modal dialog, in the colours around the field', async () => {
    await play(session.browser, { api: 'dialog', filter: 'integer', steps: [{ type: '.' }] });
    await session.browser.until(() => !!document.querySelector('dialog .intake-hint'));
    assert.deepEqual(await hintOf(session.browser), {
      text: 'Enter a whole number.',
      isUnder: true,
      isOnTop: true,
      background: 'rgb(1, 2, 3)',
      focus: 'box',
    });
  });

  it('shows none when the app says so', async () => {
    await play(session.browser, {
      filter: 'integer',
      hint: false,
      steps: [{ type: 'x' }],
      rejected: ['character'],
    });
    await session.browser.until(() =>
      /“x”/.test(document.querySelector('[aria-live]')!.textContent),
    );
    assert.equal(await session.browser.run(() => document.querySelector('.intake-hint')), null);
  });

  for (const echo of [0, 80]) {
    it(`keeps its keys under an echo after ${echo} ms`, async () => {
      await play(session.browser, {
        filter: 'decimal',
        echo,
        steps: [{ type: '-1.0' }, { type: '1' }],
      });
      await delay(echo + 500);
      await check(session.browser, { text: '-1.01|', value: -1.01 });
    });
  }

  it('takes percent as typed', () =>
    play(session.browser, {
      filter: { format: { style: 'percent' } },
      steps: [{ type: '10' }, { blur: true }],
      text: '10%',
      value: 0.1,
    }));

  it('undoes and redoes across leaving and returning', async () => {
    const { browser } = session;
    await leave(browser, 5);
    for (const step of [
      { focus: true },
      { press: 'End' },
      { type: '12' },
      { paste: '34' },
      { blur: true },
      { focus: true },
    ] as const)
      await perform(browser, step);
    for (const [press, value] of [
      ['z', 512],
      ['z', 5],
      ['z', 5],
      ['Shift+z', 512],
      ['y', 51234],
      ['y', 51234],
    ] as const) {
      await browser.press(`Control+${press}`);
      await check(browser, { text: `${value}|`, value });
    }
  });

  it('leaves the caret by the digit that was clicked', async () => {
    const { browser } = session;
    for (const [index, text] of [
      [6, '1234|567.5'],
      [7, '1234|567.5'],
      [11, '1234567.|5'],
      [1, '|1234567.5'],
    ] as const) {
      await leave(browser, 1234567.5);
      await browser.stroke(await pointBefore(browser, index));
      await check(browser, { text });
      // Or the next click would be the second of a double click.
      await delay(500);
    }
  });

  it('keeps the digits that were dragged over selected', async () => {
    const { browser } = session;
    await leave(browser, 1234567.5);
    await browser.stroke(
      await pointBefore(browser, 3),
      await pointBefore(browser, 5),
      await pointBefore(browser, 8),
    );
    await check(browser, { text: '1[2345]67.5' });
  });

  it('gives a native form the number, and follows its reset button', async () => {
    const { browser } = session;
    const sent = () =>
      browser.run(() => [
        new FormData(document.forms[0]).get('box'),
        document.forms[0].checkValidity(),
      ]);
    await play(browser, {
      api: 'none',
      filter: dollars,
      steps: [{ type: '1234.5' }, { blur: true }],
      text: '$1,234.50',
    });
    assert.deepEqual(await sent(), ['1234.5', true]);
    for (const step of [{ focus: true }, { paste: 'x' }] as const) await perform(browser, step);
    await browser.click('[type=reset]');
    await check(browser, { text: '' });
    assert.deepEqual(await sent(), ['', true]);
  });
});

inEachEngine("a touch keyboard's clipboard", { ...fieldApp, only: ['chromium'] }, (session) => {
  for (const [text, expected] of [
    ['$1,234.50', { text: '1234.50|', value: 1234.5 }],
    ['12 apples', { text: '12 apples|', value: null, error: 'syntax' }],
    ['👍🏽', { text: '|', rejected: ['character'] as string[] }],
  ] as const) {
    it(`offers ${text}`, async () => {
      await play(session.browser, { filter: 'decimal', steps: [] });
      await session.browser.insert(text);
      await check(session.browser, expected);
    });
  }
});

inEachEngine('a mask', fieldApp, (session) => {
  for (const [last, text, steps] of [
    ['a key', '12-34|', [{ type: '1234' }]],
    ['a key that added a literal', '12-3|', [{ type: '123' }]],
    ['an undo', '12-34|', [{ type: '1234' }, { press: 'Backspace' }, { press: 'Control+z' }]],
  ] as const) {
    it(`sends one change event when it is left after ${last}`, async () => {
      const { browser } = session;
      await play(browser, { filter: "maskFilter('00-00')", steps: [] });
      await browser.until(() =>
        performance.getEntriesByType('resource').some(({ name }) => /undo-history/.test(name)),
      );
      for (const step of steps) await perform(browser, step);
      await check(browser, { text, error: text.length < 6 ? 'incomplete' : undefined });
      await browser.run(() => {
        const box = document.querySelector('input')!;
        box.onchange = () => (box.title += 'changed');
      });
      await browser.press('Tab');
      assert.equal(await browser.run(() => document.querySelector('input')!.title), 'changed');
    });
  }

  it('hides its guide under a resting mat-label', async () => {
    const { browser } = session;
    const guideIs = (text: string) =>
      browser.until(
        (expected) => document.querySelector('.intake-guide')?.textContent === expected,
        text,
      );
    const filter = "maskFilter('00-00', { guide: true })";
    await play(browser, { api: 'material', filter, steps: [] });
    await guideIs('__-__');
    await browser.press('Tab');
    await guideIs('');
  });

  it('shows its guide after the text, and runs left to right on a right-to-left page', async () => {
    const { browser } = session;
    await browser.run(() => (document.dir = 'rtl'));
    await play(browser, {
      filter: "maskFilter('(000) 000', { guide: true })",
      steps: [{ type: '21' }],
      text: '(21|',
      error: 'incomplete',
    });
    const seen = await browser.until(() => {
      const [box, guide] = ['#box', '.intake-guide'].map((css) =>
        document.querySelector<HTMLElement>(css)!,
      );
      const [a, b] = [box, guide].map((each) => each?.getBoundingClientRect());
      return (
        guide && [
          guide.lastChild!.textContent,
          Math.abs(a.x - b.x) + Math.abs(a.y - b.y) < 2,
          getComputedStyle(box).direction,
          box.inputMode,
        ]
      );
    });
    assert.deepEqual(seen, ['_) ___', true, 'ltr', 'numeric']);
  });
});
