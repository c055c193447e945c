import fc from 'fast-check';
import { Delta } from 'quill';
import { assertSame, seeded } from '../fixtures/documents.fixture';
import { compactChange, type ChangeOp } from './diff-lines';

describe('a compact change', () => {
  it("is what Quill's Delta would have collected", () => {
    const attributes = fc.constantFrom(undefined, {}, { bold: true }, { bold: null });
    const op = fc.oneof(
      fc.record({ insert: fc.constantFrom('', 'a', '\n', { image: 'b' }), attributes }),
      fc.record({ retain: fc.nat(2), attributes }),
      fc.record({ delete: fc.nat(2) }),
    );
    const property = fc.property(fc.array<ChangeOp>(op), (ops) => {
      const delta = new Delta();
      for (const { insert, retain, delete: length, attributes } of ops)
        delta
          .insert(insert ?? '', attributes)
          .retain(retain ?? 0, attributes)
          .delete(length ?? 0);
      assertSame(compactChange(ops), delta.ops);
    });
    expect(() => fc.assert(property, { ...seeded, numRuns: 500 })).not.toThrow();
  });
});
