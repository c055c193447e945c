import fc from 'fast-check';
import {
  conformLines,
  conformToSchema,
  decodePaths,
  serializeLines,
  standardSchema,
  toLines,
  type EditorOp,
  type Schema,
} from 'ngx-intake/private/document';
import { assertSame, documents, outlineOf, seeded } from '../../fixtures/documents.fixture';
import { openEditor } from '../../fixtures/editor.fixture';
import format1 from '../../fixtures/format-1.json';
import format2 from '../../fixtures/format-2.json';
import { readSource } from '../../sources/read-source';
import { schemaOf } from './quill-schema';

describe('the standard schema, which needs no Quill,', () => {
  let quills: Schema;
  beforeEach(async () => (quills = schemaOf((await openEditor()).quill)));

  const write = (ops: readonly EditorOp[], schema: Schema, inline = false) =>
    serializeLines(decodePaths(toLines(conformToSchema(ops, schema).ops, schema.isBlockEmbed)), {
      schema,
      inline,
    });
  const read = (html: string, schema: Schema) =>
    outlineOf(conformLines(readSource(html, { schema }).lines, schema).ops);

  it("writes and reads any document as an editor's schema does", () => {
    const property = fc.property(documents, fc.boolean(), (ops, inline) => {
      const html = write(ops, quills, inline);
      assertSame(write(ops, standardSchema, inline), html);
      assertSame(read(html, standardSchema), read(html, quills));
    });
    expect(() => fc.assert(property, { ...seeded, includeErrorInReport: true })).not.toThrow();
  });

  it('opens the stored values of every format', () => {
    for (const [name, { html, delta }] of Object.entries<any>({ ...format1, ...format2 }))
      expect(read(html, standardSchema)).withContext(name).toEqual(outlineOf(delta.ops));
  });

  it("refuses what an editor's schema refuses", () => {
    const values = {
      link: [
        'javascript:a()',
        ' java\nscript:a()',
        'data:text/html,a',
        'ftp://example.org',
        'tel:1',
        '#a',
      ],
      color: ['red; position: fixed', 'url(/a.png)', '#F00', 'rgb(1,2,300)', 'rgba(1, 2, 3, 0.5)'],
      size: ['12px', 'huge'],
      constructor: [true],
    };
    for (const [name, given] of Object.entries<unknown[]>(values))
      for (const value of given) {
        const ops = [{ insert: 'a', attributes: { [name]: value } }, { insert: '\n' }];
        expect(write(ops, standardSchema))
          .withContext(`${name}: ${value}`)
          .toBe(write(ops, quills));
      }
  });
});
