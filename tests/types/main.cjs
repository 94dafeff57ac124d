// Checks the types of the same components with svelte-check and with Lissom, and reports where they differ. See README.md.
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { LIBRARIES, askLissom, askReference, writeProject } = require('./projects.cjs');

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    lissom: { type: 'string', default: path.join(__dirname, '../../lissom') },
    show: { type: 'string', default: '10' },
    baseline: { type: 'boolean', default: false },
  },
});
const KNOWN = fs.readFileSync(path.join(__dirname, 'known-differences.txt'), 'utf8').split('\n');

function main() {
  const tally = { passed: 0, failed: 0, unknown: 0, reference: 0, lissom: 0 };
  for (const spec of positionals.length > 0 ? positionals : LIBRARIES) {
    for (const seed of [undefined, flags.seed]) {
      const { home, components } = writeProject(spec, seed);
      const actual = askLissom(home, flags.lissom);
      const expected = askReference(home);
      const only = (side, other, file) => side.errors
        .find(({ filename, line }) => filename === file && !other.errors.some((error) => error.filename === file && error.line === line));
      const differences = components.flatMap((file) => {
        const missed = only(expected, actual, file);
        const error = missed ?? only(actual, expected, file);
        if (error && !KNOWN.includes(`${spec} ${file}`)) tally.unknown++;
        return error ? [`  ${missed ? 'missed' : 'extra'} ${file}:${error.line} ${error.message.split('\n')[0].slice(0, 140)}`] : [];
      });
      console.log(`${spec}, ${seed === undefined ? 'as published' : 'with mistakes'}: ${components.length - differences.length} of ${components.length} agree; svelte-check finds ${expected.errors.length} errors`);
      for (const line of differences.slice(0, Number(flags.show))) console.log(line);
      tally.passed += components.length - differences.length;
      tally.failed += differences.length;
      tally.reference += expected.ms;
      tally.lissom += actual.ms;
    }
  }
  console.log(`speed: ${(tally.reference / tally.lissom).toFixed(1)} times svelte-check's`);
  console.log(`types: ${tally.passed} passed, ${tally.failed} failed`);
  process.exitCode = (flags.baseline ? tally.unknown : tally.failed) > 0 ? 1 : 0;
}

try {
  main();
} catch (error) {
  console.log(error.message);
  process.exitCode = 2;
}
