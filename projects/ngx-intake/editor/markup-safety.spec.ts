import fc from 'fast-check';
import { seeded } from './fixtures/documents.fixture';
import { openEditor } from './fixtures/editor.fixture';
import {
  anyAttributes,
  anyRules,
  anyTag,
  hostileFragments,
  hostileHtml,
  unsafeIn,
  unsafeInHtml,
} from './fixtures/unsafe-markup.fixture';

const comments = fc.subarray([' note ', '--><script>1</script>', '>', '--!><form>'], {
  maxLength: 1,
});
const plainElement = fc.record({
  tag: fc.oneof(anyTag, fc.constantFrom('p onclick=1', 'span><script>1</script><span')),
  attrs: anyAttributes.map((attributes) => Object.fromEntries(attributes)),
  before: comments,
  after: comments,
});
const plainElements = fc.array(plainElement, { maxLength: 2 });
const markup = fc
  .tuple(plainElement, plainElement, plainElements, plainElements)
  .map(([own, outer, inner, lastBreak]) => JSON.stringify({ ...own, outer, inner, lastBreak }));
const stack = plainElements.map((elements) => JSON.stringify(elements));

const within = fc
  .constantFrom([], ['element'], ['quote'], ['item'], ['figure'], ['table', 'row', 'cell'])
  .chain((boxes) =>
    fc.tuple(
      ...boxes.map((box) => markup.map((value) => ({ box, id: 1, list: 'bullet', markup: value }))),
    ),
  );
const objectHtml = fc
  .tuple(fc.constantFrom('', '<svg>', '<math>', '<video>', '<x-card>'), hostileHtml)
  .map((parts) => parts.join(''));
const inline = fc.record({
  insert: fc.oneof(
    fc.constantFrom('word', { image: '/a.png' }, { 'line-break': true }),
    fc.record({ 'inline-object': objectHtml }),
  ),
  attributes: fc.record(
    { inlineMarkup: stack, imageMarkup: markup, link: fc.constant('/page') },
    { requiredKeys: ['inlineMarkup'] },
  ),
});
const lineEnd = fc.record({
  insert: fc.oneof(
    fc.constantFrom('\n', '\n', { divider: true }),
    fc.record({ 'block-object': objectHtml }),
  ),
  attributes: fc.record(
    { lineMarkup: markup, within, 'code-block': fc.constantFrom(undefined, undefined, 'plain') },
    { requiredKeys: ['lineMarkup', 'within'] },
  ),
});
const hostileDelta = fc
  .array(fc.tuple(inline, inline, lineEnd), { minLength: 1, maxLength: 3 })
  .map((lines) => ({ ops: lines.flat() }));

describe('hostile markup', () => {
  beforeEach(() => spyOn(console, 'warn'));

  it('is found by the judge of these tests', () => {
    for (const html of [
      hostileFragments[0],
      '<a href=" jav\tascript:1">a</a>',
      '<p style="top: url(java\\73 cript:1)">a</p>',
      '<p>a</p><style></style>',
    ])
      expect(unsafeInHtml(html)).withContext(html).not.toEqual([]);
  });

  for (const [source, values] of Object.entries({ HTML: hostileHtml, 'a delta': hostileDelta })) {
    it(`from ${source} is in neither the page nor the value, whatever the rules`, async () => {
      const someValues = fc.array<unknown>(values, { minLength: 1, maxLength: 20, size: 'max' });
      let keptSome = false;
      const property = fc.asyncProperty(anyRules, someValues, async (keepMarkup, given) => {
        const { control, quill, fixture, reasons } = await openEditor(null, { keepMarkup });
        const found = given.flatMap((value) => {
          control.setValue(value);
          quill.insertText(0, 'x', 'user');
          keptSome ||= control.value.includes('class="lead"');
          return [...unsafeIn(quill.root), ...unsafeInHtml(control.value)];
        });
        fixture.destroy();
        // An editor that had given up on the value would be safe too, and prove nothing.
        if (found.length || reasons().includes('value'))
          throw new Error(`Found ${found}, with the problems ${reasons()}`);
      });
      await expectAsync(
        fc.assert(property, { ...seeded, numRuns: 25, includeErrorInReport: true }),
      ).toBeResolved();
      expect(keptSome).toBeTrue();
    }, 60_000);
  }
});
