import assert from 'node:assert/strict';
import { it } from 'node:test';
import type { Browser } from '../support/browser';
import { inEachEngine } from '../support/suite';
import { afterPastes, editorApp, open, pressIn, state } from './page';

const focused = (browser: Browser) =>
  browser.run(() => document.activeElement!.ariaLabel ?? document.activeElement!.id);

inEachEngine('typing and the toolbar', editorApp, (session) => {
  it('keeps the value current with each key', async () => {
    const { browser } = session;
    await open(browser);
    await pressIn(browser, 'a');
    await browser.type('a <é>');
    await browser.press('Enter');
    await browser.type('b');
    assert.equal((await state(browser)).a, '<p>a &lt;é&gt;</p><p>b</p>');
  });

  for (const a of [
    '<p>x</p>',
    '<ul><li></li></ul>',
    '<pre>x</pre>',
    '<table><tr><td>x<td>y</table>',
  ]) {
    it(`lets Tab leave ${a}`, async () => {
      await open(session.browser, { a });
      await session.browser.run(() => editorPage.quill('a').setSelection(0));
      // The first Tab goes to the last cell.
      if (a.includes('table')) await session.browser.press('Tab');
      await session.browser.press('Tab');
      assert.equal(await focused(session.browser), 'copy');
    });
  }

  it('has a toolbar that is one tab stop, with arrow keys', async () => {
    const { browser } = session;
    await open(browser, { b: '<p>x</p>' });
    await pressIn(browser, 'b', 'Control+a', 'Shift+Tab', 'ArrowLeft');
    assert.equal(await focused(browser), 'Clear formatting');
    for (const key of ['Home', ...Array<string>(4).fill('ArrowRight'), 'Enter'])
      await browser.press(key);
    assert.deepEqual(
      [(await state(browser)).b, await focused(browser)],
      ['<p><strong>x</strong></p>', 'B'],
    );
    await browser.press('Shift+Tab');
    assert.deepEqual(
      [await focused(browser), await browser.run(() => document.activeElement!.ariaPressed)],
      ['Bold', 'true'],
    );
    await browser.press('Shift+Tab');
    assert.equal(await focused(browser), 'Other');
  });

  it('commits on blur, which using the toolbar is not', async () => {
    const { browser } = session;
    await open(browser, { updateOn: 'blur' });
    await pressIn(browser, 'a', 'x', 'Control+a');
    await browser.click('#a .ql-italic');
    await browser.click('#a .ql-link');
    await browser.until(() => document.activeElement!.localName === 'input');
    await browser.type('example.org');
    await browser.press('Enter');
    assert.deepEqual(
      [
        (await state(browser)).a,
        await browser.run(() => !!editorPage.submitted || editorPage.form.touched),
      ],
      [null, false],
    );
    await browser.click('#other');
    assert.equal(
      (await state(browser)).a,
      '<p><em><a href="https://example.org" rel="noopener noreferrer" target="_blank">x</a></em></p>',
    );
  });

  it('gives axe-core nothing to find', async () => {
    const { browser } = session;
    await open(browser, {
      b: '<h2>T</h2><ul><li data-list="checked"><a href="/">x</a></li></ul><pre>y</pre><ol start="3"><li><p>a</p><hr></li></ol><table><caption>c</caption><tr><th>a<th>b<tr><td colspan="2">c<br>d</table>',
    });
    await browser.click('#a .ql-link');
    await state(browser);
    assert.deepEqual(await browser.accessibilityFaults(), []);
  });
});

