import fc from 'fast-check';
import { seeded } from '../fixtures/documents.fixture';
import { isPlainMarkup } from './plain-markup';
import { parseUntrusted } from './sanitize';

describe('plain markup', () => {
  it('is what the editor writes', () => {
    const html =
      '<h2 class="ql-align-center">a &lt; b</h2><ol start="3"><li><a href="https://example.org/?a&amp;b" ' +
      'rel="noopener noreferrer" target="_blank">c</a><br><span style="color: rgb(1, 2, 3);">d</span></li></ol>' +
      '<table><tbody><tr><td data-row="row-1"><img src="data:image/png;base64,AAAA" alt=""></td></tr></tbody></table>';
    expect(isPlainMarkup(html)).toBeTrue();
  });

  it('is nothing that could run, or hide a tag', () => {
    const others = [
      '<p onclick="a()">',
      '<p title="a"onclick="a()">',
      '<p title="<" onclick="a()">',
      "<p title='a'>",
      '<a href="javascript:a()">',
      '<a href="&#106;avascript:a()">',
      '<img src="data:text/html,a">',
      '<img name="body">',
      '<script>',
      '<style>',
      '<svg>',
      '<iframe>',
      '<!-- a -->',
      '<p',
    ];
    expect(others.filter((html) => isPlainMarkup(`<p>a</p>${html}`))).toEqual([]);
  });

  it('comes to the same tree whether it is cleaned or not', () => {
    const words = (list: string) => fc.constantFrom(...list.split('|'));
    const value = fc
      .array(words('a| |\n|\u00a0|https:|#|data:|data:image/|javascript:|&amp;|&#32;|"|>|1'), {
        maxLength: 3,
      })
      .map((parts) => parts.join(''));
    const attribute = fc
      .tuple(words('href|src|class|style|alt|data-row|target|type|width|dir|id|onclick'), value)
      .map(([name, text]) => ` ${name}="${text}"`);
    const tag = fc
      .tuple(
        words('p|a|/a|img|q|table|td|col|pre|/p|figure|div|form|script'),
        fc.array(attribute, { maxLength: 2 }),
      )
      .map(([name, attributes]) => `<${name}${attributes.join('')}>`);
    const part = fc.oneof(tag.filter(isPlainMarkup), words('a| |&lt;|>|"'));
    const property = fc.property(fc.array(part, { minLength: 5 }), (parts) => {
      const html = parts.join('');
      return parseUntrusted(html).innerHTML === parseUntrusted(`${html}<!---->`).innerHTML;
    });
    expect(() => fc.assert(property, { ...seeded, numRuns: 500 })).not.toThrow();
  });

  it('is spared the walk of the cleaner', () => {
    const steps = spyOn(NodeIterator.prototype, 'nextNode').and.callThrough();
    expect(parseUntrusted('<p>a</p>'.repeat(100)).childElementCount).toBe(100);
    expect(steps.calls.count()).toBeLessThan(5);
  });
});
