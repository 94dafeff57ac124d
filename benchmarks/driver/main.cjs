// Times Lissom beside the official compiler and rsvelte, and prints Markdown. See ../README.md.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { REFERENCE_VERSION } = require('../../tests/conformance/compilers.cjs');
const { drawChart } = require('./chart.cjs');
const { layOut, layOutTypicalFile } = require('./corpus.cjs');
const { measure, summarize } = require('./measure.cjs');
const { timeStdio } = require('./stdio.cjs');
const { printFloors, printHead, printRow } = require('./table.cjs');

const ROOT = path.resolve(__dirname, '../..');
const LISSOM = path.join(ROOT, 'lissom');
const JAVA = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin/java') : 'java';
const CLASS_PATH = ['compiler/target/classes', 'benchmarks/target/classes'].map((entry) => path.join(ROOT, entry)).join(path.delimiter);
const ONE_FILE_RUNS_PER_SAMPLE = 4;

const rival = (...args) => [process.execPath, path.join(__dirname, 'rival.cjs'), ...args];
const java = (flags, main, ...args) => [JAVA, '-XX:+UseSerialGC', ...flags, '-cp', CLASS_PATH, `dev.lissom.benchmarks.${main}`, ...args];
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function readFlags() {
  const { values } = parseArgs({
    options: {
      corpus: { type: 'string', default: 'all' },
      samples: { type: 'string', default: '5' },
      'warm-up': { type: 'string', default: '40' },
      chart: { type: 'string' },
    },
  });
  if (!/^[1-9]\d*$/.test(values.samples)) throw new Error('--samples takes a whole number above 0');
  if (!/^\d+$/.test(values['warm-up'])) throw new Error('--warm-up takes whole seconds');
  return values;
}

async function measureWarm(folder, flags) {
  const passes = (command) => JSON.parse(measure(command).stdout);
  const timing = [folder, flags['warm-up'], flags.samples];
  return {
    Official: passes(rival('official', 'warm', ...timing)),
    rsvelte: passes(rival('rsvelte', 'warm', ...timing)),
    ...passes(java(['-Xmx256m'], 'WarmPasses', ...timing)),
    stdio: await timeStdio(LISSOM, ...timing),
  };
}

/** The sides take turns, so that a change in the machine's load touches all of them. */
function measureCold(folder, samples, scratch) {
  const [model, out] = ['model', 'out'].map((name) => path.join(scratch, name));
  fs.rmSync(model, { recursive: true, force: true });
  measure([LISSOM, 'compile', folder, '-o', model]);
  const commands = {
    Official: rival('official', 'cold', folder, out),
    rsvelte: rival('rsvelte', 'cold', folder, out),
    Lissom: [LISSOM, 'compile', folder, '-o', out],
    floor: java(['-XX:TieredStopAtLevel=1'], 'Floor', folder, model, out),
  };
  const runs = mapValues(commands, () => []);
  for (let sample = 0; sample < samples; sample++) {
    for (const [name, command] of Object.entries(commands)) {
      fs.rmSync(out, { recursive: true, force: true });
      runs[name].push(measure(command));
    }
  }
  const each = (field) => mapValues(runs, (all) => all.map((run) => run[field]));
  return { time: each('milliseconds'), memory: each('mebibytes') };
}

async function compare(flags, scratch) {
  const { title, folder, files, bytes } = layOut(flags.corpus, scratch);
  const typical = layOutTypicalFile(folder, scratch);
  const warm = await measureWarm(folder, flags);
  const cold = measureCold(folder, Number(flags.samples), scratch);
  const single = measureCold(typical.folder, flags.samples * ONE_FILE_RUNS_PER_SAMPLE, scratch);

  const rows = [
    { title: 'Warm, one thread, Java API', unit: 'ms', samples: warm, required: 15, drawn: true },
    { title: 'Warm, `lissom stdio --threads 1`', unit: 'ms', samples: { Official: warm.Official, Lissom: warm.stdio }, required: 10 },
    { title: 'Cold, whole process, every core', unit: 'ms', samples: cold.time, required: 3, drawn: true },
    { title: `Cold, one typical file of ${typical.bytes.toLocaleString('en')} bytes`, unit: 'ms', samples: single.time, required: 1, drawn: true },
    { title: 'Warm, two threads over one', unit: 'ms', samples: { Lissom: warm.twoThreads }, baseline: warm.Lissom, required: 1.7 },
    { title: 'Peak memory, cold', unit: 'MiB', samples: cold.memory, required: 1, drawn: true },
  ];
  printHead(`${title}: ${files.toLocaleString('en')} files, ${(bytes / 1e6).toFixed(1)} MB`);
  rows.forEach(printRow);
  printFloors([
    { title: 'Warm, one thread', floor: warm.floor, lissom: warm.Lissom },
    { title: 'Cold, whole process', floor: cold.time.floor, lissom: cold.time.Lissom },
    { title: 'Cold, one typical file', floor: single.time.floor, lissom: single.time.Lissom },
  ]);
  if (flags.chart) {
    const medians = ({ Official, rsvelte, Lissom }) => mapValues({ Official, rsvelte, Lissom }, (all) => summarize(all).median);
    fs.writeFileSync(flags.chart, drawChart(rows.filter((row) => row.drawn).map((row) => ({ ...row, medians: medians(row.samples) }))));
  }
}

function describeMachine() {
  const [jdk] = spawnSync(JAVA, ['--version'], { encoding: 'utf8' }).stdout.split('\n');
  const processor = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`;
  const rsvelte = require('./package.json').dependencies['@rsvelte/vite-plugin-svelte-native'];
  return `${processor}, ${os.type()}; ${jdk}; Node ${process.versions.node}; Svelte ${REFERENCE_VERSION}; rsvelte ${rsvelte}.`;
}

async function main() {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'lissom-benchmark-'));
  try {
    const flags = readFlags();
    console.log(`${describeMachine()}\nMedians of ${flags.samples}, with the least and the most.`);
    await compare(flags, scratch);
  } catch (error) {
    console.error(`benchmark: ${error.message}`);
    process.exitCode = 1;
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

main();
