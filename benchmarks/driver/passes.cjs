// Reads a corpus, and times passes over it.
const fs = require('node:fs');
const path = require('node:path');

function readFolder(folder) {
  return fs.readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)))
    .sort()
    .map((filename) => ({ filename, source: fs.readFileSync(path.join(folder, filename), 'utf8') }));
}

/** A pass answers the size of all its output, so that none of the work can be left out. */
async function timePasses(warmUpSeconds, samples, pass) {
  const warmUntil = performance.now() + 1000 * warmUpSeconds;
  const size = await pass();
  const milliseconds = [];
  while (milliseconds.length < Number(samples)) {
    const start = performance.now();
    if (await pass() !== size) throw new Error('The output differs between passes');
    if (start >= warmUntil) milliseconds.push(performance.now() - start);
  }
  return milliseconds;
}

module.exports = { readFolder, timePasses };
