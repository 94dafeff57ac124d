// Bundles the scripts that run inside the engines, and gathers their packages' licences.
// Usage: node bundle-scripts.js OUTPUT_FOLDER

import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const classes = process.argv[2];
const apis = readdirSync('src/main/js/apis').filter((file) => file.endsWith('.js'));

buildSync({
  entryPoints: ['src/main/js/realm.js', ...apis.map((file) => `src/main/js/apis/${file}`)],
  entryNames: '[name]',
  outdir: join(classes, 'dev/lissom/engine/internal/scripts'),
  bundle: true,
  platform: 'neutral',
  mainFields: ['module', 'main'],
  target: 'es2022',
  minifyWhitespace: true,
  // The value of each script is its default export, and it leaves no global behind.
  format: 'iife',
  globalName: 'script',
  banner: { js: '(() => {"use strict";' },
  footer: { js: 'return script.default})()' },
  logLevel: 'warning',
});

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
for (const name of Object.keys(dependencies)) {
  const folder = join(classes, 'META-INF/licenses', name);
  mkdirSync(folder, { recursive: true });
  copyFileSync(join('node_modules', name, 'LICENSE'), join(folder, 'LICENSE'));
}
