import assert from 'node:assert/strict';
import type { HostSetup } from '../pages/editor/hosts';
import type { Browser } from '../support/browser';

export async function open(browser: Browser, setup: HostSetup) {
  await browser.until(() => !!window.mountHost);
  await browser.run((given) => mountHost(given), setup);
  await browser.until(() => !!hostPage.find('.ql-editor'));
}

export async function valueOf(browser: Browser) {
  const { value, pageErrors } = await browser.run(() => hostPage.state());
  assert.deepEqual(pageErrors, []);
  return value ?? '';
}

export const boxOf = (browser: Browser, selector: string) =>
  browser.until((css) => hostPage.find(css)?.getBoundingClientRect().toJSON() as DOMRect, selector);

export async function centreOf(browser: Browser, selector: string) {
  const { x, y, width, height } = await boxOf(browser, selector);
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

export const click = async (browser: Browser, selector: string) =>
  browser.stroke(await centreOf(browser, selector));

export async function press(browser: Browser, ...shortcuts: string[]) {
  for (const shortcut of shortcuts) await browser.press(shortcut);
}
