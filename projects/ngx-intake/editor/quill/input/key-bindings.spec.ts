import { brief, openEditor } from '../../fixtures/editor.fixture';
import { openAt, rows } from '../../fixtures/marked-html.fixture';

describe('Ctrl+Enter', () => {
  const done = (content: string) => `<li data-list="checked">${content}</li>`;
  const open = (content: string) => `<li data-list="unchecked">${content}</li>`;
  const cases: Record<string, [given: string, result: string]> = {
    'ticks a task': [open('a|') + open('b'), done('a') + open('b')],
    'unticks one': [done('|a') + done('b'), open('a') + done('b')],
    'ticks a task of several lines': [open('<p>a</p><p>b|</p>'), done('<p>a</p><p>b</p>')],
    'ticks the task around a table': [open(rows('a|')), done(rows('a'))],
    'ticks a sub-task alone': [open(`a<ul>${open('b|')}</ul>`), open(`a<ul>${done('b')}</ul>`)],
    'ticks all the selected tasks': [
      `${done('[a')}<li>b</li>${open('c')}${open(']d')}`,
      `${done('a')}<li>b</li>${done('c')}${open('d')}`,
    ],
  };
  for (const [name, [given, result]] of Object.entries(cases))
    it(`${name}, as one undo step that keeps the selection`, async () => {
      const { control, quill, ops, press } = await openAt(`<ul>${given}</ul>`);
      const [before, selection] = [ops(), quill.getSelection()];
      expect(press('Enter', { ctrlKey: true })).toBeTrue();
      expect(brief(control.value)).toBe(`<ul>${result}</ul>`);
      expect(quill.getSelection()).toEqual(selection);
      quill.history.undo();
      expect(ops()).toEqual(before);
    });

  it('changes nothing away from a task, and reaches the app', async () => {
    const { control, press, element } = await openAt('<ul><li>a|</li></ul>');
    const listener = jasmine.createSpy();
    element.addEventListener('keydown', listener);
    press('Enter', { ctrlKey: true, bubbles: true });
    expect([listener.calls.count(), control.pristine]).toEqual([1, true]);
  });
});

describe('the history', () => {
  async function stepsUndone(count: number, modules?: Record<string, unknown>) {
    const { quill, select, press } = await openEditor('<p>a</p>', { modules });
    for (let step = 0; step < count; step++) {
      quill.insertText(0, 'x', 'user');
      quill.history.cutoff();
    }
    select(0);
    for (let step = 0; step < count; step++) press('z', { ctrlKey: true });
    return count + 2 - quill.getLength();
  }

  it('goes back 1,000 steps', async () => expect(await stepsUndone(1000)).toBe(1000));

  it('does so beside other options of the app', async () =>
    expect(await stepsUndone(150, { history: { userOnly: true } })).toBe(150));

  it('is as long as the app says', async () =>
    expect(await stepsUndone(5, { history: { maxStack: 3 } })).toBe(3));

  it('redoes one step on Ctrl+Y', async () => {
    const { control, press } = await openAt('<p>a|</p>');
    for (const key of [']', ']', 'z', 'z', 'y']) press(key, { ctrlKey: true });
    expect(control.value).toBe('<p class="ql-indent-1">a</p>');
  });
});
