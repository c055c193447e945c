// The tests build on each other, in order. They need the package in dist/, and the npm registry.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { Browser } from '../support/browser';
import { freePort } from '../support/desktop';
import { serve } from '../support/server';
import { Consumer, install, run } from './consumer';
import { lacksNewerNode, newerNode } from './newer-node';

const root = mkdtempSync(join(tmpdir(), 'ngx-intake-'));
const { version, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const packed = join(root, `ngx-intake-${version}.tgz`);
const add = ['--skip-confirmation', '--defaults'];
const gitUrl = `git+${pathToFileURL('.')}#${run('.', ['git', 'rev-parse', 'HEAD']).trim()}`;
const optionalPeers = ['@angular/material', 'libphonenumber-js'].map(
  (name) => `${name}@${devDependencies[name]}`,
);
let browser: Browser;
let errors: string[] = [];

before(async () => {
  run('dist/ngx-intake', ['npm', 'pack', '--pack-destination', root]);
  browser = await Browser.launch('chromium');
  browser.page.on('pageerror', (error) => errors.push(String(error)));
  browser.page.on('console', (message) => {
    if (['error', 'warn'].includes(message.type())) errors.push(message.text());
  });
});
after(async () => {
  await browser.close();
  rmSync(root, { recursive: true, force: true });
});

const shows = (id: string, text: string) =>
  browser.until(
    (css, expected) => document.querySelector(css)?.textContent === expected,
    `#${id}`,
    text,
  );

async function useField() {
  await shows('model', '7');
  await browser.click('#age');
  await browser.type('-5');
  await shows('model', '75');
  await browser.setClipboard({ 'text/plain': 'abc' });
  await browser.press('Control+v');
  await shows('error', 'syntax');
  await browser.until(() => document.querySelector<HTMLElement>('[aria-live]')?.offsetWidth === 1);
}

async function useBoth() {
  await browser.until(() => document.querySelectorAll('.ql-editor').length === 3);
  await useField();
  await browser.click('#reset');
  await browser.until(() => !document.querySelector('input')!.value);
  await shows('error', '');
  await browser.click('#a .ql-editor');
  for (const shortcut of ['Control+a', 'Control+c']) await browser.press(shortcut);
  for (const id of ['b', 'plain']) {
    await browser.click(`#${id} .ql-editor`);
    await browser.press('Control+v');
  }
  await shows('body', '<p>a <strong style="color: red;">b</strong></p>');
  await shows('plain strong', 'b');
}

async function useEveryEntry() {
  await browser.until(() => !!document.querySelector('[aria-label=Fett]'));
  // The app has no style sheet of Quill's.
  assert.equal(
    await browser.run(
      () => getComputedStyle(document.querySelector('.ql-ui')!, '::before').content,
    ),
    '"•"',
  );
  await browser.click('input');
  await browser.type('202');
  await shows('error', 'Vervollständigen oder löschen Sie die Eingabe.');
}

/** Builds the app that imports each entry point, and checks that it ships only its own language. */
async function checkEveryEntry(app: Consumer) {
  const folder = app.build('every-entry');
  const scripts = readdirSync(folder).filter((file) => file.endsWith('.js'));
  assert.doesNotMatch(
    scripts.map((file) => readFileSync(join(folder, file), 'utf8')).join(),
    /Pogrubienie/,
  );
  await visitBuild(folder, useEveryEntry);
}

/** Opens an app, uses it, and fails on anything in the console. */
async function visit(url: string, use: () => Promise<void>) {
  errors = [];
  await browser.goto(url);
  await use().catch((cause) => assert.fail(`${cause}\n${errors.join('\n')}`));
  assert.deepEqual(errors, []);
}

async function visitBuild(
  folder: string,
  use: () => Promise<void>,
  contentSecurityPolicy?: string,
) {
  const server = await serve(folder, { contentSecurityPolicy });
  await visit(server.url, use).finally(server.close);
}

describe('an Angular 21 app', () => {
  const app = new Consumer(join(root, 'v21'));
  const settings = () => app.read('package.json') + app.read('angular.json');
  before(() => {
    app.create((name) => devDependencies[name]);
    // Inlined styles come with an `onload` handler, which a strict policy forbids.
    app.ng(
      'config',
      'projects.app.architect.build.configurations.production.optimization',
      '{"scripts":true,"styles":{"minify":true,"inlineCritical":false}}',
    );
  });

  it('takes the field alone, which works under a strict policy with Trusted Types', async () => {
    app.ng('add', packed, ...add, '--editor=false');
    assert.match(settings(), /@angular\/cdk/);
    assert.doesNotMatch(settings(), /quill/);
    await visitBuild(
      app.build('field'),
      useField,
      "default-src 'self'; require-trusted-types-for 'script'; trusted-types angular angular#components",
    );
  });

  it('takes the editor, in the project that is named', async () => {
    app.ng('generate', 'application', 'other', '--minimal', '--skip-install', '--defaults');
    assert.throws(() => app.ng('add', packed, ...add), /--project: app, other/);
    app.ng('add', packed, ...add, '--project=app');
    assert.doesNotMatch(
      JSON.stringify(JSON.parse(app.read('angular.json')).projects.other),
      /quill/,
    );
    app.ng('config', 'projects.other', 'undefined');
    await visitBuild(app.build('both'), useBoth);
  });

  it('is not changed by a second ng add', () => {
    const first = settings();
    app.ng('add', packed, ...add, '--project=app');
    assert.equal(settings(), first);
  });

  it('passes the spec of the manual in its default runner, Vitest with jsdom', () => {
    const [, spec] = /^```ts\n(.*?)```/ms.exec(readFileSync('docs/testing.md', 'utf8'))!;
    writeFileSync(join(app.folder, 'src/app/app.spec.ts'), spec);
    assert.match(app.ng('test', '--watch=false'), /Tests +1 passed/);
  });

  it('runs the editor under the policy that the manual gives', async () => {
    const manual = readFileSync('docs/limits-and-security.md', 'utf8');
    const [, policy] = /^```text\nContent-Security-Policy:(.*?)```/ms.exec(manual)!;
    const folder = join(app.folder, 'dist/app/browser');
    await visitBuild(folder, useBoth, policy.replace(/\s+/g, ' ').trim());
  });

  it('takes the library from a git URL', async () => {
    app.run('npm', 'uninstall', 'ngx-intake');
    app.run('npm', 'install', gitUrl, ...optionalPeers);
    assert.match(app.ng('generate', 'ngx-intake:ng-add', '--defaults'), /Nothing to be done/);
    // Material and the phone numbers are past the budget of a new app.
    app.ng('config', 'projects.app.architect.build.configurations.production.budgets', '[]');
    await checkEveryEntry(app);
  });

  it("builds in pnpm's strict layout, below the node_modules of a monorepo", async () => {
    const [tools, monorepo] = [join(root, 'pnpm'), join(root, 'monorepo')];
    install(tools, 'pnpm@10');
    const member = new Consumer(join(monorepo, 'web'), join(tools, 'node_modules/.bin'));
    cpSync(app.folder, member.folder, {
      recursive: true,
      filter: (path) => !/(node_modules|dist|\.angular|package-lock\.json)$/.test(path),
    });
    const manifest = JSON.parse(member.read('package.json'));
    manifest.dependencies['ngx-intake'] = `file:${packed}`;
    delete manifest.packageManager;
    rmSync(join(member.folder, 'package.json'));
    writeFileSync(join(monorepo, 'package.json'), JSON.stringify(manifest));
    run(monorepo, ['pnpm', 'install'], member.tools);
    member.ng('config', 'projects.app.architect.build.options.allowedCommonJsDependencies', '[]');
    member.ng('generate', 'ngx-intake:ng-add', '--defaults');
    await checkEveryEntry(member);
  });
});

describe('an Angular 22 app with SSR', { skip: lacksNewerNode }, () => {
  let app: Consumer;
  before(() => {
    app = new Consumer(join(root, 'v22'), newerNode(join(root, 'node24')));
    app.create(() => '22.3.0', '--ssr', '--minimal');
  });

  it('renders on the server, hydrates, and shows a pasted error in Signal Forms', async () => {
    app.ng('add', packed, ...add);
    assert.match(app.read('package.json'), /"ngx-quill": "\^31/);
    writeFileSync(
      join(app.folder, 'src/app/app.routes.server.ts'),
      app.read('src/app/app.routes.server.ts').replace('RenderMode.Prerender', 'RenderMode.Server'),
    );
    app.build('both');
    const port = await freePort();
    const env = { ...process.env, PORT: `${port}`, NG_ALLOWED_HOSTS: '127.0.0.1' };
    const server = spawn(join(app.tools, 'node'), ['dist/app/server/server.mjs'], {
      cwd: app.folder,
      env,
    });
    let complaints = '';
    server.stderr.on('data', (data) => (complaints += data));
    try {
      const url = `http://127.0.0.1:${port}/`;
      let html = '';
      for (let tries = 0; !html && tries < 300; tries++)
        html = await fetch(url).then(
          (response) => response.text(),
          () => delay(100, ''),
        );
      assert.match(html, /<input[^>]*value="7"/);
      assert.match(html, /<intake-editor[^>]* ngh="/);
      await visit(url, useBoth);
      assert.equal(complaints, '');
    } finally {
      server.kill();
    }
  });
});
