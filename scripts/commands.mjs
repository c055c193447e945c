import { execFileSync } from 'node:child_process';

/** Runs a script with this Node, and throws if it fails. */
export function node(...args) {
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}

export function ng(...args) {
  node('node_modules/@angular/cli/bin/ng.js', ...args);
}
