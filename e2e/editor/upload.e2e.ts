import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { RequestListener, ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { after, beforeEach, it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { pict, rtf } from '../../projects/ngx-intake/editor/fixtures/office.fixture';
import { dataAddress, noisePng } from '../support/png';
import { inEachEngine } from '../support/suite';
import { afterPastes, editorApp, open, pressIn, state } from './page';

const posts: { body: Buffer; response: ServerResponse }[] = [];
const receive: RequestListener = async (request, response) =>
  void posts.push({ body: await buffer(request), response });
const options = { ...editorApp, routes: { '/upload': receive } };
const [one, two] = [noisePng('one'), noisePng('two')];

async function post(index: number) {
  for (let tries = 0; !posts[index] && tries < 1000; tries++) await delay(20);
  return posts[index];
}

inEachEngine(
  'uploads to a server',
  { ...options, windowed: false, only: ['chromium'] },
  (session) => {
    const folder = mkdtempSync(join(tmpdir(), 'ngx-intake-'));
    const files = Object.entries({ 'one.png': one, 'notes.txt': 'text', 'two.png': two }).map(
      ([name, content]) => {
        writeFileSync(join(folder, name), content);
        return join(folder, name);
      },
    );
    after(() => rmSync(folder, { recursive: true }));
    beforeEach(() => void (posts.length = 0));

    async function pick(paths: string[]) {
      await open(session.browser, { upload: '/upload' });
      const [chooser] = await Promise.all([
        session.browser.page.waitForFileChooser(),
        session.browser.click('#a .ql-image'),
      ]);
      await chooser.accept(paths);
    }
    const isValid = () => session.browser.run(() => editorPage.form.valid);

    it('take picked files in order, while the person types on', async () => {
      await pick(files);
      await post(1);
      await session.browser.type('typed');
      assert.equal(await isValid(), false);
      for (const { body, response } of posts.reverse())
        response.end(body.equals(one) ? '/one.png' : body.equals(two) ? '/two.png' : '/wrong');
      await session.browser.until(() => editorPage.form.valid);
      const { a, problems } = await state(session.browser);
      assert.deepEqual(
        [a, problems],
        ['<p><img src="/one.png"><img src="/two.png">typed</p>', ['file']],
      );
    });

    it('take dropped files by the same path', async () => {
      const { browser } = session;
      await open(browser, { a: '<p>ab</p>' });
      const { left: x, top } = await browser.run(() => ({
        ...editorPage.quill('a').selection.getBounds(1)!,
      }));
      const protocol = await browser.page.createCDPSession();
      for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
        await protocol.send('Input.dispatchDragEvent', {
          type,
          x,
          y: top + 5,
          data: { items: [], files, dragOperationsMask: 1 },
        });
      }
      const { a, problems } = await afterPastes(browser);
      assert.deepEqual(
        [a, problems],
        [`<p>a<img src="${dataAddress(one)}"><img src="${dataAddress(two)}">b</p>`, ['file']],
      );
    });

    it('keep the image when the server fails', async () => {
      await pick([files[0]]);
      (await post(0)).response.writeHead(500).end();
      await session.browser.until(() => editorPage.form.valid);
      const { a, problems } = await state(session.browser);
      assert.deepEqual([a, problems], [`<p><img src="${dataAddress(one)}"></p>`, ['upload']]);
    });

    it('hang up when the image is deleted', async () => {
      await pick([files[0]]);
      const closed = once((await post(0)).response, 'close');
      await session.browser.press('Backspace');
      await closed;
      assert.deepEqual((await state(session.browser)).problems, []);
    });
  },
);

const stored = '<p><img src="/one.png"></p>';
const embedded = `<p><img src="${dataAddress(one)}"></p>`;
const faults: Record<string, RequestListener> = {
  'refuses the file': (_, response) => response.writeHead(413).end(),
  'drops the connection at once': (request) => request.socket.destroy(),
  'drops the connection within its answer': async (request, response) => {
    await buffer(request);
    response.writeHead(200, { 'content-length': 8 }).write('/one', () => request.socket.destroy());
  },
};
// A browser may send a dropped request again by itself, so a fault lasts until the test ends it.
let answer: RequestListener;

inEachEngine(
  'an upload to a server that',
  { ...editorApp, windowed: false, routes: { '/upload': (...exchange) => answer(...exchange) } },
  (session) => {
    const notices = () =>
      session.browser.run(async () => {
        await editorPage.settled();
        return [...document.querySelectorAll('.intake-notice')].map(
          ({ textContent }) => textContent,
        );
      });
    const isValid = () => session.browser.run(() => editorPage.form.valid);

    async function insert(server: RequestListener) {
      posts.length = 0;
      answer = server;
      await open(session.browser, { upload: '/upload' });
      await pressIn(session.browser, 'a');
      await session.browser.run(
        (bytes) =>
          editorPage.editors()[0].insertFiles([new File([new Uint8Array(bytes)], 'one.png')]),
        [...one],
      );
    }

    for (const [name, fault] of Object.entries(faults)) {
      it(`${name} keeps the image, and is retried from the keyboard`, async () => {
        const { browser } = session;
        await insert(fault);
        await browser.until(() => !!document.querySelector('.intake-retry'));
        assert.deepEqual(
          [(await state(browser)).a, await isValid(), await notices()],
          [embedded, true, ['one.png could not be uploaded. It stays embedded in the text.']],
        );

        answer = receive;
        await browser.press('Tab');
        await browser.press('Enter');
        const { body, response } = await post(0);
        assert.equal(await isValid(), false);
        response.end('/one.png');
        await browser.until(() => editorPage.form.valid);
        assert.deepEqual(
          [
            body,
            (await state(browser)).a,
            await notices(),
            await browser.run(() => editorPage.quill('a').hasFocus()),
          ],
          [one, stored, [], true],
        );
      });
    }

    it('refuses has an accessible notice, which goes with the image', async () => {
      const { browser } = session;
      await insert(faults['refuses the file']);
      await browser.until(() => !!document.querySelector('.intake-retry'));
      const found = await browser.accessibilityFaults();
      assert.deepEqual(
        found.filter((fault) => /intake-(notice|retry)/.test(fault)),
        [],
      );
      await browser.press('Backspace');
      assert.deepEqual(await notices(), []);
    });

    it('hangs holds the form back but not the writer, and ends with an undo', async () => {
      const { browser } = session;
      await insert(receive);
      const closed = once((await post(0)).response, 'close');
      await browser.type('x');
      assert.deepEqual(
        [(await state(browser)).a, await isValid()],
        [embedded.replace('</p>', 'x</p>'), false],
      );
      await browser.press('Control+z');
      await browser.press('Control+z');
      await closed;
      const { a, problems } = await state(browser);
      assert.deepEqual(
        [a, problems, await browser.run(() => editorPage.form.controls.a.hasError('imageUpload'))],
        [null, [], false],
      );
    });

    it('hangs and then drops the connection is reported', async () => {
      const { browser } = session;
      await insert(receive);
      const { response } = await post(0);
      answer = faults['drops the connection at once'];
      response.destroy();
      await browser.until(() => editorPage.form.valid);
      const { a, problems } = await state(browser);
      assert.deepEqual([a, problems], [embedded, ['upload']]);
    });
  },
);

// Chromium does not give back RTF that a page has written.
inEachEngine('a picture from Word', { ...options, only: ['firefox', 'webkit'] }, (session) => {
  it('is restored by code that loads only then, and is uploaded', async () => {
    const { browser, server } = session;
    const scripts = () => server.requests.filter((path) => path.endsWith('.js')).length;
    posts.length = 0;
    await open(browser, { policy: 'formatted', upload: '/upload' });
    const loaded = scripts();
    await browser.setClipboard({ 'text/html': '<p><b>x</b></p>' });
    await pressIn(browser, 'a', 'Control+v');
    await afterPastes(browser);
    assert.equal(scripts(), loaded);

    await browser.setClipboard({
      'text/html': '<p>y<img src="file:///t/1.png"></p>',
      'text/rtf': rtf(pict(one.toString('latin1'))),
    });
    await pressIn(browser, 'b', 'Control+v');
    const { body, response } = await post(0);
    response.end('/one.png');
    await browser.until(() => editorPage.form.valid);
    assert.deepEqual(
      [body, (await state(browser)).b, scripts() > loaded],
      [one, '<p>y<img src="/one.png"></p>', true],
    );
  });
});
