import { valueOfPaste, valueOfWrite } from '../fixtures/sources.fixture';

const rows = (...given: string[][]): string =>
  given.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('');
const table = (...given: string[][]): string => `<table><tbody>${rows(...given)}</tbody></table>`;
const blank = '<p><br></p>';

describe('the hidden parts of a table', () => {
  const cases: Record<string, [given: string, result: string]> = {
    'an invisible cell keeps its place': [
      '<table><tr><td>Debit<td>Credit<tr><td style="visibility:hidden;background:red"><b>0</b><td>40</table>',
      table(['Debit', 'Credit'], ['', '40']),
    ],
    'a collapsed cell keeps its place and its span': [
      '<table><tr><td>a<td>b<td>c<tr><td colspan=2 style="VISIBILITY: Collapse">x<td>d</table>',
      table(['a', 'b', 'c'], ['', 'd']).replace('<td></td>', '<td colspan="2"></td>'),
    ],
    'what makes itself visible again is kept': [
      '<table><tr><td>a<td>b<tr style="visibility:hidden"><td>x<td>y<p>z<i style="visibility:visible">c</i></table>',
      table(['a', 'b'], ['', '<em>c</em>']),
    ],
    'a cell with no box takes no place': [
      '<table><tr><td hidden>x<td>a<td>b<tr><td style="display:none">y<td>c<td>d</table>',
      table(['a', 'b'], ['c', 'd']),
    ],
    'hidden groups of rows and a hidden caption are left out': [
      `<table><caption hidden>w</caption><thead style="visibility:collapse">${rows(['x', 'x'])}<tbody>${rows(['a', 'b'])}<tbody hidden>${rows(['y', 'y'])}<tfoot style="display:none">${rows(['z', 'z'])}</table>`,
      table(['a', 'b']),
    ],
    'a collapsed row shortens the cell that spans it': [
      '<table><tr><td rowspan=2>a<td>b<tr style="visibility:collapse"><td>x<tr><td>c<td>d</table>',
      table(['a', 'b'], ['c', 'd']),
    ],
    'an invisible row stays if one of its cells reaches into the next': [
      '<table><tr><td>a<td>b<tr style="visibility:hidden"><td rowspan=2>x<td>y<tr><td>c</table>',
      table(['a', 'b'], ['', ''], ['c']).replace('<td></td>', '<td rowspan="2"></td>'),
    ],
    'a collapsed column is left out, with its width': [
      '<table><col width=10><col width=20 style="visibility:collapse"><col width=30><tr><td rowspan=2>a<td>x<td>b<tr><td>y<td>c<tr><td colspan=2>d<td>e</table>',
      table(['a', 'b'], ['c'], ['d', 'e'])
        .replace('<td>a', '<td rowspan="2">a')
        .replace(
          '<tbody>',
          '<colgroup><col style="width: 10px;"><col style="width: 30px;"></colgroup><tbody>',
        ),
    ],
    'a collapsed group of columns is left out': [
      `<table><colgroup style="visibility:collapse"><col span=2></colgroup>${rows(['x', 'y', 'a', 'b'])}</table>`,
      table(['a', 'b']),
    ],
    'a column stays if a browser shows its cells': [
      `<table><col style="display:none"><col style="visibility:hidden">${rows(['a', 'b'])}</table>`,
      table(['a', 'b']),
    ],
    'a column that Excel hides is left out': [
      '<table><col><col style="display:none;mso-width-source:userset"><col><tr><td>a<td>x<td>b<tr><td>c<td style="display:none">y<td>d</table>',
      table(['a', 'b'], ['c', 'd']),
    ],
  };
  for (const [name, [html, result]] of Object.entries(cases)) {
    it(`${name}, pasted or written`, async () => {
      expect(await valueOfPaste(html)).toBe(result + blank);
      expect(await valueOfWrite(html)).toBe(result);
    });
  }

  it('are found by a style sheet', async () => {
    const html = '<style>.nil{visibility:hidden}</style><table><tr><td class=nil>0<td>a</table>';
    expect(await valueOfPaste(html)).toBe(table(['', 'a']) + blank);
  });

  it('stay hidden when a layout table is unwrapped', async () => {
    const html = `<table role=presentation><tr hidden><td>x<tr><td>a<tbody hidden><tr><td>y</table><table hidden><tr><td>z</table>`;
    expect(await valueOfPaste(html)).toBe('<p>a</p>');
  });
});
