// Real clipboard captures are other people's test data, so they stay outside the project.
// Each folder has `input.html`, perhaps `input.rtf`, and an `expected.json` with the keys of `found`.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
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

if (!existsSync(root)) {
  it('real captures', { skip: `there is no ${root}; set CAPTURES to a folder of them` });
} else {
  inEachEngine('real captures', { ...editorApp, windowed: false }, (session) => {
    const folders = readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('expected.json'))
      .map(dirname);
    for (const folder of folders.sort()) {
      it(folder, async () => {
        const { browser } = session;
        const expected = JSON.parse(read(folder, 'expected.json'));
        await open(browser, { policy: 'formatted' });
        // Browsers change or drop RTF that a page writes, so the capture is handed over as it was received.
        await browser.run(
          (flavours: Record<string, string>) => {
            const clipboardData = {
              types: Object.keys(flavours),
              files: [],
              getData: (type: string) => flavours[type],
            };
            editorPage
              .quill('a')
              .root.dispatchEvent(
                Object.assign(new Event('paste', { cancelable: true }), { clipboardData }),
              );
          },
          { 'text/html': read(folder, 'input.html'), 'text/rtf': read(folder, 'input.rtf') },
        );
        await state(browser);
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
