import { pre } from '../../fixtures/marked-html.fixture';
import { openTools } from '../../fixtures/tools.fixture';

describe('the Bold button', () => {
  const long = 'word '.repeat(2000);
  const cases: Record<string, [html: string, isPressed: boolean]> = {
    'a long selection that only begins in bold': [`<p><b>[${long}</b></p><p>a]</p>`, false],
    'a long selection that is all bold': [`<p><b>[${long}</b></p><p><b>a]</b></p>`, true],
    'bold text round what cannot be bold': [
      `<p><b>[a</b></p><p><br></p><hr>${pre('b')}<p><b>c]</b></p>`,
      true,
    ],
  };
  for (const [name, [html, isPressed]] of Object.entries(cases))
    it(`is ${isPressed ? '' : 'not '}pressed on ${name}, and acts accordingly`, async () => {
      const { find, click, quill } = await openTools(html);
      expect(find('[aria-label=Bold]').ariaPressed).toBe(`${isPressed}`);
      click('Bold');
      expect(quill.root.querySelectorAll('strong').length).toBe(isPressed ? 0 : 2);
    });
});