for (const path of ['/', '/?zone']) {
  inEachEngine(
    `composition in an editor, at ${path}`,
    { ...editorApp, path, only: ['chromium'] },
    (session) => {
      it('is in the value on submit, and rendered', async () => {
        const { browser } = session;
        await open(browser, { a: '<p><strong>a</strong></p>' });
        await pressIn(browser, 'a', 'End');
        await browser.compose('に');
        await browser.run(() => document.querySelector('form')!.requestSubmit());
        assert.equal(
          await browser.run(() => editorPage.submitted!.a),
          '<p><strong>aに</strong></p>',
        );
        await browser.commit('日本');
        const { a } = await state(browser);
        assert.deepEqual(
          [a, await browser.run(() => document.querySelector('output')!.textContent)],
          ['<p><strong>a日本</strong></p>', `${a!.length}`],
        );
      });

      it('leaves no trace when it is called off', async () => {
        await open(session.browser);
        await pressIn(session.browser, 'a');
        for (const text of ['に', '']) await session.browser.compose(text);
        assert.equal((await state(session.browser)).a, null);
      });
    },
  );
}

inEachEngine('dragging a selection', editorApp, (session) => {
  async function dragWord(target: 'a' | 'b', index: number) {
    const { browser } = session;
    const { from, to } = await browser.run(
      (name, at) => {
        const point = (editor: 'a' | 'b', position: number) => {
          const { left, top, height } = editorPage.quill(editor).selection.getBounds(position)!;
          return { x: Math.round(left), y: Math.round(top + height / 2) };
        };
        editorPage.quill('a').setSelection(0, 4);
        return { from: point('a', 1), to: point(name, at) };
      },
      target,
      index,
    );
    await browser.drag(from, to);
  }
  const setup = { a: '<p><strong>word</strong> and more</p>', b: '<p>xy</p>' };

  it('moves it within an editor, as one undo step', async () => {
    await open(session.browser, setup);
    await dragWord('a', 13);
    assert.equal(
      (await afterPastes(session.browser)).a,
      '<p>&nbsp;and more<strong>word</strong></p>',
    );
    await session.browser.press('Control+z');
    assert.equal((await state(session.browser)).a, setup.a);
  });

  it('moves it to another editor, and is no copy', async () => {
    await open(session.browser, setup);
    await dragWord('b', 1);
    const { a, b } = await afterPastes(session.browser);
    assert.deepEqual(
      [a, b, await session.browser.run(() => editorPage.clipboard.lastCopied())],
      ['<p>&nbsp;and more</p>', '<p>x<strong>word</strong>y</p>', null],
    );
  });

  it('copies it out of a read-only editor', async () => {
    await open(session.browser, { ...setup, readonly: true });
    await dragWord('b', 1);
    const { a, b } = await afterPastes(session.browser);
    assert.deepEqual([a, b], [setup.a, '<p>x<strong>word</strong>y</p>']);
  });

  it('leaves it where it was when the target is disabled', async () => {
    await open(session.browser, setup);
    await session.browser.run(() => editorPage.form.controls.b.disable());
    await dragWord('b', 1);
    const texts = await session.browser.run(() => [
      editorPage.quill('a').getText(),
      editorPage.quill('b').getText(),
    ]);
    assert.deepEqual(texts, ['word and more\n', 'xy\n']);
  });
});

inEachEngine(
  '200 editors that come and go',
  { ...editorApp, windowed: false, only: ['chromium'] },
  (session) => {
    it('leave no nodes or listeners behind', async () => {
      const { browser } = session;
      const protocol = await browser.page.createCDPSession();
      const countAfter = async (editors: number) => {
        await browser.run(async (count) => {
          for (let made = 0; made < count; made++) {
            editorPage.showsExtra.set(true);
            await editorPage.settled();
            editorPage.editors()[2].quill()!.insertText(0, 'text', 'user');
            editorPage.showsExtra.set(false);
            await editorPage.settled();
          }
          await new Promise((resolve) =>
            requestAnimationFrame(() => requestAnimationFrame(resolve)),
          );
        }, editors);
        for (let pass = 0; pass < 3; pass++) await protocol.send('HeapProfiler.collectGarbage');
        return protocol.send('Memory.getDOMCounters');
      };
      await open(browser);
      const before = await countAfter(5);
      const after = await countAfter(200);
      assert.ok(
        after.nodes <= before.nodes && after.jsEventListeners <= before.jsEventListeners,
        JSON.stringify({ before, after }),
      );
    });
  },
);
