// Prints the libraries' inputs as JSON lines for the compiler's tests, and installs them if need be.
const os = require('node:os');
const path = require('node:path');
const { readInputs } = require('./cases.cjs');

process.env.CONFORMANCE_CACHE ||= path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'lissom-conformance');
for (const input of readInputs([path.join(__dirname, 'libraries.json')], () => true)) {
  console.log(JSON.stringify(input));
}
