import assert from 'node:assert/strict';
import { it } from 'node:test';
import { dataAddress, noisePng } from '../support/png';
import { inEachEngine } from '../support/suite';
import { afterPastes, editorApp, open, pressIn, state } from './page';

const picture = noisePng('one', 64);
const image = `<img src="${dataAddress(picture)}">`;

inEachEngine('notices', editorApp, (session) => {
  const notices = () =>
    session.browser.run(async () => {
      await editorPage.settled();
      return [...document.querySelectorAll('.intake-notice')].map(({ textContent }) => textContent);
    });

  it('tell of the pictures that Ctrl+Shift+V left out, until it is undone', async () => {
    const { browser } = session;
    await open(browser, { a: `<p>a${image}</p><p>b${image}</p>` });
    await pressIn(browser, 'a', 'Control+a', 'Control+c');
    await pressIn(browser, 'b', 'Control+Shift+v');
    assert.deepEqual(
      [(await afterPastes(browser)).b, await notices()],
      ['<p>a</p><p>b</p>', ['2 images were left out.']],
    );
    await browser.press('Control+z');
    assert.deepEqual(await notices(), []);
  });

  it('tell of a picture that was all that Ctrl+Shift+V had, until Ctrl+V brings it', async () => {
    const { browser } = session;
    await open(browser, { a: `<p>${image}</p>` });
    await pressIn(browser, 'a', 'Control+a', 'Control+c');
    await pressIn(browser, 'b', 'Control+Shift+v');
    assert.deepEqual(
      [(await afterPastes(browser)).b, await notices()],
      [null, ['One image was left out.']],
    );
    await browser.press('Control+v');
    assert.deepEqual([(await afterPastes(browser, 2)).b, await notices()], [`<p>${image}</p>`, []]);
  });

  for (const [name, sound] of [
    ['first bytes', 8],
    ['header', 33],
  ] as const) {
    it(`tell of a file that is broken after its ${name}`, async () => {
      const { browser } = session;
      await open(browser);
      await browser.run(
        (...files) =>
          editorPage
            .editors()[0]
            .insertFiles(files.map((bytes) => new File([new Uint8Array(bytes)], 'a.png'))),
        [...Buffer.from(picture).fill(0, sound)],
        [...picture],
      );
      assert.deepEqual(
        [(await state(browser)).a, await notices()],
        [
          `<p>${image}</p>`,
          ['a.png was not added. The image is damaged, or this browser cannot read it.'],
        ],
      );
    });
  }
});
