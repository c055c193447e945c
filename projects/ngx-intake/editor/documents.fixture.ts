import fc from 'fast-check';
import { png } from './editor.fixture';
import { opOf, toOps, type Line } from './value/lines';

const words = fc
  .array(
    fc.constantFrom(
      'a',
      'word',
      ' ',
      ' ',
      '  ',
      '\t',
      '\u00a0',
      '<b>',
      '&amp;',
      '"',
      "'",
      'é',
      'e\u0301',
      '😀',
      'שלום',
      '-->',
    ),
    { minLength: 1, maxLength: 5 },
  )
  .map((parts) => parts.join(''));

const some = (formats: Record<string, unknown[]>) =>
  fc
    .subarray(Object.keys(formats), { maxLength: Math.min(3, Object.keys(formats).length) })
    .chain((names) =>
      fc.record(
        Object.fromEntries(names.map((name) => [name, fc.constantFrom(...formats[name])])),
        { noNullPrototype: true },
      ),
    );

export const inlineFormats = some({
  bold: [true],
  italic: [true],
  underline: [true],
  strike: [true],
  code: [true],
  script: ['sub', 'super'],
  link: ['https://example.org/?a=1&b="2"', '/relative', 'mailto:a@example.org'],
  color: ['#ff0000', 'green'],
  background: ['#ffff00'],
  size: ['large'],
  font: ['serif'],
});

const image = fc
  .tuple(
    fc.constantFrom(png('one'), png('two'), 'blob:null/0a1b', '/a.png?x=1&y=2'),
    some({ alt: [' a "b" --> c '], width: ['20'], link: ['https://example.org/'] }),
  )
  .map(([address, formats]) => opOf({ image: address }, formats));

const content = fc.array(
  fc.oneof(
    {
      weight: 5,
      arbitrary: fc.tuple(words, inlineFormats).map(([text, formats]) => opOf(text, formats)),
    },
    image,
  ),
  { maxLength: 4 },
);
const layout = some({ align: ['center', 'right'], direction: ['rtl'], indent: [1, 2, 8] });
const lineWith = (kind: fc.Arbitrary<object>) =>
  fc.tuple(content, layout, kind).map(([ops, a, b]): Line => ({ ops, formats: { ...a, ...b } }));

const blocks = fc.oneof(
  lineWith(fc.constantFrom({}, {}, { header: 1 }, { header: 6 }, { blockquote: true })).map(
    (line) => [line],
  ),
  fc.array(
    lineWith(
      fc.constantFrom('ordered', 'bullet', 'checked', 'unchecked').map((list) => ({ list })),
    ),
    { minLength: 1, maxLength: 4 },
  ),
  fc.array(
    fc
      .oneof(words, fc.constant(''))
      .map((text): Line => ({ ops: [opOf(text)], formats: { 'code-block': 'plain' } })),
    { minLength: 1, maxLength: 3 },
  ),
  fc.array(lineWith(fc.constant({ table: true })), { minLength: 4, maxLength: 4 }),
  some({ align: ['center'], width: ['300'] }).map((formats): Line[] => [
    { ops: [opOf({ video: 'http://127.0.0.1:1/?a=1&b="' }, formats)], formats: {}, isEmbed: true },
  ]),
);

/** Documents with every standard format, and with more than white space in them. */
export const documents = fc
  .array(blocks, { minLength: 1, maxLength: 5 })
  .map((all) =>
    toOps(
      all.flatMap((lines, block) =>
        lines.map((line, index) =>
          line.formats['table']
            ? { ...line, formats: { ...line.formats, table: `row-${block}-${index >> 1}` } }
            : line,
        ),
      ),
    ),
  )
  .filter((ops) => ops.some(({ insert }) => typeof insert !== 'string' || insert.trim()));

export const seeded = { seed: 20261221, numRuns: 60 };

/** Compares as JSON with sorted keys, and throws, so that fast-check can shrink a failure. */
export function assertSame(actual: unknown, expected: unknown) {
  const sorted = (_: string, value: any) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
  const [a, b] = [actual, expected].map((value) => JSON.stringify(value, sorted));
  if (a !== b) throw new Error(`\nGot      ${a}\nExpected ${b}`);
}
