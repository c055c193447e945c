import { documents } from './documents';
import { median, printTable, type Meter } from './meter';
import { boldAll, prepare } from './rivals';

type Measure = (meter: Meter, size: number) => Promise<number>;

const bold =
  (kind: keyof typeof documents): Measure =>
  (meter, size) =>
    boldAll(documents[kind](size))(meter, 'intake-editor');

const enterTable: Measure = async (meter, columns) => {
  await prepare(meter, 'intake-editor', documents['columns in one cell'](columns));
  await meter.browser.run(() => race.write());
  return meter.browser.run(() => race.enterTable());
};

const cases: [name: string, size: number, measure: Measure][] = [
  ['Select all and bold: paragraphs', 1000, bold('paragraphs')],
  ['The same: lines with an id and a link', 1000, bold('linked lines')],
  ['The same: lines parted by `br`', 1000, bold('lines in a paragraph')],
  ['The caret enters a table: columns in one cell', 100, enterTable],
];

/** How the cost of what a person does in a document grows with its size. */
export async function benchCommandGrowth(meter: Meter): Promise<void> {
  const rows: (string | number)[][] = [['', 'Size', 'At that size', 'At ten times', 'Ratio']];
  for (const [name, size, measure] of cases) {
    const times: number[] = [];
    for (const count of [size, size * 10]) {
      const rounds: number[] = [];
      for (let round = 0; round < 3; round++) rounds.push(await measure(meter, count));
      times.push(median(rounds));
    }
    rows.push([name, size, ...times, times[1] / times[0]]);
  }
  printTable('Growth of commands in intake-editor, by the clock (ms)', rows);
}
