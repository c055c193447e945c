import type { Subject } from '../pages/bench/main';
import { noisePng } from '../support/png';
import { documents } from './documents';
import { mediansByColumn, mediansInTurn, printTable, type Meter } from './meter';

const sizes = [
  ['images', 10],
  ['paragraphs', 2000],
] as const;

/** Hands over large content in pieces, since one message to the browser cannot hold it. */
export async function send(meter: Meter, flavour: 'html' | 'rtf', text: string): Promise<void> {
  for (let at = 0; at < text.length; at += 5e6) {
    await meter.browser.run(
      (key, piece) => void (benchPage.content[key] += piece),
      flavour,
      text.slice(at, at + 5e6),
    );
  }
}

export async function benchTyping(meter: Meter): Promise<void> {
  const pages = { 'intake-editor': 5, 'ngx-quill': 1, 'ngx-quill, tuned': 1, 'Quill alone': 5 };
  const rows: (string | number)[][] = [
    ['', ...Object.keys(pages), 'tuned ÷ intake-editor', 'intake-editor ÷ Quill alone'],
  ];
  for (const [kind, count] of [...sizes, ['rows', 1000] as const]) {
    const html = documents[kind](count);
    const times = await mediansInTurn<Subject>(pages, async (subject) => {
      await meter.open(subject);
      await meter.browser.until(() => !!document.querySelector('.ql-editor'));
      await send(meter, 'html', html);
      await meter.browser.run(() => {
        const quill = benchPage.quill();
        quill.setContents(quill.clipboard.convert({ html: benchPage.content.html }), 'user');
        quill.setSelection(0, quill.getLength());
      });
      // The last copy is held while typing is measured.
      await meter.browser.press('Control+c');
      await meter.browser.run(() =>
        benchPage
          .quill()
          .setSelection(benchPage.quill().getIndex(benchPage.quill().getLines().at(-2)!) + 3),
      );
      return meter.keystroke('some words');
    });
    rows.push([`${count} ${kind}`, ...times, times[2] / times[0], times[0] / times[3]]);
  }
  printTable('Script time for a keystroke in an editor (ms)', rows);
}

/** The columns of the growth table, for one document on a new page. */
async function costsOf(meter: Meter, html: string): Promise<number[]> {
  const { browser } = meter;
  await meter.open('intake-editor');
  const empty = await meter.memory();
  await send(meter, 'html', html);
  const write = await meter.scriptTime(() =>
    browser.run(
      () => void setTimeout(() => benchPage.controls[0].setValue(benchPage.content.html)),
    ),
  );
  await browser.run(() => benchPage.quill().setSelection(0, benchPage.quill().getLength()));
  const length = await browser.run(() => benchPage.quill().getLength());
  const copy = await meter.scriptTime(() => browser.press('Control+c'));
  await browser.run(() => benchPage.controls[0].setValue((benchPage.content.html = '')));
  const paste = await meter.scriptTime(() => browser.press('Control+v'));
  const history = await meter.scriptTime(async () => {
    await browser.press('Control+z');
    await browser.press('Control+Shift+z');
  });
  if ((await browser.run(() => benchPage.quill().getLength())) !== length)
    throw new Error('The paste did not arrive whole.');
  return [write, copy, paste, history, (await meter.memory()) - empty];
}

export async function benchGrowth(meter: Meter): Promise<void> {
  const rows: (string | number)[][] = [
    ['', 'setValue (ms)', 'Copy (ms)', 'Paste (ms)', 'Undo and redo (ms)', 'Memory (MB)'],
  ];
  for (const [kind, base] of [
    ...sizes,
    ['formats in a line', 2000],
    ['items', 2000],
    ['rows', 300],
    ['containers', 200],
  ] as const) {
    for (const count of [base, base * 10]) {
      const html = documents[kind](count);
      const rounds: number[][] = [];
      for (let round = 0; round < 3; round++) rounds.push(await costsOf(meter, html));
      rows.push([`${count} ${kind}`, ...mediansByColumn(rounds)]);
    }
    rows.push([
      'Ratio',
      ...[1, 2, 3, 4, 5].map((column) => +rows.at(-1)![column] / +rows.at(-2)![column]),
    ]);
  }
  printTable('Growth of intake-editor, in script time and memory', rows);
}

export async function benchRtf(meter: Meter): Promise<void> {
  const rows: (string | number)[][] = [['RTF', 'Paste (ms)']];
  for (const megabytes of [5, 50]) {
    const count = megabytes / 2.5;
    const pictures = Array.from(
      { length: count },
      (_, index) =>
        `{\\pict\\pngblip ${noisePng(`${index}`, 640)
          .toString('hex')
          .replace(/.{128}/g, '$&\r\n')}}`,
    );
    await meter.open('intake-editor');
    await send(meter, 'rtf', `{\\rtf1 ${pictures.join('\\par ')}}`);
    await send(
      meter,
      'html',
      pictures.map((_, index) => `<p><img src="file:///${index}.png"></p>`).join(''),
    );
    const time = await meter.browser.run(async (expected) => {
      const { html, rtf } = benchPage.content;
      const clipboardData = {
        types: ['text/html', 'text/rtf'],
        files: [],
        getData: (type: string) => (type === 'text/rtf' ? rtf : html),
      };
      const pasted = new Promise<number>((resolve) =>
        benchPage.editor()!.pasted.subscribe(({ imagesRestored }) => resolve(imagesRestored)),
      );
      const start = performance.now();
      benchPage
        .quill()
        .root.dispatchEvent(
          Object.assign(new Event('paste', { cancelable: true }), { clipboardData }),
        );
      if ((await pasted) !== expected) throw new Error('Not every picture was restored.');
      return performance.now() - start;
    }, count);
    rows.push([`${megabytes} MB, ${count} pictures`, time]);
  }
  printTable('From the paste event to the restored pictures, by the clock', [
    ...rows,
    ['Ratio', +rows[2][1] / +rows[1][1]],
  ]);
}
