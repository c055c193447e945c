// Prints the tables of docs/benchmarks.md. Name some of the parts to run only those.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { benchBundleSize } from './bundle-size';
import { benchGrowth, benchRtf, benchTyping } from './editor';
import { benchCommandGrowth } from './commands';
import { benchField, benchMasks } from './field';
import { benchMarkup } from './markup';
import { Meter } from './meter';
import { benchRivals } from './rivals';

const parts: Record<string, (meter: Meter) => unknown> = {
  size: benchBundleSize,
  field: benchField,
  masks: benchMasks,
  rivals: benchRivals,
  typing: benchTyping,
  growth: benchGrowth,
  markup: benchMarkup,
  commands: benchCommandGrowth,
  rtf: benchRtf,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = chosen.filter((name) => !(name in parts));
if (unknown.length)
  throw new Error(`There is no part ${unknown}. Use: ${Object.keys(parts).join(', ')}.`);

execFileSync(process.execPath, ['node_modules/@angular/cli/bin/ng.js', 'build', 'bench-page'], {
  stdio: ['ignore', 'ignore', 'inherit'],
});
const meter = await Meter.start();
try {
  console.log(
    `${await meter.browser.page.browser().version()} on ${cpus().length} cores of ${cpus()[0].model}`,
  );
  for (const name of chosen) await parts[name](meter);
} finally {
  await meter.close();
}
