// Fills dist with what the package carries beside its JavaScript. `npm pack` runs it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const DIST = fileURLToPath(new URL('dist', import.meta.url));
const JARS = /^(lissom-(cli|compiler|build|language)|jackson-core)[-.\d]*\.jar$/;
const FILES = {
  'jvm/jvm.options': 'tools/cli/src/launcher/jvm.options',
  'jvm/brief.options': 'tools/cli/src/launcher/brief.options',
  'licenses/Svelte.md': 'tools/toolchain/node_modules/svelte/LICENSE.md',
  'licenses/Apache-2.0.txt': 'tools/distribution/src/licenses/java/Apache-2.0.txt',
};

/**
 * The launcher builds Lissom first if it is stale.
 *
 * @param {string} command
 * @param {string} [input]
 */
function lissom(command, input) {
  return execFileSync(path.join(ROOT, 'lissom'), [command], { input, encoding: 'utf8', stdio: ['pipe', 'pipe', 'inherit'] });
}

const svelteVersion = /Svelte ([^)]+)/.exec(lissom('--version'))?.[1];
const needsHelpers = { kind: 'eject', source: '{#range a..b}{/range}', options: { filename: 'A.svelte' }, helpers: './helpers' };
const { helpers } = JSON.parse(lissom('stdio', `${JSON.stringify(needsHelpers)}\n`));
if (!svelteVersion || !helpers) throw new Error('Lissom gave no version of Svelte, or no helper module');

fs.rmSync(DIST, { recursive: true, force: true });
const lib = path.join(ROOT, '.launcher/lib');
for (const jar of fs.readdirSync(lib).filter((name) => JARS.test(name))) fs.cpSync(path.join(lib, jar), path.join(DIST, 'jvm', jar));
for (const [name, source] of Object.entries(FILES)) fs.cpSync(path.join(ROOT, source), path.join(DIST, name));
fs.writeFileSync(path.join(DIST, 'jvm/lissom.json'), '{}\n');
fs.writeFileSync(path.join(DIST, 'svelte-version'), `${svelteVersion}\n`);
fs.writeFileSync(path.join(DIST, 'helpers.svelte.js'), helpers);
