// Builds Vite's template for Svelte, plain and with Tailwind, with both tools, and prints Markdown.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { gzipSync } = require('node:zlib');
const { measure, summarize } = require('./measure.cjs');
const { cell } = require('./table.cjs');

const ROOT = path.resolve(__dirname, '../..');
const TEMPLATE = path.join(ROOT, 'node_modules/create-vite/template-svelte-ts');

function scriptSizes(dist) {
  const scripts = fs.readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.js'));
  const code = Buffer.concat(scripts.map((name) => fs.readFileSync(path.join(dist, name))));
  const kilobytes = (bytes) => `${(bytes.length / 1000).toFixed(1)} kB`;
  return `${kilobytes(code)} | ${kilobytes(gzipSync(code))}`;
}

/** The sides take turns, so that a change in the machine's load touches both. */
function compare(title, app, samples, required) {
  const dist = path.join(app, 'dist');
  const sides = [
    { name: '`vite build`', command: [process.execPath, path.join(app, 'node_modules/vite/bin/vite.js'), 'build', app], runs: [] },
    { name: '`lissom build`', command: [path.join(ROOT, 'lissom'), 'build', app], runs: [] },
  ];
  for (let sample = 0; sample <= samples; sample++) {
    for (const side of sides) {
      fs.rmSync(dist, { recursive: true, force: true });
      const run = measure(side.command);
      // The first run fills each tool's caches.
      if (sample > 0) side.runs.push(run.milliseconds);
      side.sizes = scriptSizes(dist);
    }
  }
  console.log(`\n| ${title} | Whole process | JavaScript | Gzipped |\n|---|--:|--:|--:|`);
  for (const { name, runs, sizes } of sides) console.log(`| ${name} | ${cell(runs, 'ms')} | ${sizes} |`);
  const [vite, lissom] = sides.map((side) => summarize(side.runs).median);
  console.log(`\nGain: ${(vite / lissom).toFixed(2)}×${vite / lissom >= required ? '' : ', missed'}`);
}

function install(app, ...packages) {
  execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--silent', ...packages], { cwd: app, stdio: ['ignore', 2, 2] });
}

/** As Tailwind's own guide sets it up. */
function addTailwind(app) {
  install(app, '--save-dev', 'tailwindcss@4', '@tailwindcss/vite@4');
  const edit = (file, change) => fs.writeFileSync(path.join(app, file), change(fs.readFileSync(path.join(app, file), 'utf8')));
  edit('vite.config.ts', (text) => `import tailwindcss from '@tailwindcss/vite'\n${text.replace('svelte()', 'tailwindcss(), svelte()')}`);
  edit('src/app.css', (text) => `@import 'tailwindcss';\n${text}`);
  edit('src/App.svelte', (text) => `${text}\n<p class="mt-4 flex gap-2 text-sky-700 hover:underline md:text-lg">Tailwind</p>\n`);
}

const app = fs.mkdtempSync(path.join(os.tmpdir(), 'lissom-benchmark-'));
try {
  const { samples } = parseArgs({ options: { samples: { type: 'string', default: '11' } } }).values;
  if (!/^[1-9]\d*$/.test(samples)) throw new Error('--samples takes a whole number above 0');
  fs.cpSync(TEMPLATE, app, { recursive: true });
  install(app);
  const version = (name) => JSON.parse(fs.readFileSync(path.join(app, 'node_modules', name, 'package.json'))).version;
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}; Node ${process.versions.node}; Vite ${version('vite')} with Svelte ${version('svelte')}.`);
  console.log(`Medians of ${samples}, with the least and the most.`);
  compare('The template', app, Number(samples), 2);
  addTailwind(app);
  compare(`With Tailwind ${version('tailwindcss')}`, app, Number(samples), 1);
} catch (error) {
  console.error(`benchmark: ${error.message}`);
  process.exitCode = 1;
} finally {
  fs.rmSync(app, { recursive: true });
}
