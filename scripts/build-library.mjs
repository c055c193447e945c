// Writes the whole package to dist/ngx-intake: the entry points, `ng add`, and the manual.
import { cpSync, writeFileSync } from 'node:fs';
import { ng, node } from './commands.mjs';

const source = 'projects/ngx-intake/schematics';
const target = 'dist/ngx-intake';

ng('build', 'ngx-intake');
node('node_modules/typescript/bin/tsc', '-p', source);
for (const file of ['collection.json', 'ng-add/schema.json'])
  cpSync(`${source}/${file}`, `${target}/schematics/${file}`);
// The CLI loads schematics with `require`, and the package around them is an ES module.
writeFileSync(`${target}/schematics/package.json`, '{ "type": "commonjs" }\n');
// ng-packagr's own list would keep that file out of the package.
writeFileSync(`${target}/.npmignore`, '/*/**/package.json\n!/schematics/package.json\n');
for (const path of ['README.md', 'LICENSE', 'docs'])
  cpSync(path, `${target}/${path}`, { recursive: true });
