import { brief, nextTask } from '../../fixtures/editor.fixture';
import { openAt } from '../../fixtures/marked-html.fixture';

describe("the browser's own formatting", () => {
  const html = '<p>keep [these] words</p>';
  const results: [inputType: string, data: string | null, result: string][] = [
    ['formatBold', null, '<p>keep <strong>these</strong> words</p>'],
    ['formatSuperscript', null, '<p>keep <sup>these</sup> words</p>'],
    ['formatJustifyCenter', null, '<p class="ql-align-center">keep these words</p>'],
    ['formatFontColor', 'red', '<p>keep <span style="color: red;">these</span> words</p>'],
    ['formatSetBlockTextDirection', 'rtl', '<p class="ql-direction-rtl">keep these words</p>'],
    ['insertOrderedList', null, '<ol><li>keep these words</li></ol>'],
    ['insertLink', '/a', '<p>keep <a href="/a">these</a> words</p>'],
  ];
  for (const [inputType, data, result] of results)
    it(`runs the editor's command for ${inputType}, if its format is allowed`, async () => {
      const values = [];
      for (const formats of [undefined, ['italic']]) {
        const { quill, control } = await openAt(html, { formats });
        const event = new InputEvent('beforeinput', { inputType, data, cancelable: true });
        // Chromium's constructor takes only the types that it sends itself.
        Object.defineProperty(event, 'inputType', { value: inputType });
        expect(quill.root.dispatchEvent(event)).toBeFalse();
        values.push(brief(control.value));
      }
      expect(values).toEqual([result, '<p>keep these words</p>']);
    });

  // These send no event that could be cancelled.
  const commands = [
    ['bold'],
    ['strikeThrough'],
    ['foreColor', 'red'],
    ['createLink', '/a'],
    ['formatBlock', 'h1'],
    ['insertUnorderedList'],
    ['insertOrderedList'],
    ['indent'],
  ];
  for (const [command, value] of commands)
    for (const given of [
      '<p>keep [these] words</p><p>two</p>',
      '<p>ke[ep <em>these</em> words</p><p>t]wo</p>',
    ])
      it(`keeps the text of ${given} through ${command}, which is not allowed`, async () => {
        const { quill, control } = await openAt(given, { formats: ['italic'] });
        document.execCommand(command, false, value);
        await nextTask();
        const plain = given.replace(/[[\]]/g, '');
        expect([control.value, quill.root.innerHTML]).toEqual([plain, plain]);
      });
});
