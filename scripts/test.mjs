// Runs the Karma specs and the browser tests, and ends with one line of counts.
// With `--all` it adds the checks of the source, the other two engines and the consumer apps.
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { ng, node } from './commands.mjs';
import { requireProgram } from './programs.mjs';

const all = process.argv.includes('--all');
const countFile = resolve('tmp/counts.json');
const total = { passed: 0, failed: 0, skipped: 0 };
const failedSteps = [];

/** Runs a step. One that fails without a failed test, such as a build, counts as one failure. */
function step(name, action) {
  console.log(`\n== ${name}`);
  rmSync(countFile, { force: true });
  let broke = false;
  try {
    action();
  } catch {
    broke = true;
    failedSteps.push(name);
  }
  const counts = readCounts();
  for (const key of Object.keys(total)) total[key] += counts[key] ?? 0;
  if (broke && !counts.failed) total.failed++;
}

function readCounts() {
  try {
    return JSON.parse(readFileSync(countFile, 'utf8'));
  } catch {
    return {};
  }
}

function browserTests(...folders) {
  const files = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => file.endsWith('.e2e.ts'))
      .map((file) => `${folder}/${file}`),
  );
  const reporters = ['spec', 'stdout', './scripts/count-reporter.mjs', countFile].map(
    (value, index) => `--test-reporter${index % 2 ? '-destination' : ''}=${value}`,
  );
  node('--import', 'tsx', '--test', '--test-concurrency=1', ...reporters, ...files);
}

mkdirSync('tmp', { recursive: true });
process.env.COUNT_FILE = countFile;
process.env.ENGINES ??= all ? 'chromium,firefox,webkit' : 'chromium';
const engines = process.env.ENGINES.split(',');
// Chromium alone runs headless, and needs nothing else.
const desktop = engines.some((engine) => engine !== 'chromium') ? ['xvfb', 'xclip', 'xdotool'] : [];
for (const program of ['chromium', ...engines, ...desktop]) requireProgram(program);

if (all) {
  step('ESLint', () => node('node_modules/eslint/bin/eslint.js', '.'));
  step('Prettier', () => node('node_modules/prettier/bin/prettier.cjs', '--check', '.'));
  for (const project of ['.', 'projects/ngx-intake/schematics'])
    step(`Types of ${project}`, () =>
      node('node_modules/typescript/bin/tsc', '--noEmit', '-p', project),
    );
  step('The package', () => node('scripts/build-library.mjs'));
  step('publint', () =>
    node('node_modules/publint/src/cli.js', 'run', 'dist/ngx-intake', '--strict', '--pack', 'npm'),
  );
  step('The API report', () => node('scripts/api-report.mjs'));
  step('The examples in the manual', () => node('scripts/compile-docs.mjs'));
}
for (const project of ['ngx-intake', 'showcase'])
  step(`Specs of ${project}`, () => ng('test', project, '--watch=false'));
for (const project of ['field-page', 'editor-page', 'showcase'])
  step(`Build of ${project}`, () => ng('build', project));
step('Browser tests', () => browserTests('e2e/field', 'e2e/editor', 'e2e/showcase'));
if (all) step('Consumer apps', () => browserTests('e2e/consumers'));

if (failedSteps.length) console.log(`\nFailed: ${failedSteps.join('; ')}`);
if (total.skipped) console.log(`\n${total.skipped} skipped; each says why above.`);
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exit(total.failed ? 1 : 0);
