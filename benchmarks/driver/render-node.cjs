// Node's side of the rendering benchmark. Usage: node render-node.cjs FOLDER WARM_UP SAMPLES

const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const SAMPLE_SECONDS = 2;

const [folder, warmUp, samples] = process.argv.slice(2);
const bundle = require(join(folder, 'server.cjs'));
const props = JSON.parse(readFileSync(join(folder, 'props.json'), 'utf8'));

bundle.load('Direct');
const direct = () => globalThis.renderDirectly(props);
const json = () => bundle.render(['Products'], JSON.stringify({ version: 1, props, context: {} }), {});

function rate(render, seconds) {
  const start = performance.now();
  let count = 0;
  let elapsed;
  do {
    // Until something reads it, the body is a tree of pieces that no server could send.
    Buffer.byteLength(render().body);
    count++;
    elapsed = (performance.now() - start) / 1000;
  } while (elapsed < seconds);
  return count / elapsed;
}

function rates(render) {
  rate(render, Number(warmUp) / 2);
  return Array.from({ length: Number(samples) }, () => rate(render, SAMPLE_SECONDS));
}

writeFileSync(join(folder, 'body.html'), direct().body);
console.log(JSON.stringify({ direct: rates(direct), json: rates(json) }));
