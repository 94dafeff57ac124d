// Bundles the scripts that run npm tools on the engine, and gathers their packages' licences.
// Usage: node bundle-scripts.js OUTPUT_FOLDER

import { copyFileSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const classes = process.argv[2];
const scripts = (folder) => readdirSync(`src/main/js/${folder}`).map((file) => `src/main/js/${folder}/${file}`);
const forPlugins = ['parse', 'plugins'].map((name) => `src/main/js/plugins/${name}.js`);
const shared = {
  entryNames: '[name]',
  outdir: join(classes, 'dev/lissom/build/internal/node/scripts'),
  bundle: true,
  platform: 'neutral',
  mainFields: ['module', 'main'],
  target: 'es2022',
  minifyWhitespace: true,
  metafile: true,
  logLevel: 'warning',
};

const builds = [
  buildSync({ ...shared, entryPoints: ['src/main/js/node/host.js'], format: 'iife', globalName: 'lissomNode' }),
  // The host loads these as modules, each when it is first asked for.
  buildSync({
    ...shared,
    entryPoints: [...scripts('builtins'), ...scripts('config'), ...scripts('styles'), ...forPlugins],
    format: 'cjs',
    // postcss-import is given a resolver and a loader, and so needs neither of its own.
    alias: { resolve: 'lissom:unused', 'read-cache': 'lissom:unused' },
    external: ['lissom:*', 'node:*', 'path', 'sugarss'],
  }),
];

const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
for (const name of new Set(inputs.flatMap((input) => /^node_modules\/([^/]+)/.exec(input)?.[1] ?? []))) {
  const licence = readdirSync(join('node_modules', name)).find((file) => /^licen[cs]e/i.test(file));
  const folder = join(classes, 'META-INF/licenses', name);
  mkdirSync(folder, { recursive: true });
  copyFileSync(join('node_modules', name, licence), join(folder, 'LICENSE'));
}
