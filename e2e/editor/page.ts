import assert from 'node:assert/strict';
import type { EditorName, EditorSetup } from '../pages/editor/main';
import type { Browser } from '../support/browser';

/** Headless Firefox drops private clipboard types, so these tests run in a window. */
export const editorApp = { folder: 'dist/pages/editor', windowed: true };

export async function open(browser: Browser, setup: EditorSetup = {}): Promise<void> {
  await browser.until(() => !!window.mountEditors);
  await browser.run((given) => mountEditors(given), setup);
}

/** Clicks into an editor, and then presses keys. */
export async function pressIn(
  browser: Browser,
  name: EditorName,
  ...shortcuts: string[]
): Promise<void> {
  await browser.click(`#${name} .ql-editor`);
  for (const shortcut of shortcuts) await browser.press(shortcut);
}

/** The values and outputs once all is quiet. Any error on the page fails the test. */
export async function state(browser: Browser) {
  const now = await browser.run(() => editorPage.state());
  assert.deepEqual(now.pageErrors, []);
  return now;
}

/** The same, once `count` pastes have been reported. */
export async function afterPastes(browser: Browser, count = 1) {
  await browser.until((expected) => editorPage.reports.length >= expected, count);
  return state(browser);
}
