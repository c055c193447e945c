import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { printTable } from './meter';

const folder = 'tmp/size';

/** One field: what the app imports, and what it puts on its `input` and in its class. */
interface App {
  readonly imports?: string;
  readonly directive?: string;
  readonly attribute?: string;
  readonly field?: string;
  readonly providers?: string;
  /** In place of the `input`. It makes the app one with an editor. */
  readonly template?: string;
}

const ours = (name: string, call: string): App => ({
  imports: `import { FilterInput, ${name} } from 'ngx-intake';`,
  directive: 'FilterInput',
  attribute: '[filterInput]="filter"',
  field: `filter = ${name}(${call});`,
});
const maskito = (mask: string, kit = ''): App => ({
  imports: `import { MaskitoDirective } from '@maskito/angular'; import { ${kit} } from '@maskito/kit';`,
  directive: 'MaskitoDirective',
  attribute: '[maskito]="mask"',
  field: `mask = ${mask};`,
});
const imask = (mask: string): App => ({
  imports: "import { IMaskDirective } from 'angular-imask';",
  directive: 'IMaskDirective',
  attribute: '[imask]="mask"',
  field: `mask = { mask: ${mask} };`,
});
const ngxMask = (mask: string): App => ({
  imports: "import { NgxMaskDirective, provideNgxMask } from 'ngx-mask';",
  directive: 'NgxMaskDirective',
  attribute: `mask="${mask}"`,
  providers: 'provideNgxMask()',
});

const fields: Record<string, Record<string, App>> = {
  'A number, by name': {
    filterInput: {
      imports: "import { FilterInput } from 'ngx-intake';",
      directive: 'FilterInput',
      attribute: 'filterInput="decimal"',
    },
    Maskito: maskito('maskitoNumber({ maximumFractionDigits: 20 })', 'maskitoNumber'),
  },
  'A number with a currency': {
    filterInput: ours('numberFilter', "{ format: { style: 'currency', currency: 'EUR' } }"),
    Maskito: maskito("maskitoNumber({ maximumFractionDigits: 2, prefix: '€' })", 'maskitoNumber'),
  },
  'A pattern': {
    filterInput: ours('maskFilter', "'(000) 000-0000'"),
    Maskito: maskito(
      "{ mask: [...'(000) 000-0000'].map((each) => (each === '0' ? /\\d/ : each)) }",
    ),
    imask: imask("'(000) 000-0000'"),
    'ngx-mask': ngxMask('(000) 000-0000'),
  },
  'A date': {
    filterInput: ours('dateFilter', ''),
    Maskito: maskito("maskitoDate({ mode: 'mm/dd/yyyy', separator: '/' })", 'maskitoDate'),
    imask: imask('Date'),
    'ngx-mask': ngxMask('M0/d0/0000'),
  },
};

const editors: Record<string, App> = {
  'intake-editor': {
    imports: "import { IntakeEditor } from 'ngx-intake/editor';",
    directive: 'IntakeEditor',
    template: '<intake-editor [formControl]="control" />',
  },
  ...Object.fromEntries(
    Object.entries({ Tiptap: 'tiptap', 'CKEditor 5': 'ckeditor' }).map(([name, file]) => [
      name,
      {
        imports: `import { create } from '../../e2e/pages/bench/${file}';`,
        field: 'editor = create(document.body, console.log);',
        template: '<input [formControl]="control" />',
      },
    ]),
  ),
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
    allowedCommonJsDependencies: ['*'],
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
  const base = bytesOf({}).startUp;
  const rivals = ['Maskito', 'imask', 'ngx-mask'];
  printTable('Gzipped kB that one field adds to an app at start-up', [
    ['', 'filterInput', ...rivals, '÷ the smallest', 'Loaded on use'],
    ...Object.entries(fields).map(([name, apps]) => {
      const { startUp, later } = bytesOf(apps['filterInput']);
      const own = (startUp - base) / 1000;
      const others = rivals.map((rival) =>
        apps[rival] ? (bytesOf(apps[rival]).startUp - base) / 1000 : '',
      );
      return [
        name,
        own,
        ...others,
        own / Math.min(...others.filter((each) => each !== '')),
        later / 1000,
      ];
    }),
  ]);
  printTable('Gzipped kB of script that one editor adds to an app', [
    ['', 'At start-up', 'With all that loads on use'],
    ...Object.entries(editors).map(([name, app]) => {
      const { startUp, later } = bytesOf(app);
      return [name, (startUp - base) / 1000, (startUp + later - base) / 1000];
    }),
  ]);
}

function bytesOf({
  imports = '',
  directive = '',
  attribute = '',
  field = '',
  providers = '',
  template,
}: App) {
  writeFileSync(
    `${folder}/main.ts`,
    `import { Component } from '@angular/core';
    import { FormControl, ReactiveFormsModule } from '@angular/forms';
    import { bootstrapApplication } from '@angular/platform-browser';
    ${imports}
    @Component({ selector: 'app-root', imports: [ReactiveFormsModule, ${directive}], template: '${template ?? `<input ${attribute} [formControl]="control" />`}' })
    class App { control = new FormControl(); ${field} }
    bootstrapApplication(App, { providers: [${providers}] });`,
  );
  execFileSync(process.execPath, [resolve('node_modules/@angular/cli/bin/ng.js'), 'build'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const { inputs, outputs } = JSON.parse(readFileSync(`${folder}/dist/stats.json`, 'utf8'));
  const strays = Object.keys(inputs).filter((path) => /quill|dompurify|intake-editor/.test(path));
  if (strays.length && !template) throw new Error(`The field's bundle holds ${strays}`);
  const hasMask = /Mask|mask|dateFilter/.test(imports);
  if (
    !hasMask &&
    !template &&
    readFileSync(`${folder}/dist/browser/main.js`, 'utf8').includes('literalsAfter')
  )
    throw new Error('An app with no mask ships the engine of masks.');
  const files = new Set(['main.js']);
  for (const file of files) {
    for (const { path, kind } of outputs[file].imports)
      if (kind === 'import-statement') files.add(path);
  }
  const early = [...files].flatMap((file) => Object.keys(outputs[file].inputs));
  if (early.some((path) => path.includes('dompurify')))
    throw new Error('DOMPurify loads at start-up.');
  const gzipped = (names: string[]) =>
    names.reduce(
      (sum, file) => sum + gzipSync(readFileSync(`${folder}/dist/browser/${file}`)).length,
      0,
    );
  const lazy = Object.keys(outputs).filter((file) => file.endsWith('.js') && !files.has(file));
  return { startUp: gzipped([...files]), later: gzipped(lazy) };
}
