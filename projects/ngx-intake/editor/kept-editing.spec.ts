import fc from 'fast-check';
import { editTable, insertRow } from './editing/table-commands';
import { assertSame, seeded } from './fixtures/documents.fixture';
import { brief, openEditor, type TestEditor } from './fixtures/editor.fixture';
import { generatedMarkup } from './fixtures/kept-documents.fixture';
import { openAt, showAt } from './fixtures/marked-html.fixture';
import { builtInCommands, type CommandName } from './quill/commands/built-in-commands';
import { runCommand } from './quill/commands/run-command';
import { runAtSelection } from './quill/input/run-at-selection';

describe('editing in kept markup', () => {
  let editor: TestEditor;
  beforeEach(async () => (editor = await openEditor(null, { keepMarkup: true })));

  /** A step is a key, a command, or else text to type. */
  function perform(step: string) {
    if (step === 'Enter') editor.press(step);
    else if (step === 'Backspace' || step === 'Delete') editor.erase(step);
    else if (step in builtInCommands)
      runAtSelection(editor.quill, builtInCommands[step as CommandName]);
    else editor.type(step);
  }

  const svg = '<svg width="9" height="9"></svg>';
  // prettier-ignore
  const cases: [what: string, before: string, steps: string, after: string][] = [
    ['types in an element', '<p class="a"><mark>b|c</mark></p>', 'x', '<p class="a"><mark>bxc</mark></p>'],
    ['gives both halves the classes and styles, and one the id', '<p id="i" class="a" style="margin: 1px"><span id="j" class="s">b|c</span></p>', 'Enter', '<p id="i" class="a" style="margin: 1px"><span id="j" class="s">b</span></p><p class="a" style="margin: 1px"><span class="s">c</span></p>'],
    ['splits a line between its comments', '<!--a--><p>b|c</p><!--d-->', 'Enter', '<!--a--><p>b</p><p>c</p><!--d-->'],
    ['carries a font into a new line, and no id or date', '<p><span id="i" class="f"><time>a|</time></span></p>', 'Enter x', '<p><span id="i" class="f"><time>a</time></span></p><p><span class="f">x</span></p>'],
    ['starts a plain paragraph after a heading', '<h2 class="t">a|</h2>', 'Enter x', '<h2 class="t">a</h2><p>x</p>'],
    ['leaves an element from its last empty line', '<aside class="n"><p class="a">b|</p></aside>', 'Enter Enter x', '<aside class="n"><p class="a">b</p></aside><p>x</p>'],
    ['stays in an element on an empty line in its middle', '<aside><p>a|</p><p>b</p></aside>', 'Enter Enter x', '<aside><p>a</p><p><br></p><p>x</p><p>b</p></aside>'],
    ['joins into an element', '<aside><p>a</p></aside><p class="b">|c</p>', 'Backspace', '<aside><p>ac</p></aside>'],
    ['joins out of an element', '<p>a</p><aside><p>|b</p><p>c</p></aside>', 'Backspace', '<p>ab</p><aside><p>c</p></aside>'],
    ['keeps a heading when the empty line above it goes', '<p class="a"><br></p><h2>|b</h2>', 'Backspace', '<h2>b</h2>'],
    ['removes the last empty element', '<aside><p>a|</p></aside>', 'Backspace Backspace x', '<p>x</p>'],
    ['makes an item like the one before, without its id', '<ul id="l" class="u"><li id="i" class="a">b|</li></ul>', 'Enter x', '<ul id="l" class="u"><li id="i" class="a">b</li><li class="a">x</li></ul>'],
    ['gives the id of a split list to its first part', '<ul id="l" class="u"><li>a</li><li>b|</li><li>c</li></ul>', 'bulletList', '<ul id="l" class="u"><li>a</li></ul><p>b</p><ul class="u"><li>c</li></ul>'],
    ['adds a first item to a list', '<p>a|</p><ul class="u"><li>b</li></ul>', 'bulletList', '<ul class="u"><li>a</li><li>b</li></ul>'],
    ['makes a plain sub-list', '<ul class="u"><li>a</li><li>b|</li></ul>', 'indent', '<ul class="u"><li>a<ul><li>b</li></ul></li></ul>'],
    ['lifts a sub-item into the list above', '<ul class="u"><li>a<ul class="v"><li>b|</li></ul></li><li>c</li></ul>', 'outdent', '<ul class="u"><li>a</li><li>b</li><li>c</li></ul>'],
    ['makes a list inside an element', '<section><p>a|</p><p>b</p></section>', 'orderedList', '<section><ol><li>a</li></ol><p>b</p></section>'],
    ['makes a heading with the classes of its line', '<p class="a">b|</p>', 'heading2', '<h2 class="a">b</h2>'],
    ['quotes a line inside its element', '<div class="w"><p>a</p><p>b|</p><p>c</p></div>', 'blockquote', '<div class="w"><p>a</p><blockquote>b</blockquote><p>c</p></div>'],
    ['clears inline markup and styles', '<p class="a" style="margin: 1px">[<mark>b</mark><span style="font-size: 9px">c</span>]<kbd>d</kbd></p>', 'clean', '<p class="a">bc<kbd>d</kbd></p>'],
    ['deletes an object as one character', `<p>a${svg}|b</p>`, 'Backspace', '<p>ab</p>'],
    ['types in highlighted code', '<pre><code class="language-js"><span class="k">a|b</span></code></pre>', 'x', '<pre><code class="language-js"><span class="k">axb</span></code></pre>'],
  ];
  for (const [what, before, steps, after] of cases)
    it(what, () => {
      showAt(editor, before);
      steps.split(' ').forEach(perform);
      expect(brief(editor.control.value)).toBe(after);
    });

  it('adds a row to the element of the rows around it', () => {
    showAt(editor, '<table class="t"><tbody class="b"><tr><td>a|</td></tr></tbody></table>');
    runCommand(editor.quill, editor.quill.getSelection()!, (state) =>
      editTable(state, insertRow('above')),
    );
    expect(editor.control.value).toBe(
      '<table class="t"><tbody class="b"><tr><td></td></tr><tr><td>a</td></tr></tbody></table>',
    );
  });

  it('moves a paragraph within its wrapper, and brings no second wrapper', () => {
    showAt(editor, '<div class="w"><p class="a">[b</p><p>]c</p><p>d</p></div>');
    const copied = editor.fire('cut');
    editor.select(editor.quill.getLength() - 1);
    editor.fire('paste', copied);
    expect(editor.control.value).toBe('<div class="w"><p>c</p><p>d</p><p class="a">b</p></div>');
  });

  it('leaves an id with the original, also if the copy is pasted before it', () => {
    showAt(editor, '<p>a</p><aside id="i"><p>[<mark id="j">b</mark></p></aside><p>]c</p>');
    const copied = editor.fire('copy');
    editor.select(0);
    editor.fire('paste', copied);
    expect(editor.control.value).toBe(
      '<aside><p><mark>b</mark></p></aside><p>a</p><aside id="i"><p><mark id="j">b</mark></p></aside><p>c</p>',
    );
  });

  it("pastes the app's own copy under the rules of the editor that receives it", async () => {
    showAt(editor, '<p>[<mark class="a b">c</mark><kbd>d</kbd>]e</p>');
    const copied = editor.fire('copy');
    for (const [keepMarkup, value] of [
      [true, '<p><mark class="a b">c</mark><kbd>d</kbd></p>'],
      [{ elements: ['mark'], classes: ['a'] }, '<p><mark class="a">c</mark>d</p>'],
      [false, '<p>cd</p>'],
    ] as const) {
      const other = await openEditor(null, { keepMarkup });
      other.select(0);
      await other.paste(copied);
      expect([other.control.value, other.reasons()]).toEqual([value, []]);
    }
  });

  it('cleans a paste from outside as before', async () => {
    const other = await openAt('<p>|</p>', { keepMarkup: true, policy: 'formatted' });
    await other.paste({
      html: `<aside class="n"><p class="a"><b class="c">d</b><span class="intake-kept" data-inline-markup='[{"tag":"kbd"}]'>e</span></p></aside>`,
    });
    expect(other.control.value).toBe('<p><strong>d</strong>e</p>');
  });

  it('has the markup in the value during a composition', () => {
    showAt(editor, `<p><mark class="a" data-x="1">b|</mark>${svg}</p>`);
    const { root } = editor.quill;
    root.dispatchEvent(new CompositionEvent('compositionstart'));
    (root.querySelector('mark')!.firstChild as Text).appendData('か');
    root.dispatchEvent(new InputEvent('input', { isComposing: true }));
    expect(editor.control.value).toBe(`<p><mark class="a" data-x="1">bか</mark>${svg}</p>`);
    root.dispatchEvent(new CompositionEvent('compositionend'));
  });

  it('never doubles an id or a comment, and undoes every edit', () => {
    const steps = fc.constantFrom(
      ...['Enter', 'Enter', 'Backspace', 'Delete', 'paste', 'paste', 'bulletList', 'orderedList'],
      ...['indent', 'outdent', 'heading2', 'blockquote', 'codeBlock', 'rule', 'bold', 'clean'],
    );
    const edits = fc.array(fc.tuple(steps, fc.nat(), fc.nat(8), fc.nat()), {
      minLength: 3,
      maxLength: 4,
    });
    const comments = () => (editor.control.value ?? '').split('<!--').length;
    const property = fc.property(generatedMarkup, edits, (html, all) => {
      const { control, quill, select, fire } = editor;
      control.reset(html);
      quill.setContents(quill.getContents(), 'user');
      quill.history.clear();
      const before = control.value;
      for (const [step, from, length, to] of all) {
        const [index, count] = [from % quill.getLength(), comments()];
        select(index, Math.min(length, quill.getLength() - 1 - index));
        if (step === 'paste') {
          const copied = fire('copy');
          select(to % quill.getLength());
          fire('paste', copied);
        } else {
          perform(step);
          assertSame([step, Math.max(comments(), count)], [step, count]);
        }
        const ids = (control.value ?? '').match(/ id="[^"]*"/g) ?? [];
        assertSame([step, ids], [step, [...new Set(ids)]]);
      }
      while (quill.history.stack.undo.length) quill.history.undo();
      assertSame(control.value, before);
    });
    expect(() =>
      fc.assert(property, { ...seeded, numRuns: 100, includeErrorInReport: true }),
    ).not.toThrow();
  });
});
