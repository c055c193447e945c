import { openEditor } from './fixtures/editor.fixture';
import format1 from './fixtures/format-1.json';
import format2 from './fixtures/format-2.json';
import format3 from './fixtures/format-3.json';

// Each file was written by the release that brought its format. Add to them, and change nothing.
const samplesByFormat: Record<number, Record<string, any>> = { 1: format1, 2: format2, 3: format3 };

/** A skipped list level now shows no marker in the value, as it never did in the editor. */
const respelled = (value: unknown) =>
  typeof value === 'string'
    ? value.replace(/<li>(?=<[ou]l)/g, '<li style="list-style-type: none;">')
    : value;

for (const [version, samples] of Object.entries(samplesByFormat)) {
  describe(`a value of format ${version}`, () => {
    for (const [name, stored] of Object.entries(samples)) {
      for (const given of ['html', 'delta'] as const) {
        for (const format of ['html', 'delta'] as const) {
          // Text is read as the editor's own format.
          if (given === 'html' && format === 'delta') continue;
          it(`with ${name} opens from ${given}, and is written as the same ${format}`, async () => {
            const { quill, control, ops, problems } = await openEditor(stored[given], {
              format,
              valueStyle: stored.valueStyle,
              keepMarkup: stored.keepMarkup,
            });
            expect(ops()).toEqual(stored.delta.ops);
            quill.insertText(0, 'x', 'user');
            quill.deleteText(0, 1, 'user');
            expect([control.value, problems]).toEqual([respelled(stored[format]), []]);
          });
        }
      }
    }
  });
}
