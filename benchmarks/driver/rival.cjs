// The side of a compiler that runs in Node: the official one, or rsvelte.
//   rival.cjs NAME warm FOLDER SECONDS SAMPLES   the twin of WarmPasses.java
//   rival.cjs NAME cold FOLDER OUT               the twin of `lissom compile`
const fs = require('node:fs');
const path = require('node:path');
const { readFolder, timePasses } = require('./passes.cjs');

const [name, mode, ...rest] = process.argv.slice(2);
const compiler = require(name === 'official' ? 'svelte/compiler' : '@rsvelte/vite-plugin-svelte-native');

const isComponent = ({ filename }) => filename.endsWith('.svelte');
const outputsOf = ({ js, css }) => (css ? { js, css } : { js });

function compile(input) {
  return (isComponent(input) ? compiler.compile : compiler.compileModule)(input.source, { filename: input.filename });
}

/** rsvelte spreads a batch of components over every core. */
function compileAll(inputs) {
  if (!compiler.compileBatch || inputs.length === 1) return compile;
  const components = inputs.filter(isComponent);
  const results = compiler.compileBatch(components.map(({ source, filename }) => ({ source, options: { filename } })));
  const byInput = new Map(components.map((input, index) => [input, results[index]]));
  return (input) => byInput.get(input) ?? compile(input);
}

async function warm(folder, seconds, samples) {
  const inputs = readFolder(folder);
  const milliseconds = await timePasses(seconds, samples, () => {
    let size = 0;
    for (const input of inputs) {
      for (const { code, map } of Object.values(outputsOf(compile(input)))) size += code.length + map.mappings.length;
    }
    return size;
  });
  console.log(JSON.stringify(milliseconds));
}

function cold(folder, out) {
  const inputs = readFolder(folder);
  const resultOf = compileAll(inputs);
  for (const input of inputs) {
    const result = resultOf(input);
    if (result instanceof Error) throw result;
    const stem = path.join(out, input.filename);
    fs.mkdirSync(path.dirname(stem), { recursive: true });
    for (const [extension, { code, map }] of Object.entries(outputsOf(result))) {
      fs.writeFileSync(`${stem}.${extension}`, code);
      fs.writeFileSync(`${stem}.${extension}.map`, JSON.stringify(map));
    }
  }
}

({ warm, cold })[mode](...rest);
