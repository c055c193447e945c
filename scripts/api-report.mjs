// Compares the built package's public API with the reports in api/. `--update` rewrites them.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

const localBuild = process.argv.includes('--update');

// Each entry point is read as an app sees it, with the others installed. Otherwise a type that it
// imports from another would count as one that it forgot to export.
const app = resolve('tmp/api/app');
rmSync(app, { recursive: true, force: true });
cpSync('dist/ngx-intake', `${app}/node_modules/ngx-intake`, { recursive: true });
cpSync('dist/ngx-intake/types', `${app}/types`, { recursive: true });
writeFileSync(`${app}/package.json`, '{ "name": "ngx-intake" }');

for (const name of ['', '-editor', '-languages', '-material', '-phone', '-testing'].map(
  (entry) => `ngx-intake${entry}`,
)) {
  const types = `${app}/types/${name}.d.ts`;
  const compilerOptions = {
    target: 'ES2022',
    module: 'preserve',
    moduleResolution: 'bundler',
    skipLibCheck: true,
    types: [],
    // Public types that are declared here belong in the report.
    paths: { 'ngx-intake/private/document': [`${app}/types/ngx-intake-private-document.d.ts`] },
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: `${app}/package.json`,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve('api'),
        reportTempFolder: resolve('tmp/api'),
      },
      messages: {
        extractorMessageReporting: {
          default: { logLevel: 'none' },
          'ae-forgotten-export': { logLevel: 'error', addToApiReportFile: false },
        },
      },
    },
  });
  if (!Extractor.invoke(config, { localBuild, printApiReportDiff: true }).succeeded) {
    console.error(
      `The public API of ${name} has changed, or uses a type that it does not export. If a change is meant, run "npm run api".`,
    );
    process.exitCode = 1;
  }
}
