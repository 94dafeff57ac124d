// Builds apps with the packed plugin and without it, checks that their pages agree, and prints Markdown.
const { execFileSync, spawn } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { parseArgs, stripVTControlCharacters } = require('node:util');
const { measure, summarize } = require('./measure.cjs');
const { cell } = require('./table.cjs');

const PLUGIN = path.resolve(__dirname, '../../integrations/vite');
const INSTALLED = 'node_modules/vite-plugin-lissom';
const VITE = 'node_modules/vite/bin/vite.js';
const MOST_PAGES = 200;
const SEEDED = 'data:text/javascript,let seed = 1; Math.random = () => (seed = (seed * 16807) %25 2147483647) / 2147483647';

/** Both sides reach the app's config in the same way, so that only the plugin tells them apart. */
function writeConfig(file, hasPlugin) {
  const own = fs.readdirSync('.').find((name) => /^vite\.config\.m?[jt]s$/.test(name));
  if (!own) throw new Error(`${process.cwd()} has no vite.config.js`);
  fs.writeFileSync(file, `import own from './${own}';
${hasPlugin ? "import { lissom } from 'vite-plugin-lissom';" : 'const lissom = () => [];'}
export default async (env) => {
  const config = await (typeof own === 'function' ? own(env) : own);
  return { ...config, plugins: [lissom(), config.plugins] };
};
`);
}

/** Built files are named by their content, and SvelteKit's global by the time of the build. */
const comparable = (html) => html.replace(/_app\/immutable\/[\w./-]+/g, 'built').replace(/__sveltekit_\w+/g, '__sveltekit');

/** SvelteKit's routes that have no parameters. */
function fixedRoutes() {
  const files = fs.existsSync('src/routes') ? fs.readdirSync('src/routes', { recursive: true }) : [];
  return files.filter((file) => /\+page\.\w+$/.test(file) && !file.includes('[')).map((file) => file.replace(/\([^/]*\)\/|\/?\+page\.\w+$/g, ''));
}

/** The status and HTML of the first page, the fixed routes, and the pages that they lead to. */
async function crawl(config) {
  const command = ['--import', SEEDED, VITE, 'preview', '--config', config, '--host', '127.0.0.1', '--port', '0'];
  const preview = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const first = await new Promise((resolve, reject) => {
      let output = '';
      preview.on('exit', () => reject(new Error(`vite preview ended:\n${output}`)));
      preview.stdout.on('data', (text) => {
        const address = /http:\/\/127\.0\.0\.1:\d+\/\S*(?=\s)/.exec(stripVTControlCharacters((output += text)));
        if (address) resolve(new URL(address[0]));
      });
    });
    const pages = new Map(['', ...fixedRoutes()].map((route) => [first.pathname + route, '']));
    for (const page of pages.keys()) {
      const response = await fetch(first.origin + page, { redirect: 'manual' });
      const html = response.headers.get('content-type')?.includes('html') ? await response.text() : '';
      pages.set(page, `${response.status} ${comparable(html.replaceAll(first.origin, ''))}`);
      for (const [, link] of html.matchAll(/<a\s[^>]*?href="([^"]*)"/g)) {
        const url = URL.parse(link, response.url);
        if (url?.origin === first.origin && !pages.has(url.pathname) && pages.size < MOST_PAGES) pages.set(url.pathname, '');
      }
    }
    if (![...pages.values()].some((page) => page.startsWith('200 <'))) throw new Error(`${process.cwd()} serves no page`);
    return pages;
  } finally {
    preview.kill();
  }
}

/** The sides take turns, and turns at going first, so that a change in the machine's load touches both. */
async function compare(plugin, samples) {
  const version = (name) => JSON.parse(fs.readFileSync(path.join('node_modules', name, 'package.json'))).version;
  if (!fs.existsSync(VITE)) throw new Error(`${process.cwd()} has no Vite: install its packages`);
  if (fs.existsSync(INSTALLED)) throw new Error(`${path.resolve(INSTALLED)} is in the way: the benchmark brings its own`);
  const sides = [false, true].map((hasPlugin) => ({ hasPlugin, config: `vite.benchmark-${hasPlugin ? 'with' : 'without'}.mjs`, runs: [] }));
  const build = (side) => measure([process.execPath, VITE, 'build', '--config', side.config]).milliseconds;
  try {
    fs.cpSync(plugin, INSTALLED, { recursive: true });
    // This untimed round also fills the caches.
    for (const side of sides) {
      writeConfig(side.config, side.hasPlugin);
      build(side);
      side.pages = await crawl(side.config);
    }
    for (let sample = 0; sample < samples; sample++) {
      for (const side of sample % 2 === 0 ? sides : sides.toReversed()) side.runs.push(build(side));
    }
  } finally {
    for (const made of [INSTALLED, ...sides.map(({ config }) => config)]) fs.rmSync(made, { recursive: true, force: true });
  }

  const [without, withPlugin] = sides;
  const unlike = [...without.pages.keys()].filter((page) => without.pages.get(page) !== withPlugin.pages.get(page));
  const gain = summarize(without.runs).median / summarize(withPlugin.runs).median;
  const app = `${path.basename(process.cwd())}, on Vite ${version('vite')} and Svelte ${version('svelte')}`;
  const alike = `${without.pages.size - unlike.length} of ${without.pages.size}`;
  console.log(`| ${app} | ${cell(without.runs, 'ms')} | ${cell(withPlugin.runs, 'ms')} | ${gain.toFixed(2)}×${gain >= 1 ? '' : ', missed'} | ${alike} |`);
  return unlike.map((page) => `${process.cwd()}: ${page} differs`);
}

async function main(scratch) {
  const { values, positionals } = parseArgs({ options: { samples: { type: 'string', default: '7' } }, allowPositionals: true });
  if (!/^[1-9]\d*$/.test(values.samples)) throw new Error('--samples takes a whole number above 0');
  if (positionals.length === 0) throw new Error('name the folders of one or more apps');
  const apps = positionals.map((app) => fs.realpathSync(app));
  execFileSync('npm', ['pack', '--silent', '--ignore-scripts=false', '--pack-destination', scratch], { cwd: PLUGIN, stdio: ['ignore', 2, 2] });
  execFileSync('tar', ['-xzf', fs.readdirSync(scratch)[0]], { cwd: scratch });

  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}; Node ${process.versions.node}.`);
  console.log(`Medians of ${values.samples}, with the least and the most.`);
  console.log('\n| `vite build` | Without the plugin | With it | Gain | Same pages |\n|---|--:|--:|--:|--:|');
  const differences = [];
  for (const app of apps) {
    process.chdir(app);
    differences.push(...(await compare(path.join(scratch, 'package'), Number(values.samples))));
  }
  if (differences.length > 0) throw new Error(differences.join('\n'));
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'lissom-benchmark-'));
main(scratch)
  .catch((error) => {
    console.error(`benchmark: ${error.message}`);
    process.exitCode = 1;
  })
  .finally(() => fs.rmSync(scratch, { recursive: true }));
