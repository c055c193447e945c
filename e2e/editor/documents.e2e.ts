import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { richDocuments } from '../../projects/ngx-intake/editor/fixtures/documents.fixture';
import {
  charactersOf,
  contentOf,
  gridFaults,
} from '../../projects/ngx-intake/editor/fixtures/page.fixture';
import type { Browser } from '../support/browser';
import { inEachEngine } from '../support/suite';
import { afterPastes, editorApp, open, state } from './page';

const table = (...rows: string[][]) =>
  `<table><tbody>${rows.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('')}</tbody></table>`;
const grid = table(['ab', 'cd'], ['ef', 'gh']);
const picture =
  '<img src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==" width="40">';

const select = (browser: Browser, index: number, length = 0) =>
  browser.run(
    (...range) => void editorPage.quill('a').setSelection(range[0], range[1], 'user'),
    index,
    length,
  );
const value = async (browser: Browser) =>
  (await state(browser)).a?.replace(/ data-row="[^"]*"/g, '');

async function edit(browser: Browser, a: string, [index, length]: number[], keys: string) {
  await open(browser, { a });
  await browser.click('#a .ql-editor');
  await select(browser, index, length);
  for (const key of keys.split(' ').filter(Boolean)) await browser.press(key);
  return value(browser);
}

