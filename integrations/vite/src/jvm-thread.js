// Owns the JVM's pipes, which the thread that waits for an answer cannot serve.
/** @import { Answer } from './types.js' */
import { parentPort, workerData } from 'node:worker_threads';
import { explainEnd, spawnLissom } from './java.js';

const PATIENCE_SECONDS = 120;
const KEPT_OUTPUT = 2000;

const SAMPLE = `<script lang="ts">
  import Row from './Row.svelte';
  let { rows = [], children }: { rows: string[] } = $props();
  let text = $state('');
  const shown = $derived(rows.filter((row) => row.includes(text)));
</script>
<input bind:value={text} class={['a', { text }]} onclick={() => (text += '!')} />
{#each shown as row (row)}<Row {row} {...row}><p title="a {row}">{row}</p></Row>{/each}
{#if text}<img src={text} />{:else}{@render children?.()}{/if}
<style>p:hover, .a > b { color: red }</style>`;

/** @type {{ port: import('node:worker_threads').MessagePort, signal: Int32Array }} */
const { port, signal } = workerData;

/** @type {{ line: string, isRetry: boolean, deadline: NodeJS.Timeout } | undefined} */
let pending;
/** @type {ReturnType<typeof spawnLissom> | undefined} */
let jvm;
/** Not every JVM can make an archive, and one that cannot may refuse to start. */
let mayUseArchive = true;

/** @param {Answer} answer */
function answer(answer) {
  if (!pending) return;
  clearTimeout(pending.deadline);
  pending = undefined;
  port.postMessage(answer);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

function start() {
  const hasArchive = mayUseArchive;
  const child = spawnLissom(hasArchive);
  let output = '';
  let unfinished = '';
  let hasAnswered = false;
  /** @param {string} text */
  const keep = (text) => (output = (output + text).slice(-KEPT_OUTPUT));

  child.stderr.setEncoding('utf8').on('data', keep);
  child.stdout.setEncoding('utf8').on('data', (/** @type {string} */ text) => {
    const lines = text.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    for (const line of lines) {
      // An agent or a logging option may print here too.
      if (!line.startsWith('{"id":')) keep(`${line}\n`);
      else hasAnswered = true;
      if (jvm === child && /^\{"id":(1|null),/.test(line)) answer({ line });
    }
  });
  // Whatever goes wrong, `close` follows.
  child.on('error', () => {});
  child.stdin.on('error', () => {});
  child.on('close', (status, killer) => {
    if (jvm !== child) return;
    jvm = undefined;
    if (!hasAnswered) mayUseArchive = false;
    const explain = () => explainEnd(killer ? `on ${killer}` : `with status ${status}`, output + unfinished);
    if (pending?.isRetry) {
      answer({ failure: explain() });
    } else if (pending) {
      pending.isRetry = true;
      send(pending.line);
    } else if (!hasAnswered && !killer) {
      if (hasArchive) warmUp();
      else parentPort?.postMessage(explain());
    }
  });
  return child;
}

/** @param {string} line */
function send(line) {
  jvm ??= start();
  jvm.stdin.write(`${line}\n`);
}

function giveUp() {
  jvm?.kill('SIGKILL');
  jvm = undefined;
  answer({ failure: `Lissom's JVM gave no answer in ${PATIENCE_SECONDS} seconds, and was ended.` });
}

/** The JVM loads the compiler's classes while Vite is busy with other things. */
function warmUp() {
  for (const generate of ['server', 'client']) {
    send(JSON.stringify({ id: 0, kind: 'component', source: SAMPLE, options: { generate, filename: 'Sample.svelte' } }));
  }
}

port.on('message', (/** @type {'start' | 'stop' | { line: string }} */ order) => {
  if (order === 'start') {
    if (!jvm) warmUp();
  } else if (order === 'stop') {
    jvm?.stdin.end();
    jvm = undefined;
  } else {
    pending = { line: order.line, isRetry: false, deadline: setTimeout(giveUp, PATIENCE_SECONDS * 1000) };
    send(order.line);
  }
});

process.on('uncaughtException', (error) => answer({ failure: `Lissom's JVM could not be reached: ${error.message}` }));
