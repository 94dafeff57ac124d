// Compares a compiler with the reference Svelte compiler. See README.md.
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { readKnownFailures, writeBaseline } = require('./baseline.cjs');
const { TARGETS, expand, readInputs } = require('./cases.cjs');
const { CHECKS, isAccepted, saveCache, summarize, summarizeReference } = require('./checks.cjs');
const { REFERENCE_VERSION, askCandidate, askReference } = require('./compilers.cjs');
const { explain, headline } = require('./explain.cjs');

const FAILURES_TO_GROUP = 300;
const GROUPS_TO_PRINT = 25;
// These use `this` in a template, which the extensions give a meaning.
const OUTSIDE_SUPERSET = /\/(this-in-function-expressions|nested-transition-if-block-not-remounted)\/main\.|extensions-off-blocks\/this-/;
const LAUNCHER = `'${path.resolve(__dirname, '../../lissom').replaceAll("'", "'\\''")}'`;
const NARROWING_FLAGS = ['set', 'target', 'check', 'only', 'vary', 'extensions', 'no-extensions'];

const { values: flags, positionals: places, tokens } = parseArgs({
  allowPositionals: true,
  tokens: true,
  options: {
    compiler: { type: 'string', default: `${LAUNCHER} stdio` },
    with: { type: 'string', multiple: true, default: [] },
    baseline: { type: 'boolean', default: false },
    'update-baseline': { type: 'boolean', default: false },
    set: { type: 'string' },
    target: { type: 'string', default: Object.keys(TARGETS).join() },
    check: { type: 'string', default: Object.keys(CHECKS).join() },
    only: { type: 'string', default: '' },
    vary: { type: 'string', default: 'none' },
    extensions: { type: 'boolean', default: false },
    'no-extensions': { type: 'boolean', default: false },
    show: { type: 'string', default: '0' },
    failures: { type: 'string' },
    ask: { type: 'string' },
    options: { type: 'string', default: '{}' },
  },
});

function printReferenceOutput(file) {
  const kind = file.endsWith('.js') ? 'module' : 'component';
  const options = { filename: path.basename(file), ...JSON.parse(flags.options) };
  const { error, js, css, warnings = [] } = askReference({ kind, source: fs.readFileSync(file, 'utf8'), options });
  for (const { code, start, end } of error ? [error] : warnings) {
    console.log(`// ${error ? 'error' : 'warning'} ${code} ${start?.line}:${start?.column}-${end?.line}:${end?.column}`);
  }
  for (const output of [js, css]) if (output) console.log(output.code);
}

const isInSuperset = (testCase) => !OUTSIDE_SUPERSET.test(testCase.id) && isAccepted(summarizeReference(testCase));

/** On, as users have them. What the reference rejects may be an extension, so it is compared with them off. */
function extensionsFor(testCase) {
  if (flags.extensions || flags['no-extensions']) return flags.extensions;
  return !testCase.set.startsWith('extensions-off') && isInSuperset(testCase);
}

/** Maps the name of each suite to the places that hold its inputs. */
function selectSuites() {
  const own = path.join(__dirname, 'cases');
  const builtIn = [
    ['cases', fs.readdirSync(own).filter((file) => file.endsWith('.jsonl')).sort().map((file) => path.join(own, file))],
    ['libraries', [path.join(__dirname, 'libraries.json')]],
  ];
  const given = [...places, ...flags.with].map((place) => [path.parse(place).name, [place]]);
  return places.length > 0 ? given : [...builtIn, ...given];
}

function selectCases([suite, suitePlaces]) {
  const wantsSet = (set) => !flags.set || flags.set.split(',').includes(set);
  return readInputs(suitePlaces, wantsSet)
    .flatMap((input) => flags.target.split(',').map((target) => expand(input, target, flags.vary)))
    .filter((testCase) => testCase.id.includes(flags.only))
    .filter((testCase) => !flags.extensions || isInSuperset(testCase))
    .map((testCase) => ({ suite, testCase }));
}

/** One verdict for each check that applies to each case. Only a failure keeps its reply. */
async function compare(selection) {
  const verdicts = [];
  const cases = selection.map(({ testCase }) => testCase);
  await askCandidate(flags.compiler, cases, extensionsFor, (index, reply) => {
    const { suite, testCase } = selection[index];
    const [expected, actual] = [summarizeReference(testCase), summarize(testCase, reply)];
    for (const check of flags.check.split(',')) {
      const passed = CHECKS[check](expected, actual);
      if (passed === undefined) continue;
      verdicts.push({ suite, check, testCase, passed, label: `${check} ${testCase.id}`, reply: passed ? null : reply });
    }
  });
  return verdicts;
}