inEachEngine('real keys in a document', editorApp, (session) => {
  const cases: Record<string, [given: string, at: number[], keys: string, result: string]> = {
    'break a line, and go on in its formats': [
      '<p><strong>a</strong></p>',
      [1],
      'Shift+Enter b Shift+Enter Shift+Enter c',
      '<p><strong>a<br>b<br><br>c</strong></p>',
    ],
    'type before a break and on the line after it': [
      '<p><br><br></p>',
      [0],
      'a ArrowDown b',
      '<p>a<br>b</p>',
    ],
    'delete the last word after a break, and type on': [
      '<p>a<br>word</p>',
      [6],
      'Control+Backspace x',
      '<p>a<br>x</p>',
    ],
    'delete a break': ['<p>a<br>b</p>', [3], 'Backspace Backspace c', '<p>ac</p>'],
    'step over breaks': [
      '<ul><li>a<br><br>b</li></ul>',
      [1],
      'ArrowRight x ArrowRight y',
      '<ul><li>a<br>x<br>yb</li></ul>',
    ],
    'add a paragraph to a cell, and take it back': [
      grid,
      [2],
      'Enter x Backspace Backspace y',
      grid.replace('>ab', '>aby'),
    ],
    'empty a selection of cells': [grid, [1, 6], 'Backspace x', table(['x', 'cd'], ['', 'gh'])],
    'type over all cells': [grid, [0], 'Control+a x y', table(['xy', ''], ['', ''])],
    'delete all cells': [grid, [0], 'Control+a Delete', table(['', ''], ['', ''])],
    'delete no word through the wall of a cell': [
      grid,
      [3],
      'Control+Backspace ArrowLeft Control+Delete x',
      grid.replace('>ab', '>abx'),
    ],
    'empty a paragraph of a cell, and keep it': [
      table(['<p>word</p><p>b</p>', 'c']),
      [4],
      'Control+Backspace x',
      table(['<p>x</p><p>b</p>', 'c']),
    ],
    'undo and redo in a cell': [grid, [1, 6], 'Enter Control+z Control+Shift+z Control+z', grid],
    'go down a column, and out of the table': [
      grid,
      [3],
      'ArrowDown x ArrowDown y',
      `${grid.replace('gh', 'xgh')}<p>y</p>`,
    ],
    'go up out of a table that begins the document': [grid, [3], 'ArrowUp x y', `<p>xy</p>${grid}`],
    'write between two tables': [grid + grid, [11], 'ArrowRight x', `${grid}<p>x</p>${grid}`],
    'pass between two tables and back': [
      grid + grid,
      [11],
      'ArrowRight ArrowRight ArrowLeft ArrowLeft x',
      grid.replace('gh', 'ghx') + grid,
    ],
    'go into a table from either side': [
      `<p>a</p>${table(['b', 'c'])}<p>d</p>`,
      [1],
      'ArrowRight x Control+End Home ArrowLeft y',
      `<p>a</p>${table(['xb', 'cy'])}<p>d</p>`,
    ],
    'step over a rule': [
      '<p>a</p><hr><p>b</p>',
      [1],
      'ArrowRight x ArrowUp y',
      '<p>ay</p><hr><p>xb</p>',
    ],
    'write between two rules, and delete one': [
      '<p>a</p><hr><hr>',
      [1],
      'ArrowDown x Delete',
      '<p>a</p><hr><p>x</p>',
    ],
    'write in a document that is only a rule': ['<hr>', [0], 'x', '<p>x</p><hr>'],
    'go through a figure': [
      `<figure>${picture}<figcaption>a</figcaption></figure>`,
      [1],
      'ArrowRight x End ArrowDown y',
      `<figure>${picture}<figcaption>xa</figcaption></figure><p>y</p>`,
    ],
    'write on from a selected figure': [
      `<figure>${picture}<figcaption>a</figcaption></figure>`,
      [0, 1],
      'ArrowRight x y',
      `<figure>${picture}<figcaption>a</figcaption></figure><p>xy</p>`,
    ],
    'write at the start of items whose markers are in their lines': [
      `<ol><li><span class="ql-size-huge">a</span></li><li>${picture}</li></ol>`,
      [3],
      'Home x Home ArrowLeft y Home Delete',
      `<ol><li><span class="ql-size-huge">y</span></li><li>x${picture}</li></ol>`,
    ],
    'go through an item that starts with a heading': [
      '<ol><li><h1>a</h1><p>b</p></li></ol>',
      [0],
      'ArrowDown x Home ArrowLeft y',
      '<ol><li><h1>ay</h1><p>xb</p></li></ol>',
    ],
    'go through a long item': [
      '<ol><li><p>a</p><p>b</p></li><li>c</li></ol>',
      [5],
      'Home ArrowLeft x ArrowUp Home y',
      '<ol><li><p>ya</p><p>bx</p></li><li>c</li></ol>',
    ],
  };
  for (const [name, [given, at, keys, result]] of Object.entries(cases))
    it(name, async () => assert.equal(await edit(session.browser, given, at, keys), result));

  it('delete a video that was clicked, or start a line after it', async () => {
    const { browser, server } = session;
    const video = `<iframe class="ql-video" src="${server.url}/no-such-page"></iframe>`;
    for (const [after, keys, result] of [
      ['<p>b</p>', ['Delete'], '<p>a</p><p>b</p>'],
      ['', ['Backspace', 'x'], '<p>a</p><p>x</p>'],
      ['<p>b</p>', ['Enter', 'x'], '<p>a</p><video><p>x</p><p>b</p>'],
    ] as const) {
      await open(browser, { a: `<p>a</p>${video}${after}` });
      await browser.click('#a iframe');
      for (const key of keys) await browser.press(key);
      assert.equal((await value(browser))!.replace(/<iframe.*iframe>/, '<video>'), result);
    }
  });

  it('change nothing by moving about', async () => {
    await edit(session.browser, `${grid}<hr>${grid}`, [0], `ArrowUp ${'ArrowDown '.repeat(9)}`);
    assert.equal(await session.browser.run(() => editorPage.form.pristine), true);
  });

  it('empty cells that the mouse has selected', async () => {
    const { browser } = session;
    await edit(browser, grid, [0], '');
    const [from, to] = await browser.run(() =>
      [0, 5].map((index) => {
        const { left, top, height } = editorPage.quill('a').selection.getBounds(index)!;
        return { x: Math.round(left) + (index ? 20 : 0), y: Math.round(top + height / 2) };
      }),
    );
    await browser.drag(from, to);
    await browser.press('Backspace');
    assert.equal(await value(browser), table(['', ''], ['ef', 'gh']));
  });

  it('carry every box over the real clipboard', async () => {
    const { browser } = session;
    const html = `<ol start="5" type="a"><li><p>a<br>b</p><hr></li></ol>${grid.replace('<td>ab</td><td>cd</td>', '<th colspan="2">c</th>')}<p id="end">d</p>`;
    await edit(browser, html, [0], 'Control+a Control+x');
    await browser.run(() => editorPage.clipboard.clear());
    await browser.press('Control+v');
    await afterPastes(browser);
    assert.equal(await value(browser), html);
  });

  it('drop a selected row into a paragraph, and take it out of its table', async () => {
    const { browser } = session;
    await edit(browser, `${table(['word', 'b'], ['c', 'd'])}<p>xy</p>`, [0, 6], '');
    const [from, to] = await browser.run(() =>
      [2, 13].map((index) => {
        const { left, top, height } = editorPage.quill('a').selection.getBounds(index)!;
        return { x: Math.round(left), y: Math.round(top + height / 2) };
      }),
    );
    await browser.drag(from, to);
    await afterPastes(browser);
    assert.equal(await value(browser), `${table(['c', 'd'])}<p>xy</p>${table(['word', 'b'])}`);
  });

  it('leave full grids, and the text outside the selection, in seeded documents', async () => {
    const { browser } = session;
    const keys = ['z', 'Enter', 'Shift+Enter', 'Backspace', 'Delete', 'Control+x'];
    const step = fc.tuple(fc.constantFrom(...keys), fc.nat(), fc.nat(), fc.boolean());
    const runs = fc.sample(
      fc.tuple(richDocuments, fc.array(step, { minLength: 8, maxLength: 8 })),
      { seed: 20261222, numRuns: 20 },
    );
    const characters = async () =>
      charactersOf(
        await browser.run(
          () => (editorPage.quill('a').update(), editorPage.quill('a').getContents().ops),
        ),
      );
    const inPage = (judge: (root: Element) => string[], root: string) =>
      browser.run((code) => window.eval(code), `((__name) => (${judge})(${root}))((f) => f)`);
    const text = (all: string) => all.replace(/[\n\v]/g, '');
    for (const [ops, steps] of runs) {
      // The page may load nothing from elsewhere.
      const local = ops.filter(
        ({ insert }) => typeof insert === 'string' || !/^(blob|\/)/.test(String(insert['image'])),
      );
      const json = JSON.stringify({ ops: local }).replace(
        /\{"video":"[^"]*"\}/g,
        '{"divider":true}',
      );
      await open(browser, { a: JSON.parse(json) });
      for (const [key, from, reach, isCaret] of steps) {
        const before = await characters();
        // No person can put the caret inside a character.
        const whole = (at: number) =>
          /[\udc00-\udfff]|\u0301/.test(before[at] ?? '') ? at - 1 : at;
        const index = whole(from % before.length);
        const end = isCaret ? index : whole(index + (reach % (before.length - index)));
        await select(browser, index, end - index);
        const [first, last] = await browser.run(
          (from, to) => {
            // A selection that is not inside one cell can take whole cells, rows and figures.
            const { scroll, root } = editorPage.quill('a');
            const rangeOf = (element: Element) => {
              const blot = scroll.find(element)!;
              return [blot.offset(scroll), blot.offset(scroll) + blot.length() - 1];
            };
            for (const block of root.querySelectorAll('table, figure')) {
              const [start, stop] = rangeOf(block);
              const cells = [...block.querySelectorAll('td, th')].map(rangeOf);
              if (from <= stop && to >= start && !cells.some(([a, b]) => from >= a && to <= b))
                [from, to] = [Math.min(from, start), Math.max(to, stop + 1)];
            }
            return [from, to];
          },
          key === 'Backspace' && end === index ? Math.max(index - 2, 0) : index,
          key === 'Delete' && end === index ? end + 2 : end,
        );
        await browser.press(key);
        const after = text(await characters());
        const [head, tail] = [text(before.slice(0, first)), text(before.slice(last))];
        const story = JSON.stringify({ key, index, end, before, after });
        assert.ok(after.startsWith(head) && after.slice(head.length).endsWith(tail), story);
        assert.deepEqual(await inPage(gridFaults, "editorPage.quill('a').root"), [], story);
      }
      const { a } = await state(browser);
      if (typeof a !== 'string') continue;
      const parsed = `new DOMParser().parseFromString(${JSON.stringify(a)}, 'text/html').body`;
      assert.deepEqual(
        await inPage(contentOf, parsed),
        await inPage(contentOf, "editorPage.quill('a').root"),
      );
    }
  });
});

