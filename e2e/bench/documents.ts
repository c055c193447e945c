import { dataAddress, noisePng } from '../support/png';

const repeat = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join('');

const formatChanges = (count: number) =>
  `<p>${repeat(count / 2, (index) => `word ${index} <strong>bold</strong> `)}end</p>`;

/** HTML of each kind, by its size. */
export const documents = {
  images: (count: number) =>
    repeat(
      count,
      (index) =>
        `<p>Figure ${index}</p><p><img src="${dataAddress(noisePng(`${index}`, 580))}"></p>`,
    ),
  paragraphs: (count: number) =>
    repeat(
      count,
      (index) =>
        `<p>Paragraph ${index} has <strong>bold</strong>, <em>italic</em> and <a href="https://example.org/${index}">linked</a> words.</p>`,
    ),
  'paragraphs with classes': (count: number) =>
    repeat(
      count,
      (index) =>
        `<p class="text text-${index % 7}">Paragraph ${index} has <span class="term">bold</span>, <span class="aside">italic</span> and <a class="link" href="https://example.org/${index}">linked</a> words.</p>`,
    ),
  'paragraphs from Word': (count: number) =>
    `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><style>p.MsoNormal {margin:0cm; font-size:11.0pt; font-family:Calibri;}</style></head><body>${repeat(
      count,
      (index) =>
        `<p class=MsoNormal><span lang=EN-GB style='mso-ansi-language:EN-GB'>Paragraph ${index} has <b style='mso-bidi-font-weight:normal'>bold</b>, ` +
        `<i style='mso-bidi-font-style:normal'>italic</i> and <a href="https://example.org/${index}">linked</a> words.<o:p></o:p></span></p>\r\n`,
    )}</body></html>`,
  'formats in a line': formatChanges,
  'formats in five lines': (count: number) => repeat(5, () => formatChanges(count / 5)),
  'linked lines': (count: number) =>
    repeat(count, (index) => `<p id="i${index}"><a href="#i${index}">l</a></p>`),
  'lines in a paragraph': (count: number) =>
    `<p>${repeat(count, (index) => `Line ${index}<br>`)}</p>`,
  'columns in one cell': (count: number) =>
    `<p>Before</p><table><tr><td colspan="${count}">Wide</td></tr></table>`,
  items: (count: number) => `<ol>${repeat(count, (index) => `<li>Item ${index}</li>`)}</ol>`,
  rows: (count: number) =>
    `<table>${repeat(count, (row) => `<tr>${`<td data-row="row-${row}">Cell ${row}</td>`.repeat(8)}</tr>`)}</table>`,
  containers: (count: number) =>
    repeat(
      count,
      (index) =>
        `<blockquote><p>Quote ${index}</p><ol start="5"><li><p>One</p><p>Two</p></li></ol></blockquote><table><tr><td colspan="2"><p>A</p><p>B</p></td></tr><tr><td>C</td><td>D</td></tr></table>`,
    ),
};