/** One line for each set, with the share of its cases that pass each check. */
function score(verdicts) {
  const tally = {};
  for (const { check, testCase, passed } of verdicts) {
    const cell = ((tally[testCase.set] ??= {})[check] ??= { passed: 0, total: 0 });
    cell.total += 1;
    if (passed) cell.passed += 1;
  }
  return Object.keys(tally).sort().map((set) => {
    const row = Object.keys(tally[set]).sort().map((check) => {
      const { passed, total } = tally[set][check];
      return `${check} ${passed}/${total}`.padEnd(22);
    });
    return `${set.padEnd(17)} ${row.join('').trimEnd()}`;
  });
}

function printFailures(failures) {
  const groups = new Map();
  for (const [index, { check, testCase, reply }] of failures.slice(0, FAILURES_TO_GROUP).entries()) {
    const lines = explain(check, testCase, askReference(testCase), reply);
    if (index < Number(flags.show)) {
      console.log(`=== ${testCase.id} (${check}) ${JSON.stringify(testCase.options)}\n${testCase.source}`);
      console.log(`--- reference\n+++ candidate\n${lines.join('\n')}\n`);
    }
    const title = `${check}: ${headline(lines)}`;
    if (!groups.has(title)) groups.set(title, { count: 0, example: testCase.id });
    groups.get(title).count += 1;
  }
  if (groups.size > 0) console.log(`The ${Math.min(failures.length, FAILURES_TO_GROUP)} smallest failures, by first difference:`);
  for (const [title, { count, example }] of [...groups].sort((a, b) => b[1].count - a[1].count).slice(0, GROUPS_TO_PRINT)) {
    console.log(`${String(count).padStart(5)}  ${title}\n         ${example}`);
  }
}

function updateBaseline(suites, verdicts) {
  for (const suite of suites) {
    const own = verdicts.filter((verdict) => verdict.suite === suite);
    writeBaseline(suite, score(own), own.filter(({ passed }) => !passed).map(({ label }) => label));
  }
}

/** The known failures that this run did not meet. Only a whole run can tell that a case is gone. */
function findMended(known, verdicts, isWhole) {
  const passed = new Map(verdicts.map((verdict) => [`${verdict.suite} ${verdict.label}`, verdict.passed]));
  return [...known].flatMap(([suite, labels]) => [...labels].filter((label) => passed.get(`${suite} ${label}`) ?? isWhole));
}

async function main() {
  if (flags.ask) return printReferenceOutput(flags.ask);
  const narrowing = tokens.find(({ name }) => NARROWING_FLAGS.includes(name));
  if (flags['update-baseline'] && narrowing) throw new Error(`--update-baseline needs a whole run: drop --${narrowing.name}`);
  const suites = selectSuites();
  const selection = suites.flatMap(selectCases);
  if (selection.length === 0) throw new Error('no case matches');
  const verdicts = await compare(selection).finally(saveCache);

  const names = suites.map(([suite]) => suite);
  if (flags['update-baseline']) updateBaseline(names, verdicts);
  const known = new Map(flags.baseline || flags['update-baseline'] ? names.map((suite) => [suite, readKnownFailures(suite)]) : []);
  const isKnown = ({ suite, label }) => known.get(suite)?.has(label);
  const failures = verdicts.filter(({ passed }) => !passed);
  const unexpected = failures.filter((failure) => !isKnown(failure));
  printFailures(unexpected.sort((a, b) => a.testCase.source.length - b.testCase.source.length));
  if (flags.failures) fs.writeFileSync(flags.failures, failures.map(({ label }) => `${label}\n`).sort().join(''));

  console.log(`\nAgainst Svelte ${REFERENCE_VERSION}:\n${score(verdicts).join('\n')}`);
  const mended = findMended(known, verdicts, !narrowing);
  if (mended.length > 0) {
    console.log(`${mended.length} known failures are mended or gone: strike them off with --update-baseline.`);
    for (const label of mended.slice(0, GROUPS_TO_PRINT)) console.log(`  ${label}`);
  }
  if (failures.length > unexpected.length) console.log(`${failures.length - unexpected.length} known failures are not counted below.`);
  console.log(`conformance: ${verdicts.length - failures.length} passed, ${unexpected.length + mended.length} failed`);
  process.exitCode = unexpected.length + mended.length > 0 ? 1 : 0;
}

main().catch((error) => {
  console.log(`conformance: ${error.message}`);
  process.exit(2);
});
