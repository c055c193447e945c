import { documents } from './documents';
import { send } from './editor';
import { mediansInTurn, printTable, type Meter } from './meter';

/** The editor and the document of each column. The last one reports all its classes as dropped. */
const cases = {
  Plain: ['intake-editor', 'paragraphs'],
  'Plain, keepMarkup': ['keepMarkup', 'paragraphs'],
  'Classes, keepMarkup': ['keepMarkup', 'paragraphs with classes'],
  'Classes, dropped': ['intake-editor', 'paragraphs with classes'],
} as const;

export async function benchMarkup(meter: Meter): Promise<void> {
  const rounds = Object.fromEntries(Object.keys(cases).map((name) => [name, 5]));
  const rows: (string | number)[][] = [['', ...Object.keys(cases), 'Classes, keepMarkup ÷ Plain']];
  for (const count of [2000, 6000]) {
    const times = await mediansInTurn(rounds, async (name) => {
      const [subject, kind] = cases[name as keyof typeof cases];
      await meter.open(subject);
      await meter.browser.until(() => !!benchPage.editor()?.quill());
      await send(meter, 'html', documents[kind](count));
      const time = await meter.scriptTime(() =>
        meter.browser.run(
          () => void setTimeout(() => benchPage.controls[0].setValue(benchPage.content.html)),
        ),
      );
      const kept = await meter.browser.run(() => document.querySelectorAll('.term').length);
      if (kept !== (name === 'Classes, keepMarkup' ? count : 0))
        throw new Error(`${name} shows ${kept} of its classes.`);
      return time;
    });
    rows.push([`${count} paragraphs`, ...times, times[2] / times[0]]);
  }
  printTable('Script time of setValue, with and without kept markup (ms)', rows);
}
