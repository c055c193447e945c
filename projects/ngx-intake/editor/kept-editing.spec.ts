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
    ['goes on below a summary', '<details><summary>a|</summary><p>b</p></details>', 'Enter x', '<details><summary>a</summary><p>x</p><p>b</p></details>'],
    ['moves the rest of a legend below it', '<fieldset><legend>a|b</legend></fieldset>', 'Enter x', '<fieldset><legend>a</legend><p>xb</p></fieldset>'],
    ['goes on below a heading in a summary', '<details><summary><h3>a|</h3></summary></details>', 'Enter x', '<details><summary><h3>a</h3></summary><p>x</p></details>'],
    ['adds a paragraph above from the start of a summary', '<details><summary>|a</summary></details>', 'Enter x', '<p><br></p><details><summary>xa</summary></details>'],
    ['starts a term after a description, and the reverse', '<dl><dt>a</dt><dd style="color:red">b|</dd></dl>', 'Enter x Enter y', '<dl><dt>a</dt><dd style="color:red">b</dd><dt>x</dt><dd>y</dd></dl>'],
    ['splits a description in two', '<dl><dt>a</dt><dd id="i" class="c">b|c</dd></dl>', 'Enter x', '<dl><dt>a</dt><dd id="i" class="c">b</dd><dd class="c">xc</dd></dl>'],
    ['leaves a description list from an empty last entry', '<dl><dt>a</dt><dd>b|</dd></dl>', 'Enter Enter x', '<dl><dt>a</dt><dd>b</dd></dl><p>x</p>'],
    ['stays in a description list on an empty entry in its middle', '<dl><dd>a|</dd><dt>b</dt></dl>', 'Enter Enter x', '<dl><dd>a</dd><dt><br></dt><dd>x</dd><dt>b</dt></dl>'],
    ['leaves a description list from its last paragraph', '<dl><dd><p>a|</p></dd></dl>', 'Enter x Enter Enter y', '<dl><dd><p>a</p><p>x</p></dd></dl><p>y</p>'],
    ['starts a term from the empty last paragraph of a description', '<dl><dd><p>a|</p></dd><dt>b</dt></dl>', 'Enter Enter x', '<dl><dd><p>a</p></dd><dt>x</dt><dt>b</dt></dl>'],
    ['gives a new term a group like the one before', '<dl><div class="g"><dt>a</dt><dd>b|</dd></div></dl>', 'Enter x Enter y Enter Enter z', '<dl><div class="g"><dt>a</dt><dd>b</dd></div><div class="g"><dt>x</dt><dd>y</dd></div></dl><p>z</p>'],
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

  // The steps are how the selection is taken, the letter after which it goes, and keys before the paste.
  // prettier-ignore
  const pastes: typeof cases = [
    ['no second callout', '<aside class="n"><p>[a]</p></aside><p>z</p>', 'copy a Enter', '<aside class="n"><p>a</p><p>a</p></aside><p>z</p>'],
    ['a wrapper of another kind', '<aside class="n"><p>[a]</p></aside><aside><p>z</p></aside>', 'copy z Enter', '<aside class="n"><p>a</p></aside><aside><p>z</p><aside class="n"><p>a</p></aside></aside>'],
    ['a description as a paragraph outside its list', '<aside class="n"><p>z</p></aside><dl><dt>a</dt><dd>[b]</dd></dl>', 'copy z Enter', '<aside class="n"><p>z</p><p>b</p></aside><dl><dt>a</dt><dd>b</dd></dl>'],
    ['the words of a description into an empty term', '<dl><dt>a</dt><dd>[b]</dd></dl>', 'copy b Enter', '<dl><dt>a</dt><dd>b</dd><dt>b</dt></dl>'],
    ['no second summary', '<details><summary>[a]</summary><p>z</p></details>', 'copy z Enter', '<details><summary>a</summary><p>z</p><p>a</p></details>'],
    ['a summary as a paragraph outside its details', '<details><summary>[a]</summary><p>b</p></details><p>z</p>', 'copy z Enter', '<details><summary>a</summary><p>b</p></details><p>z</p><p>a</p>'],
    ['whole details with their summary', '<details><summary>[a</summary><p>b]</p></details><p>z</p>', 'copy b Enter', '<details><summary>a</summary><p>b</p><details><summary>a</summary><p>b</p></details></details><p>z</p>'],
    ['entries in place of an empty one', '<dl><dt>[a</dt><dd>b]</dd></dl><p>z</p>', 'copy b Enter', '<dl><dt>a</dt><dd>b</dd><dt>a</dt><dd>b</dd></dl><p>z</p>'],
    ['entries after a description', '<dl><dt>[a</dt><dd>b]</dd></dl><p>z</p>', 'copy b', '<dl><dt>a</dt><dd>b</dd><dt>a</dt><dd>b</dd></dl><p>z</p>'],
    ['entries with a list of their own', '<dl><dt>[a</dt><dd>b]</dd><dt>c</dt></dl><p>z</p>', 'copy z Enter', '<dl><dt>a</dt><dd>b</dd><dt>c</dt></dl><p>z</p><dl><dt>a</dt><dd>b</dd></dl>'],
    ['moved entries at the end of their list', '<dl><dt>[a</dt><dd>b]</dd><dt>c</dt><dd>z</dd></dl>', 'cut z', '<dl><dt>c</dt><dd>z</dd><dt>a</dt><dd>b</dd></dl>'],
    ['a paragraph between entries as a description', '<p>[x</p><p>]z</p><dl><dt>a</dt><dd>b</dd></dl>', 'cut a', '<p>z</p><dl><dt>a</dt><dd><p>x</p></dd><dd>b</dd></dl>'],
    ['a paragraph after a description list', '<p>[x</p><p>]z</p><dl><dt>a</dt><dd>b</dd></dl>', 'cut b', '<p>z</p><dl><dt>a</dt><dd>b</dd></dl><p>x</p>'],
  ];
  for (const [what, before, steps, after] of pastes)
    it(`pastes ${what}`, () => {
      const [take, letter, ...keys] = steps.split(' ');
      showAt(editor, before);
      const copied = editor.fire(take as 'copy' | 'cut');
      editor.select(editor.quill.getText().indexOf(letter) + 1);
      keys.forEach(perform);
      editor.fire('paste', copied);
      expect(brief(editor.control.value)).toBe(after);
    });

  it('pastes a paragraph above details, and not above their summary', () => {
    showAt(editor, '<details><summary>a</summary></details><p>[x</p><p>]z</p>');
    const copied = editor.fire('cut');
    editor.select(0);
    editor.fire('paste', copied);
    expect(editor.control.value).toBe('<p>x</p><details><summary>a</summary></details><p>z</p>');
  });

  it('cuts the only line of a callout with its box, as it does that of a quote', () => {
    for (const tag of ['blockquote', 'aside']) {
      showAt(editor, `<p>a</p><${tag}><p>[b]</p></${tag}><p>c</p>`);
      editor.fire('cut');
      editor.type('x');
      expect(editor.control.value).toBe('<p>a</p><p>xc</p>');
    }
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
