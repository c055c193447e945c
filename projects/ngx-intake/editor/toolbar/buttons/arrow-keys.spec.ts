import { moveAmong } from './arrow-keys';

describe('a key on a row of three buttons', () => {
  const cases: [from: number, key: KeyboardEventInit, to: number, dir?: string][] = [
    [0, { key: 'ArrowRight' }, 1],
    [2, { key: 'ArrowRight' }, 0],
    [0, { key: 'ArrowLeft' }, 2],
    [0, { key: 'ArrowLeft' }, 1, 'rtl'],
    [0, { key: 'ArrowRight' }, 2, 'rtl'],
    [1, { key: 'Home' }, 0],
    [1, { key: 'End' }, 2],
    [1, { key: 'ArrowDown' }, 1],
    // This is the browser's Back.
    [1, { key: 'ArrowLeft', altKey: true }, 1],
  ];
  for (const [from, key, to, dir = 'ltr'] of cases)
    it(`goes from ${from} to ${to} for ${JSON.stringify(key)} in ${dir}`, () => {
      const row = document.body.appendChild(Object.assign(document.createElement('div'), { dir }));
      const buttons = [0, 1, 2].map(() => row.appendChild(document.createElement('button')));
      const event = new KeyboardEvent('keydown', { ...key, cancelable: true });
      buttons[from].onkeydown = () => moveAmong(buttons, event);
      buttons[from].focus();
      buttons[from].dispatchEvent(event);
      const focused = buttons.indexOf(document.activeElement as HTMLButtonElement);
      row.remove();
      expect([focused, event.defaultPrevented]).toEqual([to, to !== from]);
    });
});
