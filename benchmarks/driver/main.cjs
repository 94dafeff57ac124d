// Times Lissom beside the official compiler and prints a Markdown table. See ../README.md.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { REFERENCE_VERSION } = require('../../conformance/compilers.cjs');
const { CORPORA, layOut } = require('./corpus.cjs');
const { measure, summarize } = require('./measure.cjs');

const ROOT = path.resolve(__dirname, '../..');
const JAVA = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin/java') : 'java';
const CLASS_PATH = ['.launcher/lib/*', 'benchmarks/target/classes'].map((entry) => path.join(ROOT, entry)).join(path.delimiter);
const OFFICIAL = [process.execPath, path.join(__dirname, 'official.cjs')];

/** The commands of each side, in the order of the table's columns. */
const SIDES = [
  {
    warm: (...args) => [...OFFICIAL, 'warm', ...args],
    cold: (folder, out) => [...OFFICIAL, 'cold', folder, out],
  },
  {
    warm: (...args) => [JAVA, '-Xmx256m', '-XX:+UseSerialGC', '-cp', CLASS_PATH, 'dev.lissom.benchmarks.WarmPasses', ...args],
    cold: (folder, out) => [path.join(ROOT, 'lissom'), 'compile', folder, '-o', out],
  },
];

function readFlags() {
  const { values } = parseArgs({
    options: {
      corpus: { type: 'string', default: Object.keys(CORPORA).join() },
      samples: { type: 'string', default: '5' },
      'warm-up': { type: 'string', default: '15' },
    },
  });
  if (!/^[1-9]\d*$/.test(values.samples)) throw new Error('--samples takes a whole number above 0');
  if (!/^\d+$/.test(values['warm-up'])) throw new Error('--warm-up takes whole seconds');
  return values;
}

function printRow(title, unit, samplesOfEachSide) {
  const [official, lissom] = samplesOfEachSide.map(summarize);
  const round = (value) => Math.round(value).toLocaleString('en');
  const cell = ({ median, least, most }) => `${round(median)} ${unit} (${round(least)}–${round(most)})`;
  console.log(`| ${title} | ${cell(official)} | ${cell(lissom)} | ${(official.median / lissom.median).toFixed(1)}× |`);
}

function compare({ title, folder, files, bytes }, flags, out) {
  console.log(`\n| ${title}: ${files.toLocaleString('en')} files, ${(bytes / 1e6).toFixed(1)} MB | Official | Lissom | Official ÷ Lissom |`);
  console.log('|---|--:|--:|--:|');
  const warm = SIDES.map((side) => measure(side.warm(folder, flags['warm-up'], flags.samples)));
  printRow('Warm, one thread', 'ms', warm.map(({ stdout }) => JSON.parse(stdout)));

  // The sides take turns, so that a change in the machine's load touches both.
  const cold = SIDES.map(() => []);
  for (let sample = 0; sample < Number(flags.samples); sample++) {
    for (const [index, side] of SIDES.entries()) {
      fs.rmSync(out, { recursive: true, force: true });
      cold[index].push(measure(side.cold(folder, out)));
    }
  }
  printRow('Cold, whole process', 'ms', cold.map((runs) => runs.map((run) => run.milliseconds)));
  printRow('Peak memory, cold', 'MiB', cold.map((runs) => runs.map((run) => run.mebibytes)));
}

function describeMachine() {
  const [java] = spawnSync(JAVA, ['--version'], { encoding: 'utf8' }).stdout.split('\n');
  const processor = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`;
  return `${processor}, ${os.type()}; ${java}; Node ${process.versions.node}; Svelte ${REFERENCE_VERSION}.`;
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'lissom-benchmark-'));
try {
  const flags = readFlags();
  console.log(`${describeMachine()}\nMedians of ${flags.samples}, with the least and the most.`);
  for (const name of flags.corpus.split(',')) compare(layOut(name, scratch), flags, path.join(scratch, 'out'));
} catch (error) {
  console.error(`benchmark: ${error.message}`);
  process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true });
}