inEachEngine(
  'a document on the screen',
  { ...editorApp, windowed: false, only: ['chromium'] },
  (session) => {
    it('has the numbers that its value has in any browser', async () => {
      const { browser } = session;
      const list =
        '<ol start="5"><li><p>a</p><p>a</p><ol type="i" start="3"><li>a</li></ol><p>a</p></li><li>a<ol type="A"><li>a</li><li>a<ol><li>a</li></ol></li></ol></li><li>a</li></ol><ol><li>a</li></ol>';
      await open(browser, { a: list });
      const protocol = await browser.page.createCDPSession();
      const { strings, documents } = await protocol.send('DOMSnapshot.captureSnapshot', {
        computedStyles: [],
      });
      const shown = documents[0].layout.text.map((index) => strings[index] ?? '').join('');
      assert.deepEqual(shown.match(/(\d|iii|[AB])(?=\.)/g), [
        '5',
        'iii',
        '6',
        'A',
        'B',
        '1',
        '7',
        '1',
      ]);
    });

    it('takes a composition over several cells into the first', async () => {
      await edit(session.browser, grid, [1, 6], '');
      await session.browser.commit('日本');
      assert.equal(await value(session.browser), table(['日本', 'cd'], ['', 'gh']));
    });

    it('ticks a long item by a click on its box', async () => {
      const { browser } = session;
      await open(browser, { a: '<ul><li data-list="unchecked"><p>a</p><p>b</p></li></ul>' });
      const { x, y } = await browser.run(() =>
        document.querySelector('#a li')!.getBoundingClientRect().toJSON(),
      );
      await browser.page.mouse.click(x + 10, y + 10);
      assert.equal(await value(browser), '<ul><li data-list="checked"><p>a</p><p>b</p></li></ul>');
    });

    it('takes a click under a last table as a place to write', async () => {
      const { browser } = session;
      await open(browser, { a: table(['a', 'b']) });
      const { x, bottom } = await browser.run(() =>
        document.querySelector('#a table')!.getBoundingClientRect().toJSON(),
      );
      await browser.page.mouse.click(x + 10, bottom + 20);
      await browser.type('x');
      assert.equal(await value(browser), `${table(['a', 'b'])}<p>x</p>`);
    });

    it('has each word in the same place under content.css', async () => {
      const { browser } = session;
      const a =
        '<h2 class="ql-align-center">a</h2><p class="ql-indent-2">a<br><span class="ql-size-huge ql-font-serif">a</span></p><p class="ql-direction-rtl ql-align-right">a</p>' +
        '<ol start="5"><li><p>a</p><ul><li>a</li></ul><p>a</p></li><li>a<ul><li data-list="checked">a</li></ul></li></ol><hr>' +
        '<table><caption>a</caption><colgroup><col width="100"></colgroup><tr><th colspan="2">a<tr><td><td><tr><td align="right">a<td><p>a</p><blockquote>a</blockquote></table>' +
        `<blockquote><p>a</p><p>a <code>a</code></p></blockquote><pre>a</pre><figure class="ql-align-center">${picture}<figcaption>a</figcaption></figure><p>a</p>`;
      await edit(browser, a, [0], 'x');
      const [inside, outside] = await browser.run(() => {
        const { root } = editorPage.quill('a');
        const view = document.body.appendChild(document.createElement('div'));
        view.className = 'intake-content';
        view.style.cssText = `box-sizing: border-box; padding: 12px 15px; width: ${root.clientWidth}px`;
        // A value that was opened and never edited has no row ids.
        view.innerHTML = editorPage.form.value.a!.replace(/ data-row="[^"]*"/g, '');
        const places = [root, view].map((box) => {
          const origin = box.getBoundingClientRect();
          const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
          const range = new Range();
          const found: number[][] = [];
          while (walker.nextNode()) {
            range.selectNodeContents(walker.currentNode);
            const { x, y, height } = range.getClientRects()[0];
            found.push([x - origin.x, y - origin.y, height].map(Math.round));
          }
          return found;
        });
        view.remove();
        return places;
      });
      assert.deepEqual(outside, inside);
    });
  },
);
