// Runs each side of the rendering benchmark in a process of its own, and prints a Markdown table.

const { execFileSync } = require('node:child_process');
const { mkdtempSync, readFileSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { delimiter, join } = require('node:path');
const { parseArgs } = require('node:util');

const { values: flags } = parseArgs({
  options: {
    engines: { type: 'string', default: 'V8,GraalJS' },
    samples: { type: 'string', default: '5' },
    'warm-up': { type: 'string', default: '15' },
    soak: { type: 'boolean', default: false },
    renders: { type: 'string', default: '100000' },
  },
});

const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin/java') : 'java';
const JARS = readFileSync('benchmarks/target/classpath.txt', 'utf8').trim().split(delimiter);
const TIMING = [flags['warm-up'], flags.samples];

function run(program, args) {
  return execFileSync(program, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function java(engine, main, args) {
  const classes = ['benchmarks/target/classes', ...JARS].join(delimiter);
  // A heap that is all there from the start leaves the resident size to show native growth.
  const heap = ['-Xms256m', '-Xmx256m', '-XX:+AlwaysPreTouch'];
  return run(JAVA, [...heap, `-Dlissom.engine=${engine}`, '-cp', classes, `dev.lissom.benchmarks.${main}`, ...args]);
}

function median(rates) {
  return rates.toSorted((a, b) => a - b)[rates.length >> 1];
}

function cell(rates) {
  const [middle, least, most] = [median(rates), Math.min(...rates), Math.max(...rates)].map((rate) =>
    Math.round(rate).toLocaleString('en'),
  );
  return `${middle} (${least}–${most})`;
}

function compare(folder, engines) {
  const node = JSON.parse(run('node', [join(__dirname, 'render-node.cjs'), folder, ...TIMING]));
  const ratio = (a, b) => (median(a) / median(b)).toFixed(2);
  const row = (name, one, two) => {
    const scaling = two ? `${cell(two)} | ${ratio(two, one)}` : '|';
    console.log(`| ${name} | ${cell(one)} | ${ratio(one, node.json)} | ${ratio(one, node.direct)} | ${scaling} |`);
  };
  console.log("| Renders a second | One thread | Of Node's | Of Node's without JSON | Two threads | Of one |");
  console.log('|---|---|---|---|---|---|');
  row(`Node ${process.versions.node}`, node.json);
  row('Node without JSON', node.direct);
  for (const engine of engines) {
    const { name, one, two } = JSON.parse(java(engine, 'RenderRates', [folder, ...TIMING]));
    row(name, one, two);
  }
}

const folder = mkdtempSync(join(tmpdir(), 'lissom-render-'));
try {
  const engines = flags.engines.split(',');
  java('GraalJS', 'ProductPage', [folder]);
  if (flags.soak) {
    for (const engine of engines) console.log(java(engine, 'RenderSoak', [folder, flags.renders]));
  } else {
    compare(folder, engines);
  }
} catch (error) {
  console.error(error.stdout || error.message.split('\n')[0].slice(0, 200));
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
