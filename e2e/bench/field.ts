import { median, printTable, type Meter } from './meter';

export async function benchField(meter: Meter): Promise<void> {
  const { browser } = meter;
  const rows: (string | number)[][] = [
    ['', 'Keystroke (ms)', '1,000 fields (ms)', '1,000 fields (MB)'],
  ];
  for (const subject of ['filterInput', 'Maskito', 'input'] as const) {
    await meter.open(subject);
    await browser.click('input');
    const clear = async () => {
      await browser.press('Control+a');
      await browser.press('Backspace');
    };
    await meter.keystroke('1234567.891234', clear);
    const keystroke = await meter.keystroke('1234567.891234', clear);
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

  await meter.open('filterInput');
  await browser.click('input');
  await browser.setClipboard({ 'text/plain': '1'.repeat(10_000_000) });
  printTable('A 10 MB paste into a number field', [
    ['Refused after (ms)'],
    [await meter.scriptTime(() => browser.press('Control+v'))],
  ]);
}
