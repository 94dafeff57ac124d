// Checks the libraries of tests/types with each tool, as whole processes, and prints Markdown.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { LIBRARIES, askLissom, askReference, timed, writeProject } = require('../../tests/types/projects.cjs');
const { summarize } = require('./measure.cjs');
const { cell } = require('./table.cjs');

const LISSOM = path.resolve(__dirname, '../../lissom');
const RIVAL = ['@rsvelte/svelte-check@0.5.32', 'typescript@6.0.3', '@typescript/native@npm:typescript@7.1.2'];
const REQUIRED_GAIN = 4;

/** It looks for TypeScript from the project, so it is installed in the folder above them all. */
function installRival() {
  const folder = path.join(process.env.TYPES_CACHE, 'projects');
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), '{}');
  execFileSync('npm', ['install', '--ignore-scripts', '--silent', '--no-save', ...RIVAL], { cwd: folder, stdio: ['ignore', 2, 2] });
  return path.join(folder, 'node_modules');
}

/** On the same native TypeScript as Lissom, and with nothing kept from an earlier run. */
function askRival(home, modules) {
  const program = path.join(modules, '@rsvelte/svelte-check/bin/svelte-check.cjs');
  const { stdout, stderr, ms } = timed(process.execPath, [program, '--tsgo', '--output', 'machine', '--tsconfig', './tsconfig.json'], home);
  fs.rmSync(path.join(home, '.svelte-check'), { recursive: true, force: true });
  if (!/ COMPLETED /.test(stdout)) throw new Error(`rsvelte-check did not finish: ${stderr.slice(0, 300)}`);
  return { ms, errors: stdout.match(/^\d+ ERROR /gm) ?? [] };
}

/** The sides take turns, so that a change in the machine's load touches all. */
function compare(spec, samples, modules) {
  const { home, components } = writeProject(spec, '1');
  const sides = [
    { name: 'svelte-check', ask: () => askReference(home), runs: [] },
    { name: '`rsvelte-check --tsgo`', ask: () => askRival(home, modules), runs: [] },
    { name: '`lissom check --types`', ask: () => askLissom(home, LISSOM), runs: [] },
  ];
  // This installs TypeScript into Lissom's cache, and reads every file once.
  askLissom(home, LISSOM);
  for (let sample = 0; sample < samples; sample++) {
    for (const side of sides) {
      const { ms, errors } = side.ask();
      side.runs.push(ms);
      side.errors = errors.length;
    }
  }
  console.log(`\n| ${spec}, ${components.length} components | Whole process | Errors |\n|---|--:|--:|`);
  for (const { name, runs, errors } of sides) console.log(`| ${name} | ${cell(runs, 'ms')} | ${errors} |`);
  return sides.map((side) => summarize(side.runs).median);
}

let modules;
try {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { samples: { type: 'string', default: '3' } } });
  if (!/^[1-9]\d*$/.test(values.samples)) throw new Error('--samples takes a whole number above 0');
  modules = installRival();
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}; Node ${process.versions.node}.`);
  console.log(`Medians of ${values.samples}, with the least and the most.`);
  const medians = (positionals.length > 0 ? positionals : LIBRARIES).map((spec) => compare(spec, Number(values.samples), modules));
  const [reference, rival, lissom] = [0, 1, 2].map((side) => medians.reduce((sum, row) => sum + row[side], 0));
  console.log(`\nGain over svelte-check: ${(reference / lissom).toFixed(2)}×${reference / lissom >= REQUIRED_GAIN ? '' : ', missed'}`);
  console.log(`Gain over rsvelte-check: ${(rival / lissom).toFixed(2)}×${rival >= lissom ? '' : ', missed'}`);
} catch (error) {
  console.error(`benchmark: ${error.message}`);
  process.exitCode = 1;
} finally {
  // Left there, it would be what the comparison's projects find as `typescript`.
  if (modules) fs.rmSync(modules, { recursive: true, force: true });
}
