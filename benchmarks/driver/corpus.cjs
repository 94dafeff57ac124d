// Lays the conformance libraries out as folders that hold the inputs and nothing else.
const fs = require('node:fs');
const path = require('node:path');
const { expand, readInputs } = require('../../tests/conformance/cases.cjs');
const { isAccepted, saveCache, summarizeReference } = require('../../tests/conformance/checks.cjs');
const { readFolder } = require('./passes.cjs');

const LIBRARIES = path.join(__dirname, '../../tests/conformance/libraries.json');
const CORPORA = {
  all: { title: 'All libraries', wantsSet: () => true },
  runes: { title: 'Runes libraries', wantsSet: (set) => set === 'libs-runes' },
};

/** A file that the official compiler rejects, such as one that needs a preprocessor, is left out. */
function layOut(name, scratch) {
  if (!CORPORA[name]) throw new Error(`there is no corpus "${name}": choose from ${Object.keys(CORPORA).join(', ')}`);
  const { title, wantsSet } = CORPORA[name];
  const folder = path.join(scratch, name);
  const inputs = readInputs([LIBRARIES], wantsSet)
    .filter((input) => isAccepted(summarizeReference(expand(input, 'client', 'none'))));
  saveCache();

  let bytes = 0;
  for (const { name: file, source } of inputs) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), source);
    bytes += Buffer.byteLength(source);
  }
  return { title, folder, files: inputs.length, bytes };
}

/** A folder with the one component whose size is nearest to the mean. */
function layOutTypicalFile(corpus, scratch) {
  const components = readFolder(corpus).filter(({ filename }) => filename.endsWith('.svelte'));
  const mean = components.reduce((sum, { source }) => sum + source.length, 0) / components.length;
  const [{ filename, source }] = components.toSorted((a, b) => Math.abs(a.source.length - mean) - Math.abs(b.source.length - mean));
  const folder = path.join(scratch, 'typical');
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, path.basename(filename)), source);
  return { folder, bytes: Buffer.byteLength(source) };
}

module.exports = { layOut, layOutTypicalFile };
