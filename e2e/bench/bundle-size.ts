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
  numberFilter: {
    imports: "import { FilterInput, numberFilter } from 'ngx-intake';",
    directive: 'FilterInput',
    attribute: '[filterInput]="filter"',
    field: "filter = numberFilter({ format: { style: 'currency', currency: 'EUR' } });",
  },
  Maskito: {
    imports:
      "import { MaskitoDirective } from '@maskito/angular'; import { maskitoNumber } from '@maskito/kit';",
    directive: 'MaskitoDirective',
    attribute: '[maskito]="mask"',
    field: 'mask = maskitoNumber({ maximumFractionDigits: 20 });',
  },
};

/** Builds the same one-field app with each directive, against the built package. */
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
  const sizes = Object.entries(apps).map(([name, app]) => ({ name, ...bytesOf(app) }));
  const [base, ...others] = sizes;
  const maskito = sizes.find(({ name }) => name === 'Maskito')!.startUp - base.startUp;
  printTable('Gzipped kB that one number field adds to an app', [
    ['', 'At start-up', '÷ Maskito', 'Loaded on use'],
    ...others.map(({ name, startUp, later }) => [
      name,
      (startUp - base.startUp) / 1000,
      (startUp - base.startUp) / maskito,
      later / 1000,
    ]),
  ]);
}

function bytesOf({ imports, directive, attribute, field }: typeof apps.input) {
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
  const gzipped = (names: string[]) =>
    names.reduce(
      (sum, file) => sum + gzipSync(readFileSync(`${folder}/dist/browser/${file}`)).length,
      0,
    );
  const lazy = Object.keys(outputs).filter((file) => file.endsWith('.js') && !files.has(file));
  return { startUp: gzipped([...files]), later: gzipped(lazy) };
}
