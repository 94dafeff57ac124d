// Runs first in every engine: sets up the globals, and takes the renderer's commands.
//
// Each reply is one string, since that is the cheapest thing to carry into Java:
//   D length of head \n head body   done
//   F message \0 stack              failed
//   W milliseconds                  say `continue` after this long
//   S                               stuck: not done, and no timer is left

import { AsyncLocalStorage } from './async-local-storage.js';
import { createConsole } from './console.js';
import { explain, guardMissingIntl, isIntlMissing, takeRefusal } from './missing-intl.js';
import { clearTimers, millisecondsToNextTimer, runNextTimer, timerGlobals } from './timers.js';
import { defineWebApis } from './web-apis.js';

/**
 * @typedef {(service: string, kind: string, text: string) => string} Ask
 * @typedef {{ head: string, body: string }} Page
 * @typedef {object} Bundle
 * @property {(name: string) => unknown} load
 * @property {(names: string[], data: string, csp: object) => PromiseLike<Page>} render
 */

/** @type {Bundle} */
let bundle;

/** The reply to the present command, once there is one. Late news of an earlier one misses it. */
let outcome = { reply: '' };

/** Whether a render has ended. Its last promise jobs run after its reply, and may set timers. */
let hasLeftovers = false;

/** @param {Ask} ask */
export default function start(ask) {
  Object.assign(Error, { stackTraceLimit: 50 });
  Object.assign(globalThis, timerGlobals(fail), {
    console: createConsole(ask),
    lissomBase: ask('base', '', '') || undefined,
  });
  defineWebApis(ask);
  if (isIntlMissing) guardMissingIntl(ask);
  return obey;
}

/**
 * @param {'install' | 'load' | 'render' | 'continue'} command
 * @param {any} subject
 * @param {string} data
 * @param {string} nonce
 */
function obey(command, subject, data, nonce) {
  if (command === 'install') return install(subject);
  if (hasLeftovers) dropLeftovers();
  if (command === 'load') return load(subject);
  try {
    if (command === 'render') render(subject.split('\n'), data, nonce);
    else if (!outcome.reply && !runNextTimer()) return idle();
  } catch (error) {
    fail(error);
  }
  // Promise jobs run when this call returns, so only the next one can tell what they did.
  return outcome.reply ? finish() : 'W0';
}

/** @param {(module: object, exports: object, require: Function) => void} define */
function install(define) {
  const module = { exports: /** @type {Bundle} */ ({}) };
  define(module, module.exports, requireBuiltIn);
  bundle = module.exports;
  return 'D';
}

/** @param {string} name */
function requireBuiltIn(name) {
  if (name === 'node:async_hooks' || name === 'async_hooks') return { AsyncLocalStorage };
  throw new Error(`The module '${name}' does not exist here: rendering does not run on Node.js.`);
}

/** @param {string} name */
function load(name) {
  try {
    bundle.load(name);
    return 'D';
  } catch (error) {
    return failure(error);
  } finally {
    // Libraries probe for features while they load, and cope with the answer.
    takeRefusal();
  }
}

/**
 * @param {string[]} names
 * @param {string} data
 * @param {string} nonce
 */
function render(names, data, nonce) {
  const own = (outcome = { reply: '' });
  bundle.render(names, data, nonce ? { nonce } : {}).then(
    ({ head, body }) => {
      own.reply ||= `D${head.length}\n${head}${body}`;
    },
    (error) => {
      own.reply ||= failure(error);
    },
  );
}

function idle() {
  const delay = millisecondsToNextTimer();
  return delay === Infinity ? 'S' : `W${delay}`;
}

function finish() {
  const { reply } = outcome;
  outcome.reply = '';
  outcome = { reply: '' };
  hasLeftovers = true;
  // Even if a script caught it, the page would not be the one that other engines give.
  const refusal = takeRefusal();
  return refusal ? failure(refusal) : reply;
}

/** Leaves nothing of the last render for the next to find. */
function dropLeftovers() {
  hasLeftovers = false;
  clearTimers();
  takeRefusal();
}

/** @param {unknown} error */
function fail(error) {
  outcome.reply ||= failure(error);
}

/** @param {any} error */
function failure(error) {
  try {
    const isPlain = typeof error === 'object' && error?.toString === Object.prototype.toString;
    const message = isPlain ? JSON.stringify(error) : explain(String(error));
    return `F${message}\0${String(error?.stack ?? '').replaceAll('\0', '')}`;
  } catch {
    return 'FA value was thrown that cannot be shown.\0';
  }
}
