import { TestBed } from '@angular/core/testing';
import { ClipboardService } from 'ngx-intake/editor';
import { brief, openEditor } from '../fixtures/editor.fixture';

const tasks = '<ul><li data-list="checked">a</li><li data-list="unchecked">b</li></ul>';
const looks = `<p class="ql-align-center">c</p><p class="ql-indent-2">d</p>${tasks}`;

async function copied(value: string, index?: number, length?: number) {
  const { fire, select, selectAll } = await openEditor(value);
  if (index === undefined) selectAll();
  else select(index, length);
  const data = fire('copy');
  return { ...TestBed.inject(ClipboardService).lastCopied()!, data };
}

describe('a copy, in another program', () => {
  it('shows alignment, indents and check boxes with no style sheet', async () => {
    const shadow = document.body
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' });
    shadow.innerHTML = (await copied(looks)).html;
    const [centred, indented] = [...shadow.querySelectorAll('p')].map((each) =>
      getComputedStyle(each),
    );
    expect([centred.textAlign, indented.marginLeft, shadow.textContent]).toEqual([
      'center',
      '96px',
      'cd☑ a☐ b',
    ]);
    shadow.host.remove();
  });

  for (const [value, text] of [
    [
      '<ol start="4" type="I"><li>a<ul><li>b<br>c</li></ul></li><li><p>d</p><p>e</p></li></ol>',
      'IV. a\n  • b\n    c\nV. d\n   e',
    ],
    ['<ol start="2"><li>a<ol class="intake-legal"><li>b</li></ol></li></ol>', '2. a\n  2.1 b'],
    [tasks, '☑ a\n☐ b'],
    [
      '<table><tr><td rowspan="2">a<td colspan="2">b<td>c<tr><td>d<td><ol><li>e<li>f</ol><td>g</table>',
      'a\tb\t\tc\n\td\t1. e 2. f\tg',
    ],
    ['<p>10<sup>3</sup></p>', '10³'],
  ]) {
    it(`reads ${JSON.stringify(text)} as text`, async () =>
      expect((await copied(value)).text.trimEnd()).toBe(text));
  }

  it('numbers items as the document does, and gives part of one no marker', async () => {
    const list = '<ol><li>one</li><li>two</li><li>six</li></ol><p>end</p>';
    const texts = [];
    for (const [index, length] of [
      [4, 7],
      [4, 2],
      [5, 2],
    ])
      texts.push((await copied(list, index, length)).text);
    expect(texts).toEqual(['2. two\n3. six', 'tw', 'wo']);
  });
});

describe('a copy, back in the app', () => {
  for (const tab of ['the same', 'another']) {
    it(`has nothing twice in ${tab} tab`, async () => {
      const { data } = await copied(looks);
      if (tab === 'another') TestBed.inject(ClipboardService).clear();
      const { paste, control, reasons } = await openEditor();
      await paste(data);
      expect([control.value, reasons()]).toEqual([looks, []]);
    });

    it(`has no markers as text in a list, in ${tab} tab`, async () => {
      const { data } = await copied('<ol><li>a</li><li>15. b</li></ol>');
      if (tab === 'another') TestBed.inject(ClipboardService).clear();
      const { paste, control, select, press } = await openEditor('<ul><li>x</li></ul>');
      select(0);
      press('v', { ctrlKey: true, shiftKey: true });
      await paste(data);
      expect(brief(control.value)).toBe('<ul><li>a</li><li>15. bx</li></ul>');
    });
  }
});
