import assert from 'node:assert/strict';
import { it } from 'node:test';
import { dataAddress, noisePng } from '../support/png';
import { inEachEngine } from '../support/suite';
import { afterPastes, editorApp, open, pressIn, state } from './page';

const rich = '<h2>Title</h2><p>Some <strong>bold</strong> text</p><ul><li>item</li></ul>';
const richText = 'Title\nSome bold text\n• item';
const asText = '<p>Title</p><p>Some bold text</p><p>• item</p>';
const images = ['one', 'two', 'three'].map((seed) => dataAddress(noisePng(seed, 580)));
const gallery = images.map((address, index) => `<p>${index}<img src="${address}"></p>`).join('');

inEachEngine('the real clipboard', editorApp, (session) => {
  for (const [take, put] of [
    ['Control+c', 'Control+v'],
    ['Control+x', 'Control+v'],
    ['Control+Insert', 'Shift+Insert'],
    ['Shift+Delete', 'Shift+Insert'],
  ]) {
    it(`keeps formatting through ${take} and ${put}`, async () => {
      const { browser } = session;
      await open(browser, { a: rich });
      await pressIn(browser, 'a', 'Control+a', take);
      await pressIn(browser, 'b', put);
      const { a, b, reports } = await afterPastes(browser);
      assert.deepEqual(
        [a, b, reports[0].origin],
        [/x|Delete/.test(take) ? null : rich, rich, 'internal'],
      );
    });
  }

  it('is shared with a plain quill-editor, both ways', async () => {
    const { browser } = session;
    await open(browser, { a: rich });
    await pressIn(browser, 'a', 'Control+a', 'Control+c');
    await pressIn(browser, 'plain', 'Control+v', 'Control+a', 'Control+c');
    await pressIn(browser, 'b', 'Control+v');
    const { plain, b } = await afterPastes(browser, 2);
    assert.deepEqual([plain, b], [rich.replaceAll(' ', '&nbsp;'), rich]);
  });

  it('keeps formatting across a reload', async () => {
    const { browser, server } = session;
    await open(browser, { a: rich });
    await pressIn(browser, 'a', 'Control+a', 'Control+c');
    await browser.goto(`${server.url}/?again`);
    await open(browser);
    await pressIn(browser, 'b', 'Control+v');
    assert.equal((await afterPastes(browser)).b, rich);
  });

  it('gives text only for the same words from elsewhere', async () => {
    const { browser } = session;
    await open(browser, { a: rich });
    await pressIn(browser, 'a', 'Control+a', 'Control+c');
    await browser.setClipboard({
      'text/plain': richText,
      'text/html': rich.replaceAll('strong', 'em'),
    });
    await pressIn(browser, 'b', 'Control+v');
    const { b, reports } = await afterPastes(browser);
    assert.deepEqual([b, reports[0].origin], [asText, 'external']);
  });

  it('gives text only for Ctrl+Shift+V, and formatting again after it', async () => {
    const { browser } = session;
    await open(browser, { a: rich });
    await pressIn(browser, 'a', 'Control+a', 'Control+c');
    await pressIn(browser, 'b', 'Control+Shift+v');
    assert.equal((await afterPastes(browser)).b, asText);
    await pressIn(browser, 'b', 'Control+a', 'Control+v');
    assert.equal((await afterPastes(browser, 2)).b, rich);
  });

  it('gives other programs clean content, also after a paste', async () => {
    const { browser } = session;
    await open(browser, { a: rich });
    await pressIn(browser, 'a', 'Control+a', 'Control+c');
    const before = await browser.readClipboard();
    await pressIn(browser, 'b', 'Control+v');
    await afterPastes(browser);
    assert.deepEqual(await browser.readClipboard(), before);
    assert.deepEqual(
      [before['text/plain'], before['text/html'].replace(/<meta[^>]*>/, '')],
      [richText, rich],
    );
  });

  it('carries three large images through a cut, byte for byte', async () => {
    const { browser } = session;
    await open(browser, { a: gallery });
    await pressIn(browser, 'a', 'Control+a', 'Control+x');
    await pressIn(browser, 'b', 'Control+v');
    assert.ok((await afterPastes(browser)).b === gallery);
  });

  it('restores the images that it lost, on each paste', async () => {
    const { browser } = session;
    await open(browser, { a: gallery });
    await pressIn(browser, 'a', 'Control+a', 'Control+x');
    const html = gallery.replace(` src="${images[0]}"`, '').replace(` src="${images[2]}"`, '');
    await browser.setClipboard({ 'text/plain': '0\n1\n2', 'text/html': html });
    await pressIn(browser, 'b', 'Control+v');
    await pressIn(browser, 'a', 'Control+v');
    const { a, b, reports } = await afterPastes(browser, 2);
    assert.deepEqual(
      [a === gallery, b === gallery, ...reports.map(({ imagesRestored }) => imagesRestored)],
      [true, true, 2, 2],
    );
  });

  it('is left alone by a copy or a cut of nothing', async () => {
    const { browser } = session;
    await open(browser, { a: rich });
    await browser.setClipboard({ 'text/plain': 'before' });
    await pressIn(browser, 'a', 'Control+c', 'Control+x');
    assert.equal((await browser.readClipboard())['text/plain'], 'before');
  });

  for (const lock of ['read-only', 'disabled']) {
    it(`can be copied to from a ${lock} editor, which takes no cut or paste`, async () => {
      const { browser } = session;
      await open(browser, { a: rich, readonly: lock === 'read-only' });
      if (lock === 'disabled') await browser.run(() => editorPage.form.controls.a.disable());
      await pressIn(browser, 'a');
      await browser.run(() => getSelection()!.selectAllChildren(editorPage.quill('a').root));
      for (const shortcut of ['Control+c', 'Control+x', 'Control+v']) await browser.press(shortcut);
      await pressIn(browser, 'b', 'Control+v');
      const { b, reports } = await afterPastes(browser);
      assert.deepEqual(
        [await browser.run(() => editorPage.quill('a').getText()), b, reports.length],
        [`${richText.replace('• ', '')}\n`, rich, 1],
      );
    });
  }

  for (const command of ['copy', 'cut']) {
    it(`is written by ${command}() from a button`, async () => {
      const { browser } = session;
      await open(browser, { a: rich });
      await pressIn(browser, 'a', 'Control+a');
      await browser.click(`#${command}`);
      assert.deepEqual(await browser.run(() => editorPage.outcome), { ok: true });
      await pressIn(browser, 'b', 'Control+v');
      const { a, b } = await afterPastes(browser);
      assert.deepEqual([a, b], [command === 'cut' ? null : rich, rich]);
    });
  }

  it('makes a paste an undo step of its own', async () => {
    const { browser } = session;
    await open(browser);
    await browser.setClipboard({ 'text/plain': 'PASTE' });
    await pressIn(browser, 'a', 'x', 'Control+v', 'y', 'Control+z');
    assert.equal((await state(browser)).a, '<p>xPASTE</p>');
    await browser.press('Control+z');
    assert.equal((await state(browser)).a, '<p>x</p>');
  });

  it('does not scroll the page on a paste', async () => {
    const { browser } = session;
    await open(browser);
    await browser.setClipboard({ 'text/plain': 'line\n'.repeat(300) });
    await pressIn(browser, 'a');
    const before = await browser.run(() => scrollY);
    await browser.press('Control+v');
    await afterPastes(browser);
    assert.equal(await browser.run(() => scrollY), before);
  });
});

// The other two engines ask the person each time, in a menu that no driver can answer.
inEachEngine('paste() from a button', { ...editorApp, only: ['chromium'] }, (session) => {
  const permit = (setting: string) =>
    session.browser.page.browserContext().setPermission(session.server.url, {
      permission: { name: 'clipboard-read' },
      state: setting as 'granted',
    });

  it('keeps the formatting and the images of the last copy', async () => {
    const { browser } = session;
    await permit('granted');
    const html = `${rich}<p><img src="${dataAddress(noisePng('small'))}"></p>`;
    await open(browser, { a: html });
    await pressIn(browser, 'a', 'Control+a', 'Control+c');
    await browser.click('#paste');
    assert.equal((await afterPastes(browser)).b, html);
  });

  it('says why when it is denied', async () => {
    const { browser } = session;
    await permit('denied');
    await open(browser);
    await browser.click('#paste');
    assert.equal(
      await browser.run(async () => ((await editorPage.outcome) as any).reason),
      'denied',
    );
  });
});
