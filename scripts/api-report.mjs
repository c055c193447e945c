// Compares the built package's public API with the reports in api/. `--update` rewrites them.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { resolve } from 'node:path';

const localBuild = process.argv.includes('--update');

for (const name of ['', '-editor', '-languages', '-material', '-phone', '-testing'].map(
  (entry) => `ngx-intake${entry}`,
)) {
  const types = resolve(`dist/ngx-intake/types/${name}.d.ts`);
  const compilerOptions = {
    target: 'ES2022',
    module: 'preserve',
    moduleResolution: 'bundler',
    skipLibCheck: true,
    types: [],
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('dist/ngx-intake/package.json'),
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
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: 'none' } } },
    },
  });
  if (!Extractor.invoke(config, { localBuild, printApiReportDiff: true }).succeeded) {
    console.error(`The public API of ${name} has changed. If that is meant, run "npm run api".`);
    process.exitCode = 1;
  }
}
