import fc from 'fast-check';
import { floatingShape, hex, inlinePicture, pict, rtf } from '../fixtures/office.fixture';
import { rtfPictures } from './rtf-pictures';

const read = (text: string) =>
  rtfPictures(text).map(({ shapeId, bytes }) => {
    const found = bytes();
    return [shapeId, found && String.fromCharCode(...found)];
  });

describe('rtfPictures', () => {
  const sample = rtf(
    `{\\headerr ${inlinePicture('logo')}}`,
    inlinePicture('one', 1025),
    floatingShape('texture', 1026, 'fillBlip'),
    floatingShape('two', 1027),
    pict('one'),
  );

  it('finds the pictures of the body, with their ids, also one that occurs twice', () => {
    expect(read(sample)).toEqual([
      [1025, 'one'],
      [1027, 'two'],
      [undefined, 'one'],
    ]);
  });

  it('takes the bytes after \\bin as they are', () => {
    expect(read(rtf('{\\*\\other\\bin7 {\\pict}}', '{\\pict\\pngblip\\bin4 }{\\\xff}'))).toEqual([
      [undefined, '}{\\\xff'],
    ]);
  });

  it('gives no bytes for damaged data, and no picture for one that is cut off', () => {
    expect(read(`{\\rtf1{\\pict 0g}{\\pict 012}{\\pict ${hex('cut')}`)).toEqual([
      [undefined, undefined],
      [undefined, undefined],
    ]);
  });

  it('ends, and never throws, on mutations of a sample', () => {
    const pieces = fc.constantFrom(
      '{',
      '}',
      '\\',
      '\\bin',
      '\\bin9999999999 ',
      '\\bin-5 ',
      '\\pict',
      '\\shp',
      '\\sn',
      "\\'",
      '\0',
      '€',
      '{'.repeat(5000),
      '',
    );
    const mutations = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(40), pieces), {
      minLength: 1,
      maxLength: 6,
    });
    fc.assert(
      fc.property(mutations, (all) => {
        const text = all.reduce(
          (mutated, [at, cut, piece]) => mutated.slice(0, at) + piece + mutated.slice(at + cut),
          sample,
        );
        const bytes = rtfPictures(text).reduce(
          (sum, picture) => sum + (picture.bytes()?.length ?? 0),
          0,
        );
        expect(bytes).toBeLessThanOrEqual(text.length);
      }),
      { seed: 7, numRuns: 2000 },
    );
  });
});
