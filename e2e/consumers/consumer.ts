import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

/** Runs a command, and gives all that it printed. `tools` is a folder of programs to prefer. */
export function run(cwd: string, command: string[], tools = ''): string {
  // The settings that `npm test` passes down would point a nested npm at this project.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_TEST)/.test(name),
  );
  const PATH = [tools, process.env['PATH']].filter(Boolean).join(delimiter);
  const env = {
    ...Object.fromEntries(inherited),
    PATH,
    NG_CLI_ANALYTICS: 'false',
    NO_COLOR: '1',
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
  };
  const { status, stdout, stderr } = spawnSync(command[0], command.slice(1), {
    cwd,
    env,
    encoding: 'utf8',
    timeout: 600_000,
  });
  assert.equal(status, 0, `${command.join(' ')}\n${stdout}${stderr}`);
  return stdout + stderr;
}

/** Installs one package into a new folder. */
export function install(folder: string, name: string): void {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, ['npm', 'install', name]);
}

/** An app that `ng new` made, outside the checkout. */
export class Consumer {
  constructor(
    readonly folder: string,
    readonly tools = '',
  ) {}

  /** The newest patch is not always there for all of Angular's packages, so `versionOf` pins them. */
  create(versionOf: (name: string) => string | undefined, ...options: string[]): void {
    // A CLI that lives in a workspace refuses to make another.
    const tools = `${this.folder}-cli`;
    install(tools, `@angular/cli@${versionOf('@angular/cli')}`);
    const cli = join(tools, 'node_modules/@angular/cli/bin/ng.js');
    mkdirSync(this.folder);
    this.run(
      'node',
      cli,
      'new',
      'app',
      '--directory=.',
      '--defaults',
      '--skip-install',
      '--skip-git',

      '--routing=false',
      ...options,
    );
    const manifest = JSON.parse(this.read('package.json'));
    for (const list of [manifest.dependencies, manifest.devDependencies]) {
      for (const name of Object.keys(list))
        list[name] = (name.startsWith('@angular/') && versionOf(name)) || list[name];
    }
    writeFileSync(join(this.folder, 'package.json'), JSON.stringify(manifest, null, 2));
    this.run('npm', 'install');
  }

  run(...command: string[]): string {
    return run(this.folder, command, this.tools);
  }

  ng(...args: string[]): string {
    return this.run(
      'node',
      createRequire(join(this.folder, 'angular.json')).resolve('@angular/cli/bin/ng.js'),
      ...args,
    );
  }

  read(file: string): string {
    return readFileSync(join(this.folder, file), 'utf8');
  }

  /** Builds it around one of the components in `apps/`, and fails on any warning. */
  build(component: 'field' | 'both' | 'every-entry'): string {
    cpSync(`e2e/consumers/apps/${component}.ts`, join(this.folder, 'src/app/app.ts'));
    // Only a plain quill-editor needs Quill's style sheet.
    writeFileSync(
      join(this.folder, 'src/styles.css'),
      component === 'both' ? "@import 'quill/dist/quill.snow.css';" : '',
    );
    assert.doesNotMatch(this.ng('build'), /warning/i);
    return join(this.folder, 'dist/app/browser');
  }
}
