// Runs first in every realm: sets up the globals, and takes Java's commands.
//
// Each reply is one string, since that is the cheapest thing to carry into Java:
//   D result                        done
//   F message \0 stack              failed
//   W milliseconds                  say `continue` after this long
//   S                               stuck: not done, and no timer is left

import { AsyncLocalStorage } from './async-local-storage.js';
import { createConsole } from './console.js';
import { explain, guardMissingIntl, isIntlMissing, takeRefusal } from './missing-intl.js';
import { clearTimers, millisecondsToNextTimer, runNextTimer, timerGlobals } from './timers.js';
import { defineWebApis } from './web-apis.js';

/** @typedef {(service: string, kind: string, text: string) => string} Ask */

/** How long a string Java can take. */
let longest = Infinity;

/** The reply to the present command, once there is one. Late news of an earlier one misses it. */
let outcome = { reply: '' };

/** Whether a call has settled. Its last promise jobs run after its reply, and may set timers. */
let hasLeftovers = false;

/** @param {(...request: string[]) => string} java answers D and a result, N for null, or F and a fault */
export default function start(java) {
  /** @param {unknown[]} request */
  const send = (...request) => {
    const answer = java(...request.map((part) => fitting(String(part))));
    if (answer[0] === 'F') throw new Error(answer.slice(1));
    return answer[0] === 'N' ? null : answer.slice(1);
  };
  const ask = /** @type {Ask} */ (send);
  longest = Number(ask('longest', '', ''));
  const names = ask('functions', '', '').split(' ').filter(Boolean);
  const host = Object.fromEntries(names.map((name) => [name, send.bind(null, 'function', name)]));

  Object.assign(Error, { stackTraceLimit: 50 });
  Object.assign(globalThis, timerGlobals(fail), {
    console: createConsole(ask),
    lissom: { host, AsyncLocalStorage },
  });
  defineWebApis(ask);
  if (isIntlMissing) guardMissingIntl(ask);
  return obey;
}

/**
 * @param {'call' | 'continue'} command
 * @param {string} name
 * @param {string[]} args
 */
function obey(command, name, ...args) {
  if (hasLeftovers) dropLeftovers();
  if (command === 'call') return call(name, args);
  try {
    if (!outcome.reply && !runNextTimer()) return idle();
  } catch (error) {
    fail(error);
  }
  // Promise jobs run when this call returns, so only the next one can tell what they did.
  return outcome.reply ? finish() : 'W0';
}

/**
 * @param {string} name
 * @param {string[]} args
 */
function call(name, args) {
  const own = (outcome = { reply: '' });
  let reply;
  try {
    const result = invoke(name, args);
    if (typeof result?.then === 'function') {
      Promise.resolve(result)
        .then(done)
        .then(
          (text) => (own.reply ||= text),
          (error) => (own.reply ||= failure(error)),
        );
      return 'W0';
    }
    reply = done(result);
  } catch (error) {
    reply = failure(error);
  }
  // Libraries probe for features while they load, and cope with the answer.
  takeRefusal();
  return reply;
}

/**
 * @param {string} name
 * @param {string[]} args
 */
function invoke(name, args) {
  /** @type {any} */
  let owner;
  /** @type {any} */
  let value = globalThis;
  for (const key of name.split('.')) [owner, value] = [value, value?.[key]];
  if (typeof value !== 'function') throw new TypeError(`${name} is not a function`);
  return Reflect.apply(value, owner, args);
}

/** @param {unknown} result */
function done(result) {
  return `D${fitting(typeof result === 'string' ? result : (JSON.stringify(result) ?? ''))}`;
}

/** @param {string} text */
function fitting(text) {
  if (text.length <= longest) return text;
  throw new RangeError(`A string of ${text.length} characters is too long for the Java heap.`);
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

/** Leaves nothing of the last call for the next to find. */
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
    return fitting(`F${message}\0${String(error?.stack ?? '').replaceAll('\0', '')}`);
  } catch {
    return 'FA value was thrown that cannot be shown.\0';
  }
}
