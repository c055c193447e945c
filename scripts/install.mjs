// Installs the packages when they are missing or older than the lock file.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  // `prepare` builds the library for those who install from git; nothing here needs that build.
  execSync('npm ci --ignore-scripts --include=dev', { stdio: 'inherit' });
}
