import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { after, it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { requireProgram } from '../../scripts/programs.mjs';
import { hasDesktop } from '../support/browser';
import { dataAddress, noisePng } from '../support/png';
import { inEachEngine } from '../support/suite';
import { afterPastes, editorApp, open, pressIn } from './page';

if (!hasDesktop)
  it('another program on the system clipboard', { skip: 'it needs Xvfb; run with --all' });

inEachEngine(
  'another program on the system clipboard',
  { ...editorApp, only: hasDesktop ? undefined : [] },
  (session) => {
    const env = () => ({ ...process.env, DISPLAY: session.browser.desktop!.display });
    const take = (type: string) =>
      execFileSync(requireProgram('xclip'), ['-selection', 'clipboard', '-o', '-t', type], {
        env: env(),
        stdio: 'pipe',
        timeout: 20_000,
      });
    const owners: { kill(): void }[] = [];
    after(() => owners.forEach((owner) => owner.kill()));

    async function eventually(condition: () => boolean): Promise<void> {
      for (let tries = 0; tries < 200; tries++, await delay(50)) {
        try {
          if (condition()) return;
        } catch {
          // The clipboard has no owner yet.
        }
      }
      assert.fail(`Never became true: ${condition}`);
    }

    async function give(type: string, content: Buffer): Promise<void> {
      const owner = spawn(
        requireProgram('xclip'),
        ['-selection', 'clipboard', '-quiet', '-t', type],
        { env: env(), stdio: ['pipe', 'ignore', 'ignore'] },
      );
      owners.push(owner);
      owner.stdin.end(content);
      await eventually(() => take(type).equals(content));
    }

    it('gets the text and the HTML of a copy', async () => {
      await open(session.browser, { a: '<p>Some <strong>bold</strong> é</p>' });
      await pressIn(session.browser, 'a', 'Control+a', 'Control+c');
      await eventually(() => take('UTF8_STRING').toString() === 'Some bold é');
      assert.equal(
        take('text/html')
          .toString()
          .replace(/<meta[^>]*>/, '')
          .replace(/ style="[^"]*"|<\/?span[^>]*>/g, '')
          .replaceAll('\u00a0', ' '),
        'Some <strong>bold</strong> é',
      );
    });

    for (const [policy, result] of [
      ['text', '<p>Head</p><p>a b</p>'],
      ['formatted', '<h1>Head</h1><p>a <em>b</em></p>'],
    ] as const) {
      it(`has its HTML pasted as ${policy}`, async () => {
        await open(session.browser, { policy });
        await give('text/html', Buffer.from(`<h1>Head</h1><p>a <i>b</i></p><!--${policy}-->`));
        await pressIn(session.browser, 'a', 'Control+v');
        assert.equal((await afterPastes(session.browser)).a, result);
      });
    }

    it('has its screenshot pasted', async () => {
      const png = noisePng('screenshot');
      await open(session.browser);
      await give('image/png', png);
      await pressIn(session.browser, 'a', 'Control+v');
      await afterPastes(session.browser);
      // A browser may encode the picture anew, so the pixels are compared.
      const [pasted, original] = await session.browser.run(async (address) => {
        const pixels = async (src: string) => {
          const image = Object.assign(new Image(), { src });
          await image.decode();
          const canvas = document.createElement('canvas').getContext('2d')!;
          canvas.drawImage(image, 0, 0);
          return canvas.getImageData(0, 0, 8, 8).data.join();
        };
        return [
          await pixels(document.querySelector<HTMLImageElement>('#a img')!.src),
          await pixels(address),
        ];
      }, dataAddress(png));
      assert.equal(pasted, original);
    });
  },
);
