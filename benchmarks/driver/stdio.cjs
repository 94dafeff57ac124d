// Times a corpus through one `lissom stdio` process, as a tool would use it: JSON both ways.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const readline = require('node:readline');
const { readFolder, timePasses } = require('./passes.cjs');

async function timeStdio(lissom, folder, seconds, samples) {
  const inputs = readFolder(folder);
  const child = spawn(lissom, ['stdio', '--threads', '1'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const replies = readline.createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  async function send() {
    for (const [id, { filename, source }] of inputs.entries()) {
      const kind = filename.endsWith('.svelte') ? 'component' : 'module';
      const line = `${JSON.stringify({ id, kind, source, options: { filename } })}\n`;
      if (!child.stdin.write(line)) await once(child.stdin, 'drain');
    }
  }

  async function receive() {
    let size = 0;
    for (const { filename } of inputs) {
      const { value, done } = await replies.next();
      const { js, error } = done ? { error: { message: 'no reply' } } : JSON.parse(value);
      if (error) throw new Error(`${filename}: ${error.message}`);
      size += js.code.length + js.map.mappings.length;
    }
    return size;
  }

  try {
    return await timePasses(seconds, samples, async () => (await Promise.all([receive(), send()]))[0]);
  } finally {
    child.stdin.end();
  }
}

module.exports = { timeStdio };
