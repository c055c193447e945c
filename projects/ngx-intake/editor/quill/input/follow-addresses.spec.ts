import { nextTask } from '../../fixtures/editor.fixture';
import { openAt } from '../../fixtures/marked-html.fixture';
import { openTools, pressOn } from '../../fixtures/tools.fixture';

const link = (address: string, text = address) => `<a href="${address}" rel="me">${text}</a>`;

describe('a link that shows its address', () => {
  // `<` is Backspace.
  const cases: Record<string, [given: string, keys: string, result: string]> = {
    'follows a mended typo': [
      link('https://exmple.org', 'https://ex|mple.org'),
      'a',
      link('https://example.org'),
    ],
    'follows a mended last letter': [
      `${link('https://a.con', 'https://a.con|')}.`,
      '<m/b, or',
      `${link('https://a.com/b')}, or.`,
    ],
    'follows through a state that is no address': [
      link('https://www.a.org/', 'www.a.org|'),
      '<<<<<b.net',
      link('https://www.b.net', 'www.b.net'),
    ],
    'keeps a scheme that the text leaves out': [
      link('http://a.org', 'a|.org'),
      'b',
      link('http://ab.org', 'ab.org'),
    ],
    'follows an e-mail address': [
      link('mailto:a@b.org', 'a|@b.org'),
      'n',
      link('mailto:an@b.org', 'an@b.org'),
    ],
    'follows a path': [link('/hlp', '/h|lp'), 'e', link('/help')],
    'keeps its address when it gets words for a text': [
      link('https://a.org', 'https://|a.org'),
      '<<<<<<<ome of ',
      link('https://a.org', 'home of a.org'),
    ],
    'does not take in what is typed after it but a letter': [
      link('https://a.org', 'https://a.org|'),
      ')x',
      `${link('https://a.org')})x`,
    ],
    'is the only kind that follows its text': [
      link('https://a.org', 'b|.org'),
      'c',
      link('https://a.org', 'bc.org'),
    ],
  };
  for (const [name, [given, keys, result]] of Object.entries(cases))
    it(`${name}, and is as it was after undo`, async () => {
      const { control, type, erase, quill } = await openAt(`<p>See ${given}</p>`);
      for (const key of keys) {
        if (key === '<') erase('Backspace');
        else type(key);
        await nextTask();
      }
      expect(control.value).toBe(`<p>See ${result}</p>`);
      while (quill.history.stack.undo.length) quill.history.undo();
      await nextTask();
      expect(control.value).toBe(`<p>See ${given.replace('|', '')}</p>`);
    });

  it('follows Replace all, within its undo step', async () => {
    const html = (host: string) =>
      `<p>${host} ${link(`https://${host}.org`)} ${link(`https://${host}.net`)}</p>`;
    const { harness, find, value, quill, settle } = await openTools(
      html('old').replace('old', '[old]'),
      { toolbar: [['find']] },
    );
    pressOn(quill.root, 'f', { ctrlKey: true });
    await settle();
    find<HTMLInputElement>('[aria-label="Replace with"]').value = 'newer';
    await harness.clickControl('Replace all');
    expect(value()).toBe(html('newer'));
    quill.history.undo();
    expect(value()).toBe(html('old'));
  });
});
