import { setTimeout as delay } from 'node:timers/promises';
import { Builder, Key } from 'selenium-webdriver';
import { DriverService } from 'selenium-webdriver/remote/index.js';
import { requireProgram } from '../../scripts/programs.mjs';
import { freePort, xdotool } from './desktop';
import type { Driver } from './driver';

/** WebKitGTK's MiniBrowser, which has no headless mode. */
export async function launchWebKit(display: string): Promise<Driver> {
  const port = await freePort();
  const service = new DriverService(requireProgram('webkit'), {
    port,
    hostname: '127.0.0.1',
    args: [`--port=${port}`, '--host=127.0.0.1'],
    env: { ...process.env, DISPLAY: display, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });
  const driver = await new Builder()
    .usingServer(await service.start(60_000))
    .withCapabilities({ browserName: 'MiniBrowser' })
    .build();
  await driver.manage().setTimeouts({ script: 120_000 });
  await driver.manage().window().setRect({ width: 1100, height: 900 });
  let lastPress = { x: 0, y: 0, at: 0 };
  return {
    goto: (url) => driver.get(url),
    evaluate: (expression) => driver.executeScript(`return ${expression}`),
    type: (text) => driver.actions().sendKeys(text).perform(),
    async chord(keys) {
      // MiniBrowser has no undo shortcut of its own, so this stands in where the page leaves the keys alone.
      const history = { 'Control+z': 'undo', 'Control+Shift+z': 'redo' }[keys.join('+')];
      if (history)
        await driver.executeScript(
          `addEventListener('keydown', (event) => (window.lastKey = event), true)`,
        );
      // WebKit's driver sends Insert and Delete in a way that GTK does not bind to the clipboard.
      if (/Insert|Shift\+Delete/.test(keys.join('+'))) {
        return xdotool(display, `mousemove 300 300 key ${keys.join('+')} sleep 0.3`);
      }
      const codes = keys.map(keyCode);
      const actions = driver.actions();
      for (const code of codes) actions.keyDown(code);
      for (const code of codes.reverse()) actions.keyUp(code);
      await actions.perform();
      if (history)
        await driver.executeScript(
          `lastKey.defaultPrevented || document.execCommand('${history}')`,
        );
    },
    async stroke([first, ...rest]) {
      // A second click at the same place would count as a double click, also in the next test.
      const isNear = Math.hypot(first.x - lastPress.x, first.y - lastPress.y) < 10;
      if (isNear) await delay(Math.max(lastPress.at + 600 - Date.now(), 0));
      const actions = driver
        .actions()
        .move({ ...first, duration: 0 })
        .press();
      for (const point of rest) actions.pause(200).move({ ...point, duration: 0 });
      await actions.release().perform();
      lastPress = { ...first, at: Date.now() };
    },
    async close() {
      await driver.quit();
      await service.kill();
    },
  };
}

/** WebDriver's code for a key's DOM name: `ArrowLeft` is `Key.ARROW_LEFT`. */
function keyCode(name: string): string {
  if (name.length === 1) return name;
  const constant = name
    .replace('Numpad', '')
    .replace('Backspace', 'BackSpace')
    .replace('Enter', 'Return')
    .replace(/(?<=.)[A-Z]/g, '_$&')
    .toUpperCase();
  return (Key as unknown as Record<string, string>)[constant];
}
