import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { printTable } from './meter';

const folder = 'tmp/size';

const apps = {
  input: { imports: '', directive: '', attribute: '', field: '' },
  filterInput: {
    imports: "import { FilterInput } from 'ngx-intake';",
    directive: 'FilterInput',
    attribute: 'filterInput="decimal"',
    field: '',
  },
  Maskito: {
    imports:
      "import { MaskitoDirective } from '@maskito/angular'; import { maskitoNumber } from '@maskito/kit';",
    directive: 'MaskitoDirective',
    attribute: '[maskito]="mask"',
    field: 'mask = maskitoNumber({ maximumFractionDigits: 20 });',
  },
};

/** Builds the same one-field app three times, against the built package. */
export function benchBundleSize(): void {
  mkdirSync(folder, { recursive: true });
  const options = {
    browser: 'main.ts',
    tsConfig: 'tsconfig.json',
    index: 'index.html',
    outputPath: 'dist',
    statsJson: true,
  };
  const project = {
    projectType: 'application',
    root: '',
    architect: { build: { builder: '@angular/build:application', options } },
  };
  const paths = {
    'ngx-intake': ['../../dist/ngx-intake'],
    'ngx-intake/*': ['../../dist/ngx-intake/*'],
  };
  writeFileSync(
    `${folder}/angular.json`,
    JSON.stringify({ version: 1, cli: { analytics: false }, projects: { size: project } }),
  );
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({
      extends: '../../tsconfig.json',
      compilerOptions: { paths },
      files: ['main.ts'],
      include: [],
    }),
  );
  writeFileSync(
    `${folder}/index.html`,
    '<html><head></head><body><app-root></app-root></body></html>',
  );
  const [base, ours, maskito] = Object.values(apps).map(startUpBytes);
  printTable('Gzipped kB that one number field adds to the start-up of an app', [
    ['filterInput', 'Maskito', 'Ratio'],
    [(ours - base) / 1000, (maskito - base) / 1000, (ours - base) / (maskito - base)],
  ]);
}

function startUpBytes({ imports, directive, attribute, field }: typeof apps.input): number {
  writeFileSync(
    `${folder}/main.ts`,
    `import { Component } from '@angular/core';
    import { FormControl, ReactiveFormsModule } from '@angular/forms';
    import { bootstrapApplication } from '@angular/platform-browser';
    ${imports}
    @Component({ selector: 'app-root', imports: [ReactiveFormsModule, ${directive}], template: '<input ${attribute} [formControl]="control" />' })
    class App { control = new FormControl(); ${field} }
    bootstrapApplication(App);`,
  );
  execFileSync(process.execPath, [resolve('node_modules/@angular/cli/bin/ng.js'), 'build'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const { inputs, outputs } = JSON.parse(readFileSync(`${folder}/dist/stats.json`, 'utf8'));
  const strays = Object.keys(inputs).filter((path) => /quill|dompurify|intake-editor/.test(path));
  if (strays.length) throw new Error(`The field's bundle holds ${strays}`);
  const files = new Set(['main.js']);
  for (const file of files) {
    for (const { path, kind } of outputs[file].imports)
      if (kind === 'import-statement') files.add(path);
  }
  return [...files].reduce(
    (sum, file) => sum + gzipSync(readFileSync(`${folder}/dist/browser/${file}`)).length,
    0,
  );
}
