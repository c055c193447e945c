// Real clipboard captures are other people's test data, so they stay outside the project.
// Each folder has `input.html`, perhaps `input.rtf`, and an `expected.json` with the keys of `found`.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import type { Browser } from '../support/browser';
import { inEachEngine } from '../support/suite';
import { editorApp, open, state } from './page';

const root = process.env['CAPTURES'] ?? '../shared/captures';
const read = (...path: string[]) =>
  existsSync(join(root, ...path)) ? readFileSync(join(root, ...path), 'utf8') : '';

function found(absent?: string) {
  const quill = editorPage.quill('a');
  const all = (selector: string, within: Element = quill.root) => [
    ...within.querySelectorAll<HTMLElement>(selector),
  ];
  const words = (element: HTMLElement) => element.innerText.replace(/\s+/g, ' ').trim();
  return {
    images: all('img[src^="data:"]').map((image) => image.getAttribute('src')!.split(',')[1]),
    list: all('li').map((item) => [
      Number(/indent-(\d)/.exec(item.className)?.[1] ?? 0),
      item.dataset['list'] === 'ordered' ? 'ol' : 'ul',
      words(item),
    ]),
    rows: all('tr')
      .map((row) => all('td', row).map(words).filter(Boolean))
      .filter((row) => row.length),
    lines: quill
      .getText()
      .replace(/^\n+|\n+$/g, '')
      .split('\n'),
    absent: absent && !all(absent).length ? absent : 'present',
  };
}

/** Browsers change or drop RTF that a page writes, so a capture is handed over as it was received. */
async function paste(browser: Browser, folder: string) {
  const picture = join(root, folder, 'input.png');
  await browser.run(
    (flavours: Record<string, string>, bytes: number[]) => {
      const clipboardData = {
        types: Object.keys(flavours),
        files: bytes.length ? [new File([new Uint8Array(bytes)], 'image.png')] : [],
        getData: (type: string) => flavours[type],
      };
      editorPage
        .quill('a')
        .root.dispatchEvent(
          Object.assign(new Event('paste', { cancelable: true }), { clipboardData }),
        );
    },
    {
      'text/html': read(folder, 'input.html'),
      'text/rtf': read(folder, 'input.rtf'),
      'text/plain': read(folder, 'input.txt'),
    },
    existsSync(picture) ? [...readFileSync(picture)] : [],
  );
  return state(browser);
}

/** What each of LibreOffice's clipboards must come to, with `_` for any words. */
const shapes: Record<string, string> = {
  'calc-comment': '<table><tr><td>_<td>_<tr><td>_<td>40</table>',
  'calc-empty-cell': '',
  'calc-merged-cells':
    '<table><tr><td rowspan="2">_<td colspan="2">_<tr><td>_<td>_<tr><td>_<br>_<td>10<td>20</table>',
  'calc-percent-cell': '<p>12%',
  'calc-rounded': '<table><tr><td>_<td>1,235<tr><td>_<td>12%</table>',
  'calc-rounded-cell': '<p>1,235',
  'writer-cell-blocks':
    '<p>_<table><tr><td>_<td><p>_<p>_<tr><td>_<td>_<br>_<tr><td>_<td><ol><li>_<li>_</ol><tr><td>_<td><ul><li>_<li>_</ul></table><p>_',
  'writer-footnotes': '<p>_2020<sup>1</sup>_<sup>2</sup>_<p>_<p>1 _<p>2 12 _',
  'writer-list-start':
    '<p>_<ol start="5"><li>_<li>_</ol><p>_<ol><li>_<li>_</ol><p>_<ol start="3"><li>_<li>_</ol>',
  'writer-list-styles':
    '<p>_<ol type="a"><li>_<li>_<ol type="i"><li>_<li>_</ol><li>_</ol><p>_<ol type="I"><li>_<li>_</ol>',
  'writer-merged-cells':
    '<p>_<table><tr><td rowspan="2">_<td colspan="2">_<tr><td>_<td>_<tr><td>_<td>10<td>20</table><p>_',
  'writer-tabs-indents': '<p>_\t_<p>\t_<p>_<p class="ql-indent-1">_<p class="ql-indent-2">_',
};

const shapeOf = (html: string | null) =>
  (html ?? '')
    .replace(/<p><br><\/p>$|<\/(p|li|t[dr])>|<\/?(tbody|col|colgroup|span|a)\b[^>]*>/g, '')
    .replace(/ (data-row|id|style)="[^"]*"| class="ql-align-\w+"/g, '');

if (!existsSync(root)) {
  it('real captures', { skip: `there is no ${root}; set CAPTURES to a folder of them` });
} else {
  inEachEngine('real captures', { ...editorApp, windowed: false }, (session) => {
    const folders = readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('expected.json'))
      .map(dirname);
    for (const [name, shape] of Object.entries(shapes)) {
      const folder = `libreoffice-live/${name}`;
      it(folder, { skip: !read(folder, 'input.html') && `there is no ${folder}` }, async () => {
        await open(session.browser, { policy: 'formatted' });
        const { a, problems } = await paste(session.browser, folder);
        assert.match(shapeOf(a), new RegExp(`^${shape.replaceAll('_', '[^<]+')}$`));
        await open(session.browser);
        const asText = await paste(session.browser, folder);
        assert.doesNotMatch(asText.a ?? '', /<img|20201|accept/);
        assert.deepEqual([...problems, ...asText.problems], []);
      });
    }
    for (const folder of folders.sort()) {
      it(folder, async () => {
        const { browser } = session;
        const expected = JSON.parse(read(folder, 'expected.json'));
        await open(browser, { policy: 'formatted' });
        const { problems } = await paste(browser, folder);
        assert.deepEqual(
          problems.filter((reason) => reason !== 'images-lost'),
          [],
        );
        const actual: Record<string, unknown[] | string> = await browser.run(
          found,
          expected.absent,
        );
        actual['images'] = (actual['images'] as string[]).map((data) =>
          createHash('sha256').update(data, 'base64').digest('hex'),
        );
        assert.deepEqual(
          Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])),
          expected,
        );
      });
    }
  });
}
