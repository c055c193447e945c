import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import type { CDPSession, Page } from 'puppeteer-core';
import { startDesktop, xdotool, type Desktop } from './desktop';
import type { Driver, Point } from './driver';
import { launchPuppeteer } from './puppeteer-driver';
import { launchWebKit } from './webkit-driver';

export type Engine = 'chromium' | 'firefox' | 'webkit';

/** Clipboard content by MIME type. */
export type Flavours = Record<string, string>;

/** The engines to test in, from the `ENGINES` setting. */
export const engines = (process.env['ENGINES'] ?? 'chromium').split(',') as Engine[];

/** Only a run in more than Chromium may need Xvfb and its tools. Otherwise all is headless. */
export const hasDesktop = engines.some((engine) => engine !== 'chromium');

/** One browser with one tab, driven by real key and mouse events. */
export class Browser {
  private protocol?: CDPSession;

  private constructor(
    readonly engine: Engine,
    private readonly driver: Driver & { page?: Page },
    readonly desktop?: Desktop,
  ) {}

  /** With `windowed`, and always for WebKit, the browser runs on an X display and its clipboard. */
  static async launch(engine: Engine, { windowed = false } = {}): Promise<Browser> {
    const desktop =
      (windowed && hasDesktop) || engine === 'webkit' ? await startDesktop() : undefined;
    try {
      const driver =
        engine === 'webkit'
          ? await launchWebKit(desktop!.display)
          : await launchPuppeteer(engine, desktop?.display);
      return new Browser(engine, driver, desktop);
    } catch (error) {
      desktop?.close();
      throw error;
    }
  }

  /** Puppeteer's page, for what only Chromium or Firefox can be asked. */
  get page(): Page {
    if (!this.driver.page) throw new Error(`${this.engine} is not driven by Puppeteer.`);
    return this.driver.page;
  }

  goto(url: string): Promise<void> {
    return this.driver.goto(url);
  }

  /** Runs a function in the page. Arguments and result travel as JSON. */
  async run<A extends unknown[], R>(action: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
    // tsx wraps named functions in `__name`, which the page does not have.
    const json = await this.driver.evaluate(
      `(async (__name) => JSON.stringify([await (${action})(...${JSON.stringify(args)})]))((f) => f)`,
    );
    return JSON.parse(json as string)[0];
  }

  /** Waits until a function in the page returns something truthy, and gives that. */
  async until<A extends unknown[], R>(
    condition: (...args: A) => R,
    ...args: A
  ): Promise<NonNullable<Awaited<R>>> {
    for (const deadline = Date.now() + 30_000; Date.now() < deadline; await delay(20)) {
      const result = await this.run(condition, ...args);
      if (result) return result;
    }
    throw new Error(`Never became true: ${condition}`);
  }

  type(text: string): Promise<void> {
    return this.driver.type(text);
  }

  /** Presses a key or a shortcut, such as `Backspace` or `Control+Shift+z`. */
  press(shortcut: string): Promise<void> {
    return this.driver.chord(shortcut.split('+'));
  }

  /** Opens or updates a composition. Only Chromium's protocol has an input method. */
  async compose(text: string): Promise<void> {
    this.protocol ??= await this.page.createCDPSession();
    await this.protocol.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  }

  /** Commits text as an input method does. The other engines get it as keys. */
  async commit(text: string): Promise<void> {
    if (this.engine === 'chromium') {
      await this.compose(text);
      await this.protocol!.send('Input.insertText', { text });
    } else {
      await this.type(text);
    }
  }

