import { nextTask } from './fixtures/editor.fixture';
import { openAt } from './fixtures/marked-html.fixture';

/** The value after some keys. `\n` is Enter, `\b` Backspace and `→` the right arrow. */
async function typed(html: string, keys: string) {
  const editor = await openAt(html);
  for (const key of keys) {
    if (key === '\n') editor.press('Enter');
    else if (key === '→') editor.press('ArrowRight');
    else if (key === '\b') editor.erase('Backspace');
    else editor.type(key);
    await nextTask();
  }
  return editor.control.value;
}

const large = (text: string) => `<span class="ql-size-large">${text}</span>`;
const link = (text: string, address = '/a') => `<a href="${address}">${text}</a>`;

describe('typing on', () => {
  const cases: Record<string, [html: string, keys: string, value: string]> = {
    'carries formats over Enter': [
      `<p>${large('a|')}</p>`,
      '\n\nb',
      `<p>${large('a')}</p><p><br></p><p>${large('b')}</p>`,
    ],
    'leaves a list by Enter with formats carried': [
      '<ul><li><em>a|</em></li></ul>',
      '\n\nb',
      '<ul><li><em>a</em></li></ul><p><em>b</em></p>',
    ],
    'takes a new line back with Backspace': ['<p><em>a|</em></p>', '\n\bb', '<p><em>ab</em></p>'],
    'ends a link at Enter': [`<p>${link('a|')}</p>`, '\nb', `<p>${link('a')}</p><p>b</p>`],
    'carries formats over a typing shortcut': [
      `<p>${large('#|')}</p>`,
      ' b',
      `<h1>${large('b')}</h1>`,
    ],
    'links all the words that replace those of a link': [
      `<p>the ${link('[guide]')} today</p>`,
      'user manx\bual',
      `<p>the ${link('user manual')} today</p>`,
    ],
    'links one word where the link ends its line': [
      `<p>${link('[guide]')}</p>`,
      'book now',
      `<p>${link('book')} now</p>`,
    ],
    'stops linking once the caret is moved': [
      `<p>${link('[guide]')}.</p>`,
      'ab→c',
      `<p>${link('ab')}c.</p>`,
    ],
    'does not extend a link that was not retyped': [
      `<p>${link('a|')}.</p>`,
      'b',
      `<p>${link('a')}b.</p>`,
    ],
    'adds a missing last letter to an address': [
      `<p>${link('www.example.co|', 'https://www.example.co')} now</p>`,
      'm,',
      `<p>${link('www.example.com', 'https://www.example.com')}, now</p>`,
    ],
    'changes the kind of an empty item': [
      '<ol><li>a<ol><li>|</li></ol></li></ol>',
      '- b',
      '<ol><li>a<ul><li>b</li></ul></li></ol>',
    ],
    'makes a paragraph of an emptied first line': ['<pre>a|</pre>', '\b\bb', '<p>b</p>'],
  };
  for (const [name, [html, keys, value]] of Object.entries(cases))
    it(name, async () => expect(await typed(html, keys)).toBe(value));
});
