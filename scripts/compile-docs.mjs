// Compiles each `ts` block of the manual as a file of its own, templates too, against the built package.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { node } from './commands.mjs';

const folder = 'tmp/docs';
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

const files = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => {
    const file = `${basename(page, '.md')}-${index + 1}.ts`;
    writeFileSync(`${folder}/${file}`, code);
    return file;
  }),
);
const types = '../../dist/ngx-intake/types/ngx-intake';
const compilerOptions = {
  outDir: 'out',
  types: ['jasmine'],
  paths: {
    'ngx-intake': [`${types}.d.ts`],
    'ngx-intake/*': [`${types}-*.d.ts`],
    'ngx-intake/private/*': [`${types}-private-*.d.ts`],
  },
};
writeFileSync(
  `${folder}/tsconfig.json`,
  JSON.stringify({ extends: '../../tsconfig.json', compilerOptions, files, include: [] }),
);
node('node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js', '-p', `${folder}/tsconfig.json`);
console.log(`${files.length} examples compile.`);
