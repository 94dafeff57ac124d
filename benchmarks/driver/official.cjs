// The official compiler's side.
//   official.cjs warm FOLDER SECONDS SAMPLES   the twin of WarmPasses.java
//   official.cjs cold FOLDER OUT               the twin of `lissom compile`
const fs = require('node:fs');
const path = require('node:path');
const svelte = require('svelte/compiler');

function read(folder) {
  return fs.readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)))
    .sort();
}

function compile(filename, source) {
  const { js, css } = (filename.endsWith('.svelte') ? svelte.compile : svelte.compileModule)(source, { filename });
  return css ? { js, css } : { js };
}

function warm(folder, seconds, samples) {
  const inputs = read(folder).map((filename) => [filename, fs.readFileSync(path.join(folder, filename), 'utf8')]);
  function pass() {
    let size = 0;
    for (const input of inputs) {
      for (const { code, map } of Object.values(compile(...input))) size += code.length + map.mappings.length;
    }
    return size;
  }

  const warmUntil = performance.now() + 1000 * seconds;
  const size = pass();
  const milliseconds = [];
  while (milliseconds.length < Number(samples)) {
    const start = performance.now();
    if (pass() !== size) throw new Error('The output differs between passes');
    if (start >= warmUntil) milliseconds.push(performance.now() - start);
  }
  console.log(JSON.stringify(milliseconds));
}

function cold(folder, out) {
  for (const filename of read(folder)) {
    const outputs = compile(filename, fs.readFileSync(path.join(folder, filename), 'utf8'));
    fs.mkdirSync(path.dirname(path.join(out, filename)), { recursive: true });
    for (const [extension, { code, map }] of Object.entries(outputs)) {
      fs.writeFileSync(path.join(out, `${filename}.${extension}`), code);
      fs.writeFileSync(path.join(out, `${filename}.${extension}.map`), JSON.stringify(map));
    }
  }
}

const [mode, ...rest] = process.argv.slice(2);
({ warm, cold })[mode](...rest);
