// The process's one JVM. Calls are synchronous, as those of Svelte's compiler are.
/** @import { Answer, Diagnostic } from './types.js' */
import { MessageChannel, Worker, receiveMessageOnPort } from 'node:worker_threads';
import { compileError, plainError } from './diagnostics.js';
import { packed } from './installed.js';

/** Longer than the thread's own patience with the JVM, so it runs out only if the thread is gone. */
const PATIENCE_MILLISECONDS = 150_000;

/** @type {ReturnType<typeof connect> | undefined} */
let connection;
/** @type {NodeJS.Timeout | undefined} */
let stopping;

function connect() {
  // Without the jars, the JVM's own complaint would mislead.
  packed('jvm/lissom.json');
  const { port1: port, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const thread = new Worker(new URL('./jvm-thread.js', import.meta.url), {
    workerData: { port: port2, signal },
    transferList: [port2],
    execArgv: [],
  });
  /** @type {{ port: typeof port, signal: Int32Array, onFailure?: (message: string) => void }} */
  const made = { port, signal };
  thread.on('message', (message) => made.onFailure?.(message));
  thread.unref();
  return made;
}

function use() {
  clearTimeout(stopping);
  return (connection ??= connect());
}

/**
 * Starts the JVM ahead of the first request.
 *
 * @param {(message: string) => void} [onFailure] hears if it cannot start; a request throws the same
 */
export function start(onFailure) {
  const current = use();
  current.onFailure = onFailure;
  current.port.postMessage('start');
}

/**
 * Ends the JVM unless it is used again in time. A later request starts another.
 *
 * @param {number} milliseconds
 */
export function stopAfter(milliseconds) {
  clearTimeout(stopping);
  stopping = setTimeout(() => connection?.port.postMessage('stop'), milliseconds).unref();
}

/**
 * Sends a request of `lissom stdio`, and returns its reply or throws its error.
 *
 * @param {{ kind: string, source: string, options: object, helpers?: string }} request
 * @returns {unknown}
 */
export function ask(request) {
  const { port, signal } = use();
  Atomics.store(signal, 0, 0);
  port.postMessage({ line: JSON.stringify({ id: 1, ...request }) });
  Atomics.wait(signal, 0, 0, PATIENCE_MILLISECONDS);
  /** @type {Answer | undefined} */
  const answer = receiveMessageOnPort(port)?.message;
  if (!answer) {
    port.close();
    connection = undefined;
    throw plainError("The thread that talks to Lissom's JVM gave no answer.");
  }
  if ('failure' in answer) throw plainError(answer.failure);

  /** @type {{ error?: Diagnostic }} */
  const reply = JSON.parse(answer.line);
  if (reply.error) throw compileError(reply.error, request.source);
  return reply;
}
