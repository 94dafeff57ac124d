// Writes the part of each conformance case that a fuzz target reads into a folder.
const fs = require('node:fs');
const path = require('node:path');

const [target, folder] = process.argv.slice(2);
const cases = path.join(__dirname, '../conformance/cases');

const contentOf = (tag, source) => new RegExp(`<${tag}[^>]*>([^]*?)</${tag}>`).exec(source)?.[1];

function seedOf({ name, source }) {
  if (!name.endsWith('.svelte')) return target === 'script' ? source : undefined;
  return target === 'markup' ? source : contentOf(target, source);
}

fs.mkdirSync(folder, { recursive: true });
for (const file of fs.readdirSync(cases)) {
  const lines = fs.readFileSync(path.join(cases, file), 'utf8').split('\n').filter(Boolean);
  lines.forEach((line, index) => {
    const seed = seedOf(JSON.parse(line));
    if (seed) fs.writeFileSync(path.join(folder, `${path.parse(file).name}-${index}`), seed);
  });
}
