import { brief, openEditor, type TestEditor } from '../fixtures/editor.fixture';
import { valueOfPaste, valueOfWrite } from '../fixtures/sources.fixture';

const body = '<tbody><tr><td>א</td><td>ב</td></tr></tbody>';
const plain = `<table>${body}</table>`;
const rightToLeft = `<table dir="rtl">${body}</table>`;

function startsOnTheRight({ quill }: TestEditor): boolean {
  const [first, second] = quill.root.querySelectorAll('td');
  return first.getBoundingClientRect().left > second.getBoundingClientRect().left;
}

describe('the direction of a table', () => {
  const nested = (attributes: string): string =>
    `<table dir="rtl"><tbody><tr><td>a</td><td><table${attributes}>${body}</table></td></tr></tbody></table>`;
  const cases: Record<string, [given: string, result: string]> = {
    'its attribute': [`<table dir=RTL>${body}</table>`, rightToLeft],
    'its style': [`<table dir=ltr style="direction:rtl">${body}</table>`, rightToLeft],
    'an element around it': [`<div dir=rtl><div>${plain}</div></div>`, rightToLeft],
    'the body': [`<html><body dir=rtl>${plain}</body></html>`, rightToLeft],
    'the text of an automatic element': [`<div dir=auto>${plain}</div>`, rightToLeft],
    'the nearest element that has one': [
      `<div dir=rtl><table dir=ltr>${body}</table></div>`,
      plain,
    ],
    'a table in a table': [nested(' dir=ltr'), nested(' dir="ltr"')],
    'the table, apart from a cell that has its own': [
      '<table dir=rtl><tr><td>א<td dir=LTR>-5</table>',
      rightToLeft.replace('<td>ב', '<td class="ql-direction-ltr">-5'),
    ],
  };
  for (const [name, [html, result]] of Object.entries(cases)) {
    it(`is read from ${name}, pasted or written`, async () => {
      expect(await valueOfPaste(html)).toBe(`${result}<p><br></p>`);
      expect(await valueOfWrite(html)).toBe(result);
      expect(await valueOfWrite(result)).toBe(result);
    });
  }

  it('is read from a style sheet', async () =>
    expect(
      await valueOfPaste(`<style>.t{direction:rtl}</style><table class=t>${body}</table>`),
    ).toBe(`${rightToLeft}<p><br></p>`));

  it('is not that of its cells, or of an outer item in a stored value', async () => {
    const cells = plain.replaceAll('<td>', '<td class="ql-direction-rtl">');
    expect(await valueOfWrite(cells)).toBe(cells);
    const item = `<ul><li style="direction: rtl;">a<ul><li><p>b</p>${plain}</li></ul></li></ul>`;
    expect(await valueOfWrite(item)).toContain(plain);
  });

  it('orders the columns in the editor, and is in the delta', async () => {
    const written = await openEditor(rightToLeft);
    expect(written.ops()[1].attributes!['within']).toEqual([{ box: 'table', direction: 'rtl' }]);
    const reopened = await openEditor({ ops: written.ops() }, { format: 'delta' });
    expect([written, reopened, await openEditor(plain)].map(startsOnTheRight)).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('outlasts a new first row and the loss of the first column', async () => {
    const { quill, control, select } = await openEditor(rightToLeft, { modules: { table: true } });
    const table = quill.getModule('table') as Record<string, () => void>;
    select(0);
    table['insertRowAbove']();
    select(0);
    table['deleteColumn']();
    expect(brief(control.value)).toBe(
      '<table dir="rtl"><tbody><tr><td></td></tr><tr><td>ב</td></tr></tbody></table>',
    );
  });
});
