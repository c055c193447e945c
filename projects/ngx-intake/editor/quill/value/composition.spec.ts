import { brief, nextTask } from '../../fixtures/editor.fixture';
import { openAt, rows } from '../../fixtures/marked-html.fixture';

describe('the value during a composition', () => {
  for (const html of [
    '<p><br>two|</p>',
    '<p>one</p><p><br><br><strong>two|</strong><br>three<br><br></p>',
    '<ul><li><br>two|</li></ul>',
    rows('<br>two|/ b'),
  ])
    it(`has all of ${html}`, async () => {
      const { quill, control } = await openAt(html);
      quill.root.dispatchEvent(new CompositionEvent('compositionstart'));
      (getSelection()!.anchorNode as Text).appendData('x');
      quill.root.dispatchEvent(new InputEvent('input', { isComposing: true }));
      expect(brief(control.value)).toBe(html.replace('|', 'x'));
      quill.root.dispatchEvent(new CompositionEvent('compositionend'));
      await nextTask();
      expect(brief(control.value)).toBe(html.replace('|', 'x'));
    });
});
