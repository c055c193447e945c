import { median, mediansInTurn, printTable, type Meter } from './meter';

async function clear({ browser }: Meter): Promise<void> {
  await browser.press('Control+a');
  await browser.press('Backspace');
}

export async function benchField(meter: Meter): Promise<void> {
  const { browser } = meter;
  const rows: (string | number)[][] = [
    ['', 'Keystroke (ms)', '1,000 fields (ms)', '1,000 fields (MB)'],
  ];
  for (const subject of ['filterInput', 'Maskito', 'input'] as const) {
    await meter.open(subject);
    await browser.click('input');

    await meter.keystroke('1234567.891234', () => clear(meter));
    const keystroke = await meter.keystroke('1234567.891234', () => clear(meter));
    const before = await meter.memory();
    const times: number[] = [];
    for (let round = 0; round < 5; round++) {
      times.push(
        await browser.run(async (name) => {
          await mountBench(name, 0);
          const start = performance.now();
          await mountBench(name, 1000);
          benchPage.controls.forEach((control) => control.setValue(1234.5));
          return performance.now() - start;
        }, subject),
      );
    }
    rows.push([subject, keystroke, median(times), (await meter.memory()) - before]);
  }
  rows.push([
    'filterInput ÷ Maskito',
    ...[1, 2, 3].map((column) => +rows[1][column] / +rows[2][column]),
  ]);
  printTable('A number field in a reactive form', rows);

  const refusals: number[] = [];
  for (const field of ['number', 'pattern', 'date'] as const) {
    await meter.open('filterInput', 1, field);
    await browser.click('input');
    await browser.setClipboard({ 'text/plain': '1'.repeat(10_000_000) });
    refusals.push(await meter.scriptTime(() => browser.press('Control+v')));
    if (await browser.run(() => document.querySelector('input')!.value))
      throw new Error('The paste was taken.');
  }
  printTable('A 10 MB paste is refused after (ms)', [
    ['A number', 'A pattern', 'A date'],
    refusals,
  ]);
}

export async function benchMasks(meter: Meter): Promise<void> {
  const { browser } = meter;
  const subjects = ['filterInput', 'Maskito', 'imask', 'ngx-mask'] as const;
  const rows: (string | number)[][] = [['', ...subjects, '÷ the fastest']];

  for (const [field, keys, shown] of [
    ['pattern', '2025550123', /^\(202\) 555-0123$/],
    ['date', '11122026', /^11.12.2026$/],
  ] as const) {
    const rounds = Object.fromEntries(subjects.map((subject) => [subject, 5]));
    const times = await mediansInTurn<(typeof subjects)[number]>(rounds, async (subject) => {
      await meter.open(subject, 1, field);
      await browser.click('input');
      await meter.keystroke(keys, () => clear(meter));
      const time = await meter.keystroke(keys, () => clear(meter));
      const text = await browser.run(() => document.querySelector('input')!.value);
      if (!shown.test(text)) throw new Error(`${subject} shows ${text}.`);
      return time;
    });
    rows.push([`A ${field}`, ...times, times[0] / Math.min(...times.slice(1))]);
  }
  printTable('Script time for a keystroke in a mask (ms)', rows);
}
