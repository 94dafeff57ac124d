// Renders components of a server bundle on Node, as the reference for both engines.
// Usage: node render-all.cjs BUNDLE REQUESTS ANSWERS

const { readFileSync, writeFileSync } = require('node:fs');

const [bundleFile, requestsFile, answersFile] = process.argv.slice(2);
const bundle = require(bundleFile);

// Cases may leave a promise rejected, which says nothing about their HTML.
process.on('unhandledRejection', () => {});

async function main() {
  const answers = [];
  for (const { names, data } of JSON.parse(readFileSync(requestsFile, 'utf8'))) {
    try {
      const { head, body, hashes } = await bundle.render(names, data, { hash: true });
      answers.push({ head, body, hashes: hashes.script });
    } catch (error) {
      answers.push({ error: String(error) });
    }
  }
  writeFileSync(answersFile, JSON.stringify(answers));
  process.exit();
}

main();
