import { openEditor } from '../fixtures/editor.fixture';
import { fileWith, png, pngBytes } from '../fixtures/images.fixture';

describe('paste() of pictures', () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  const [a, b] = [pngBytes('a'), pngBytes('b')];
  const cases: Record<string, [items: Record<string, string>[], marks: string[], told: string[]]> =
    {
      'one held as PNG and SVG': [[{ 'image/png': a, 'image/svg+xml': svg }], ['a'], []],
      'one held as SVG, TIFF and PNG': [
        [{ 'image/svg+xml': svg, 'image/tiff': 'II*', 'image/png': a }],
        ['a'],
        [],
      ],
      'one held in two usable types': [[{ 'image/png': a, 'image/webp': b }], ['a'], []],
      'two items': [[{ 'image/png': a }, { 'image/svg+xml': svg, 'image/png': b }], ['a', 'b'], []],
      'one held in no usable type': [[{ 'image/svg+xml': svg, 'image/tiff': 'II*' }], [], ['file']],
    };
  for (const [name, [items, marks, told]] of Object.entries(cases)) {
    it(`takes each item once, for ${name}`, async () => {
      spyOn(navigator.clipboard, 'read').and.resolveTo(
        items.map((item) => ({
          types: Object.keys(item),
          presentationStyle: 'unspecified',
          getType: async (type: string) => fileWith(item[type], '', type),
        })),
      );
      const { editor, quill, reasons } = await openEditor();
      await editor().paste();
      const images = [...quill.root.querySelectorAll('img')].map(({ src }) => src);
      expect([images, reasons()]).toEqual([marks.map(png), told]);
    });
  }
});