  async click(selector: string): Promise<void> {
    const centre = await this.until((css) => {
      const element = document.querySelector(css);
      if (!element) return null;
      element.scrollIntoView({ block: 'nearest' });
      const { x, width, top, bottom } = element.getBoundingClientRect();
      return {
        x: Math.round(x + width / 2),
        y: Math.round((Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2),
      };
    }, selector);
    await this.driver.stroke([centre]);
  }

  /** Presses the mouse at the first point, and lets go at the last. */
  stroke(...points: Point[]): Promise<void> {
    return this.driver.stroke(points);
  }

  /** Inserts text as a touch keyboard's suggestion does, with no key. Chromium only. */
  async insert(text: string): Promise<void> {
    this.protocol ??= await this.page.createCDPSession();
    await this.protocol.send('Input.insertText', { text });
  }

  /** Clicks three times. In a window it uses the desktop's own pointer. */
  async tripleClick({ x, y }: Point): Promise<void> {
    if (!this.desktop) return this.page.mouse.click(x, y, { count: 3 });
    const corner = await this.pageCorner();
    const move = `mousemove ${Math.round(corner.x + x)} ${Math.round(corner.y + y)}`;
    // The pause keeps the next press from counting as a fourth click.
    xdotool(this.desktop.display, `${move} sleep 0.2 click --repeat 3 --delay 20 1 sleep 0.7`);
  }

  /** In a window it moves the desktop's own pointer, since only that starts a native drag. */
  async drag(from: Point, to: Point): Promise<void> {
    const points = [
      from,
      { x: from.x + 8, y: from.y + 2 },
      { x: from.x + 16, y: from.y + 4 },
      { x: to.x + 1, y: to.y },
      to,
    ];
    if (!this.desktop) return this.driver.stroke(points);
    const corner = await this.pageCorner();
    const [first, ...rest] = points.map(
      ({ x, y }) => `mousemove ${Math.round(corner.x + x)} ${Math.round(corner.y + y)} sleep 0.3`,
    );
    xdotool(
      this.desktop.display,
      `${first} mousedown 1 sleep 0.3 ${rest.join(' ')} mouseup 1 sleep 0.5`,
    );
  }

  /** Fills the real clipboard, by Ctrl+C in a frame that stands for another page. */
  async setClipboard(flavours: Flavours): Promise<void> {
    await this.pressInFrame('Control+c', flavours);
  }

  /** Reads the real clipboard, by Ctrl+V in a frame that stands for another page. */
  readClipboard(): Promise<Flavours> {
    return this.pressInFrame('Control+v', {});
  }

  /** What axe-core finds on the page, a line a fault. */
  async accessibilityFaults(): Promise<string[]> {
    const source = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
    await this.run((script) => void window.eval(script), source);
    return this.run(async () => {
      const { violations } = await (window as any).axe.run();
      return violations.flatMap((rule: any) =>
        rule.nodes.map((node: any) => `${rule.id}: ${node.html}`),
      );
    });
  }

  async close(): Promise<void> {
    await this.driver.close().finally(() => this.desktop?.close());
  }

  /** Where the page's top left corner is on the desktop. */
  private async pageCorner(): Promise<Point> {
    await this.run(() => {
      (window as any).pageCorner = undefined;
      addEventListener(
        'mousemove',
        ({ screenX, screenY, clientX, clientY }) =>
          ((window as any).pageCorner = { x: screenX - clientX, y: screenY - clientY }),
        { once: true },
      );
    });
    xdotool(this.desktop!.display, 'mousemove 500 600 sleep 0.1 mousemove 510 610');
    return this.until(() => (window as any).pageCorner);
  }

  private async pressInFrame(shortcut: string, flavours: Flavours): Promise<Flavours> {
    await this.run((content) => {
      const before = document.activeElement as HTMLInputElement;
      const { selectionStart, selectionEnd, selectionDirection } = before;
      const frame = document.body.appendChild(document.createElement('iframe'));
      frame.style.cssText = 'position: fixed; top: 0; left: 0';
      const box = frame.contentDocument!.createElement('textarea');
      frame.contentDocument!.body.append(box);
      box.value = 'x';
      box.oncopy = box.onpaste = (event) => {
        event.preventDefault();
        const data = event.clipboardData!;
        if (event.type === 'copy')
          Object.entries(content).forEach((entry) => data.setData(...entry));
        const seen = Object.fromEntries(data.types.map((type) => [type, data.getData(type)]));
        (window as any).leaveFrame = () => {
          delete (window as any).leaveFrame;
          frame.remove();
          window.focus();
          before.focus({ preventScroll: true });
          // The trip to the frame is the test's own, and must leave a text box as it was.
          if (typeof selectionStart === 'number')
            before.setSelectionRange(selectionStart, selectionEnd, selectionDirection!);
          return seen;
        };
      };
      frame.contentWindow!.focus();
      box.focus();
      box.select();
    }, flavours);
    await this.press(shortcut);
    return this.until(() => (window as any).leaveFrame?.());
  }
}
