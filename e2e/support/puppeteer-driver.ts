import { setTimeout as delay } from 'node:timers/promises';
import puppeteer, { type KeyInput, type Page } from 'puppeteer-core';
import { chromiumFlags, requireProgram } from '../../scripts/programs.mjs';
import type { Driver } from './driver';

/** Chromium or Firefox: headless, or on the X display given. */
export async function launchPuppeteer(
  engine: 'chromium' | 'firefox',
  display?: string,
): Promise<Driver & { page: Page }> {
  const browser = await puppeteer.launch({
    browser: engine === 'firefox' ? 'firefox' : 'chrome',
    executablePath: requireProgram(engine),
    headless: !display,
    env: { ...process.env, DISPLAY: display },
    args: engine === 'chromium' ? chromiumFlags : [],
    extraPrefsFirefox: { 'network.dns.disabled': true },
    defaultViewport: { width: 1100, height: 800 },
    timeout: 120_000,
    protocolTimeout: 600_000,
  });
  const page = await browser.newPage();
  return {
    page,
    goto: async (url) => void (await page.goto(url)),
    evaluate: (expression) => page.evaluate(expression),
    type: (text) => page.keyboard.type(text),
    async chord(keys) {
      if (engine === 'chromium' && keys[0] === 'NumpadDecimal') {
        // Puppeteer's own table has this key as it is with Num Lock off.
        const protocol = await page.createCDPSession();
        const key = { code: 'NumpadDecimal', key: '.', location: 3 };
        await protocol.send('Input.dispatchKeyEvent', { type: 'keyDown', text: '.', ...key });
        await protocol.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
        return;
      }
      for (const key of keys) await page.keyboard.down(key as KeyInput);
      for (const key of [...keys].reverse()) await page.keyboard.up(key as KeyInput);
    },
    async stroke([first, ...rest]) {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) {
        // Without a rest after the press, the browser starts a selection instead of a drag.
        await delay(200);
        await page.mouse.move(x, y, { steps: 4 });
      }
      await page.mouse.up();
    },
    close: () => browser.close(),
  };
}
