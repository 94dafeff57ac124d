// The committed record of each suite: its score in comment lines, then one known failure a line.
const fs = require('node:fs');
const path = require('node:path');
const { REFERENCE_VERSION } = require('./compilers.cjs');

const fileOf = (suite) => path.join(__dirname, 'baseline', `${suite}.txt`);

function readKnownFailures(suite) {
  const text = fs.existsSync(fileOf(suite)) ? fs.readFileSync(fileOf(suite), 'utf8') : '';
  return new Set(text.split('\n').filter((line) => line && !line.startsWith('#')));
}

function writeBaseline(suite, score, failures) {
  const comments = [
    'Format 1, written by `tests/conformance/run --update-baseline`.',
    `Score against Svelte ${REFERENCE_VERSION}:`,
    ...score.map((line) => `  ${line}`),
    `Known failures: ${failures.length}`,
  ];
  const lines = [...comments.map((line) => `# ${line}`), ...failures.toSorted()];
  fs.mkdirSync(path.dirname(fileOf(suite)), { recursive: true });
  fs.writeFileSync(fileOf(suite), `${lines.join('\n')}\n`);
}

module.exports = { readKnownFailures, writeBaseline };
