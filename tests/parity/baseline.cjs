// The committed list of the checks that are known to fail, one a line.
const fs = require('node:fs');
const path = require('node:path');

const FILE = path.join(__dirname, 'known-failures.txt');

/** What the list has wrong about these checks: new failures, and those that have been mended. */
function surprises(passed, failed) {
  const known = new Set(fs.readFileSync(FILE, 'utf8').split(/\r?\n/));
  return [
    ...failed.filter((label) => !known.has(label)).map((label) => `${label} is a new failure`),
    ...passed.filter((label) => known.has(label)).map((label) => `${label} passes: strike it off known-failures.txt`),
  ];
}

module.exports = { surprises };
