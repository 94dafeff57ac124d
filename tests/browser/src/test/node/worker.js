// The harness's Node side. Each line of standard input is a JSON request from NodeWorker.java, or
// its answer to a `compile` call. Requests come one at a time.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { bundle } from './bundle.js';
import { official } from './official.js';

const send = (message) => process.stdout.write(`${JSON.stringify(message)}\n`);

const compilations = new Map();
let lastId = 0;

function compile(file) {
  const id = ++lastId;
  send({ id, compile: file });
  return new Promise((resolve) => compilations.set(id, resolve));
}

// Standard output carries the replies, so what a component prints is collected instead.
const logs = [];
const problems = [];
for (const level of ['log', 'info', 'debug']) console[level] = (...values) => logs.push(format(...values));
for (const level of ['warn', 'error']) console[level] = (...values) => problems.push(format(...values));
process.on('unhandledRejection', console.error);
process.on('uncaughtException', console.error);

const operations = {
  bundle: (request) => bundle(request, compile),

  async render({ file, props }) {
    const { default: render } = await import(pathToFileURL(file));
    const { head, body } = await render(props);
    await new Promise(setImmediate);
    return { head, body, logs: logs.splice(0), problems: problems.splice(0) };
  },

  locate({ map, line, column }) {
    const entry = new SourceMap(JSON.parse(readFileSync(map, 'utf8'))).findEntry(line - 1, column - 1);
    return `${entry.originalSource?.split('/').pop()}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  },
};

async function answer(request) {
  try {
    send({ result: (await operations[request.operation](request)) ?? null });
  } catch (error) {
    send({ error: error?.stack ?? String(error) });
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const message = JSON.parse(line);
  if (message.operation) {
    answer(message);
  } else {
    compilations.get(message.id)(message.official ? official(message.official) : message);
    compilations.delete(message.id);
  }
}
process.exit();
