import { hasAllOf } from './losses';
import type { EditorOp } from './lines';

describe('the quick check that nothing was lost', () => {
  const root = new DOMParser().parseFromString('<p>a b</p>\n<p>c&nbsp;<img></p>', 'text/html').body;
  const image = { insert: { image: 'a.png' } };
  const check = (text: string, ...more: EditorOp[]) =>
    hasAllOf([{ ops: [{ insert: text }, ...more], formats: {} }], root);

  it('passes the same words and pictures, whatever the spaces', () => {
    expect(check('ab c', image)).toBeTrue();
  });

  it('fails for a missing or another letter, and for a missing picture', () => {
    expect([
      check('a c', image),
      check('a b', image),
      check('a b d', image),
      check('a b c'),
    ]).toEqual([false, false, false, false]);
  });
});
