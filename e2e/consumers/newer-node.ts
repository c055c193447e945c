// Angular 22 needs a newer Node than this workspace does.
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { run } from './consumer';

const given =
  process.env['NODE24_BIN'] ?? (parseInt(process.versions.node) >= 24 && process.execPath);

/** Why there is no such Node to be had, if there is none. */
export const lacksNewerNode =
  !given &&
  !!spawnSync('micromamba', ['--version']).error &&
  'it needs Node 24: set NODE24_BIN, or install micromamba';

/** The folder that holds Node 24. If the machine has none, conda-forge's is installed in `prefix`. */
export function newerNode(prefix: string): string {
  if (given) return dirname(given);
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  run('.', ['micromamba', 'create', '--yes', '--prefix', prefix, ...channel, 'nodejs=24']);
  return join(prefix, 'bin');
}
