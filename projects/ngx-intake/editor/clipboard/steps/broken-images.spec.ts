import { openEditor } from '../../fixtures/editor.fixture';
import { bytesByType, fileWith, png, pngBytes } from '../../fixtures/images.fixture';
import { pict, rtf } from '../../fixtures/office.fixture';

describe('a picture that cannot be decoded', () => {
  const broken = pngBytes('').slice(0, 8) + 'and no more of a picture';
  const address = `data:image/png;base64,${btoa(broken)}`;
  const good = `<img src="${png('a')}">`;

  const files: Record<string, string> = { 'cut short in its pixels': pngBytes('').slice(0, 44) };
  for (const [type, bytes] of Object.entries(bytesByType()))
    files[`with only the first bytes of ${type}`] = bytes.slice(0, 12) + 'x'.repeat(99);
  for (const [name, bytes] of Object.entries(files)) {
    it(`is refused as a file ${name}, and the others go in`, async () => {
      const { paste, control, problems } = await openEditor();
      await paste({ files: [fileWith(bytes, 'bad'), fileWith(pngBytes('a'), 'good')] });
      const message = 'bad was not added. The image is damaged, or this browser cannot read it.';
      expect([control.value, problems]).toEqual([`<p>${good}</p>`, [{ reason: 'file', message }]]);
    });
  }

  const sources: Record<string, () => { src: string; rtf?: string }> = {
    'embedded in HTML': () => ({ src: address }),
    'embedded as what is not base64': () => ({ src: 'data:image/png;base64,iVBOR' }),
    'behind a blob address': () => ({ src: URL.createObjectURL(fileWith(broken, 'a')) }),
    'in RTF': () => ({ src: 'file:///t/1.png', rtf: rtf(pict(broken)) }),
  };
  for (const [name, source] of Object.entries(sources)) {
    it(`is left out and counted when it is ${name}`, async () => {
      const { src, rtf } = source();
      const { paste, control, reasons, reports } = await openEditor(null, { policy: 'formatted' });
      await paste({ html: `<p>a<img src="${src}"></p>`, rtf });
      expect([control.value, reasons(), reports[0].imagesRestored]).toEqual([
        '<p>a</p>',
        ['images-lost'],
        0,
      ]);
    });
  }

  it('is told from a sound one whose address has percent signs', async () => {
    const image = `<img src="${png('').replaceAll('+', '%2B')}">`;
    const { paste, control } = await openEditor(null, { policy: 'formatted' });
    await paste({ html: `<p>${image}<img src="${address}"></p>` });
    expect(control.value).toBe(`<p>${image}</p>`);
  });

  it('stays in a written value, also through a cut and a paste', async () => {
    const html = `<p>a<img src="${address}"></p>`;
    const { selectAll, fire, paste, control, problems } = await openEditor(html);
    selectAll();
    await paste(fire('cut'));
    expect([control.value, problems]).toEqual([html, []]);
  });

  it('goes in where there is no decoder to ask', async () => {
    spyOn(window, 'createImageBitmap').and.throwError(new ReferenceError('not defined'));
    const { paste, control } = await openEditor();
    await paste({ files: [fileWith(broken, 'a.png')] });
    expect(control.value).toBe(`<p><img src="${address}"></p>`);
  });
});
