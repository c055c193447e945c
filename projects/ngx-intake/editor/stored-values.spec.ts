import format1 from './fixtures/format-1.json';
import { openEditor } from './fixtures/editor.fixture';

describe('a value of format 1', () => {
  for (const [name, stored] of Object.entries(format1)) {
    for (const given of ['html', 'delta'] as const) {
      for (const format of ['html', 'delta'] as const) {
        // Text is read as the editor's own format.
        if (given === 'html' && format === 'delta') continue;
        it(`with ${name} opens from ${given}, and is written as the same ${format}`, async () => {
          const { quill, control, ops, problems } = await openEditor(stored[given], { format });
          expect(ops()).toEqual(stored.delta.ops);
          quill.insertText(0, 'x', 'user');
          quill.deleteText(0, 1, 'user');
          expect([control.value, problems]).toEqual([stored[format], []]);
        });
      }
    }
  }
});
