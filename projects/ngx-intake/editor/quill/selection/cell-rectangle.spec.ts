import { brief, openEditor } from '../../fixtures/editor.fixture';
import { openAt, rows } from '../../fixtures/marked-html.fixture';

describe('a rectangle of cells', () => {
  const column = (format: (text: string) => string) =>
    rows(`a/ ${format('bb')}/ c`, `d/ ${format('ee')}/ f`);
  const selected = rows('a/ b[b/ c', 'd/ e]e/ f');
  const buttons: Record<string, (text: string) => string> = {
    Bold: (text) => `<strong>${text}</strong>`,
    'Heading 1': (text) => `<h1>${text}</h1>`,
    'Bulleted list': (text) => `<ul><li>${text}</li></ul>`,
  };
  for (const [label, format] of Object.entries(buttons))
    it(`alone gets ${label}, and loses it again`, async () => {
      const { control, click } = await openAt(selected);
      click(label);
      expect(brief(control.value)).toBe(column(format));
      click(label);
      expect(brief(control.value)).toBe(column((text) => text));
    });

  it('alone loses its formats', async () => {
    const { control, click } = await openAt(rows('<em>[a</em>/ <em>b</em>', '<em>c]</em>/ d'));
    click('Clear formatting');
    expect(brief(control.value)).toBe(rows('a/ <em>b</em>', 'c/ d'));
  });

  it('is highlighted in place of the text between its corners', async () => {
    const { quill, element, select } = await openEditor(column((text) => text));
    const painted = async () => {
      await new Promise((done) =>
        document.addEventListener('selectionchange', done, { once: true }),
      );
      await new Promise(requestAnimationFrame);
      return element.querySelector('.intake-selected-cells div')?.getBoundingClientRect();
    };
    const cells = [...quill.root.querySelectorAll('td')];
    const highlightOf = (cell: Element) => getComputedStyle(cell, '::selection').backgroundColor;
    select(3, 7);
    const frame = (await painted())!;
    const [first, last] = [cells[1], cells[4]].map((cell) => cell.getBoundingClientRect());
    expect([frame.left, frame.top, frame.right, frame.bottom].map(Math.round)).toEqual(
      [first.left, first.top, last.right, last.bottom].map(Math.round),
    );
    expect([quill.container.matches('.intake-has-rectangle'), highlightOf(cells[2])]).toEqual([
      true,
      'rgba(0, 0, 0, 0)',
    ]);
    select(3, 1);
    expect([await painted(), quill.container.matches('.intake-has-rectangle')]).toEqual([
      undefined,
      false,
    ]);
  });
});
