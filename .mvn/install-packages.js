// Runs `npm ci` in the current folder, unless node_modules already holds what its lockfile pins.
// Usage: node install-packages.js [NPM FLAGS]

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.installed';
const flags = process.argv.slice(2);
const wanted = createHash('sha256')
  .update(readFileSync('package-lock.json'))
  .update([process.platform, process.arch, ...flags].join(' '))
  .digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  const command = ['npm ci --prefer-offline --no-audit --no-fund --loglevel=error', ...flags].join(' ');
  // On Windows npm is a batch file, which only a shell runs.
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, wanted);
}
