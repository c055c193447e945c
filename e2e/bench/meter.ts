import type { CDPSession } from 'puppeteer-core';
import type { Field, Subject } from '../pages/bench/main';
import { Browser } from '../support/browser';
import { serve, type Server } from '../support/server';

/** Chromium on the benchmark page, with its own accounts of time and memory. */
export class Meter {
  private constructor(
    readonly browser: Browser,
    private readonly protocol: CDPSession,
    private readonly server: Server,
  ) {}

  static async start(): Promise<Meter> {
    const browser = await Browser.launch('chromium');
    const protocol = await browser.page.createCDPSession();
    await protocol.send('Performance.enable', { timeDomain: 'threadTicks' });
    return new Meter(browser, protocol, await serve('dist/pages/bench'));
  }

  async open(subject: Subject, count = 1, field: Field = 'number'): Promise<void> {
    await this.browser.goto(this.server.url);
    await this.browser.until(() => !!window.mountBench);
    await this.browser.run((...args) => mountBench(...args), subject, count, field);
  }

  /** The milliseconds of the main thread in scripts. Style, layout and painting are left out. */
  async scriptTime(action: () => Promise<unknown>): Promise<number> {
    const before = await this.metric('ScriptDuration');
    await action();
    await this.browser.run(() => benchPage.settled());
    return ((await this.metric('ScriptDuration')) - before) * 1000;
  }

  /** The median over five rounds, after one to warm up, of the script time for a real key. */
  async keystroke(
    keys: string,
    between: () => Promise<unknown> = async () => undefined,
  ): Promise<number> {
    const rounds: number[] = [];
    for (let round = 0; round < 6; round++) {
      await between();
      const time = await this.scriptTime(async () => {
        for (const key of keys) {
          await this.browser.type(key);
          // Otherwise the keys would share one round of change detection.
          await this.browser.run(() => benchPage.settled());
        }
      });
      rounds.push(time / keys.length);
    }
    return median(rounds.slice(1));
  }

  /** Presses a key that a US layout does not have. Puppeteer would insert its text with no key event. */
  async pressCharacter(key: string): Promise<void> {
    await this.protocol.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key });
    await this.protocol.send('Input.dispatchKeyEvent', { type: 'keyUp', key });
  }

  /** The milliseconds, by the clock, from Ctrl+A until Ctrl+B has reached the value and the screen. */
  async selectAllAndBold(): Promise<number> {
    const { browser } = this;
    await browser.run(() => race.watch('keydown'));
    await browser.press('Control+a');
    // An editor learns of a new selection only after its `selectionchange`.
    await browser.run(() => benchPage.settled());
    await browser.press('Control+b');
    return browser.run(() => race.edit!);
  }

  /** The megabytes that scripts hold, after a collection, in the heap and in strings outside it. */
  async memory(): Promise<number> {
    await this.protocol.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await this.protocol.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  }

  async close(): Promise<void> {
    this.server.close();
    await this.browser.close();
  }

  private async metric(name: string): Promise<number> {
    const { metrics } = await this.protocol.send('Performance.getMetrics');
    return metrics.find((metric) => metric.name === name)!.value;
  }
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Prints a Markdown table, with three significant digits. */
export function printTable(title: string, rows: (string | number)[][]): void {
  const line = (cells: (string | number)[]) =>
    `| ${cells.map((cell) => (typeof cell === 'number' ? Number(cell.toPrecision(3)) : cell)).join(' | ')} |`;
  console.log(
    [
      `\n${title}\n`,
      line(rows[0]),
      line(rows[0].map(() => '---')),
      ...rows.slice(1).map(line),
    ].join('\n'),
  );
}

/** The median of each one's rounds. They take turns, so that a busy moment hits them alike. */
export async function mediansInTurn<Name extends string>(
  rounds: Partial<Record<Name, number>>,
  measure: (name: Name) => Promise<number>,
): Promise<number[]> {
  const counts = Object.entries(rounds) as [Name, number][];
  const times = counts.map((): number[] => []);
  for (let round = 0; counts.some(([, count]) => round < count); round++)
    for (const [index, [name, count]] of counts.entries())
      if (round < count) times[index].push(await measure(name));
  return times.map(median);
}

export function mediansByColumn(rounds: readonly number[][]): number[] {
  return rounds[0].map((_, column) => median(rounds.map((round) => round[column])));
}
