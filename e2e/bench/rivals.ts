import type { Racer } from '../pages/bench/race';
import { documents } from './documents';
import { send } from './editor';
import { median, mediansInTurn, printTable, type Meter } from './meter';

/** The two that are close need more rounds to be told apart. */
const roundsByRacer: Record<Racer, number> = {
  'intake-editor': 7,
  'CKEditor 5': 3,
  Tiptap: 7,
  innerHTML: 3,
};

/** Measures once, on a page whose editor has been used for a small document. */
type Task = (meter: Meter, racer: Racer) => Promise<number>;

export async function prepare(meter: Meter, racer: Racer, html: string): Promise<void> {
  await meter.open('input', 0);
  await meter.browser.run((name) => race.create(name, 1, '<p>a</p>'), racer);
  await meter.browser.run(() => race.write(''));
  await send(meter, 'html', html);
}

const open =
  (html: string): Task =>
  async (meter, racer) => {
    await prepare(meter, racer, html);
    const time = await meter.browser.run(() => race.write());
    await meter.browser.run(() => race.check(false));
    return time;
  };

const paste =
  (html: string): Task =>
  async (meter, racer) => {
    const { browser } = meter;
    await prepare(meter, racer, html);
    await browser.setClipboard({ 'text/html': html, 'text/plain': html.replace(/<.*?>/g, '') });
    await browser.click('[contenteditable=true]');
    await browser.run(() => race.watch('paste'));
    await browser.press('Control+v');
    const time = await browser.run(() => race.edit!);
    await browser.run(() => race.check(true));
    return time;
  };

/** A real key, and how to count what it has done in a value. */
interface Key {
  press(meter: Meter): Promise<void>;
  readonly effect: RegExp;
}

const letter: Key = { press: ({ browser }) => browser.type('q'), effect: /q/ };
const accented: Key = { press: (meter) => meter.pressCharacter('é'), effect: /é/ };
const enter: Key = { press: ({ browser }) => browser.press('Enter'), effect: /<p>/ };

const KEYS = 9;

const key =
  (html: string, { press, effect }: Key = letter): Task =>
  async (meter, racer) => {
    const { browser } = meter;
    await prepare(meter, racer, html);
    await browser.run(() => race.write());
    await browser.click('[contenteditable=true] :is(p, td)');
    const times: number[] = [];
    for (let count = 0; count < KEYS; count++) {
      await browser.run(() => race.watch('keydown'));
      await press(meter);
      times.push(await browser.run(() => race.edit!));
    }
    const found = await browser.run(
      (source) => race.value.split(RegExp(source)).length,
      effect.source,
    );
    if (found !== html.split(effect).length + KEYS) throw new Error(`${racer} lost a key.`);
    return median(times);
  };

export const boldAll =
  (html: string): Task =>
  async (meter, racer) => {
    const { browser } = meter;
    await prepare(meter, racer, html);
    await browser.run(() => race.write());
    await browser.click('[contenteditable=true] p');
    const time = await meter.selectAllAndBold();
    await browser.run(() => race.checkBold());
    return time;
  };

const many: Task = async (meter, racer) => {
  await prepare(meter, racer, '');
  return meter.browser.run((name) => race.create(name, 50, '<p>A short note.</p>'), racer);
};

export const tasks: Record<string, () => Task> = {
  'Open 2,000 paragraphs': () => open(documents.paragraphs(2000)),
  'Open 20,000 paragraphs': () => open(documents.paragraphs(20_000)),
  'Paste 2,000 paragraphs': () => paste(documents.paragraphs(2000)),
  'Paste them from Word': () => paste(documents['paragraphs from Word'](2000)),
  'Open five lines with 10,000 changes of format': () =>
    open(documents['formats in five lines'](10_000)),
  'Open a list of 5,000 items': () => open(documents.items(5000)),
  'Open a table of 1,000 × 8': () => open(documents.rows(1000)),
  'Open 50 editors': () => many,
  'A key in 2,000 paragraphs': () => key(documents.paragraphs(2000)),
  'A non-ASCII key there': () => key(documents.paragraphs(2000), accented),
  'Enter there': () => key(documents.paragraphs(2000), enter),
  'Select all and bold there': () => boldAll(documents.paragraphs(2000)),
  'A key in that table': () => key(documents.rows(1000)),
  'A key with ten 1 MB images': () => key(documents.images(10)),
};

export async function benchRivals(meter: Meter): Promise<void> {
  const rows: (string | number)[][] = [['', ...Object.keys(roundsByRacer), '÷ the faster rival']];
  for (const [name, createTask] of Object.entries(tasks)) {
    const task = createTask();
    const times = await mediansInTurn(roundsByRacer, (racer) => task(meter, racer));
    rows.push([name, ...times, times[0] / Math.min(times[1], times[2])]);
  }
  printTable('Until the value is current, all is laid out and the page has painted (ms)', rows);
}
