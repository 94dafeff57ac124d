// The timers of the present call. Java does the waiting.

import { bindToContext } from './async-local-storage.js';

/** @typedef {{ due: number, interval: number | null, run: () => void }} Timer */

const LONGEST_DELAY = 2 ** 31 - 1;

/** @type {Map<number, Timer>} */
const timers = new Map();
let lastId = 0;

// Taken now, since scripts may replace it.
const now = Date.now;

/** @param {(error: unknown) => void} fail what to do with an error that no script can catch */
export function timerGlobals(fail) {
  /** @type {(repeats: boolean) => (callback: Function, delay?: number, ...args: unknown[]) => number} */
  const scheduler =
    (repeats) =>
    (callback, delay = 0, ...args) => {
      if (typeof callback !== 'function') throw new TypeError('A timer needs a function to call.');
      const wait = delay >= 1 && delay <= LONGEST_DELAY ? Math.trunc(delay) : 0;
      const run = bindToContext(() => callback(...args));
      timers.set(++lastId, { due: now() + wait, interval: repeats ? wait || 1 : null, run });
      return lastId;
    };
  /** @param {number} id */
  const clear = (id) => void timers.delete(id);
  const origin = now();
  return {
    setTimeout: scheduler(false),
    setInterval: scheduler(true),
    clearTimeout: clear,
    clearInterval: clear,
    /** @param {() => void} callback */
    queueMicrotask: (callback) => void Promise.resolve().then(callback).catch(fail),
    performance: { timeOrigin: origin, now: () => now() - origin },
  };
}

/** The timer that is due first; of equals, the one that was set first. */
function next() {
  let first;
  for (const entry of timers) {
    if (!first || entry[1].due < first[1].due) first = entry;
  }
  return first;
}

/** Runs one timer if one is due, so that promise jobs can run before the next. */
export function runNextTimer() {
  const first = next();
  if (!first || first[1].due > now()) return false;
  const [id, timer] = first;
  if (timer.interval === null) timers.delete(id);
  else timer.due = now() + timer.interval;
  timer.run();
  return true;
}

export function millisecondsToNextTimer() {
  return Math.max(0, (next()?.[1].due ?? Infinity) - now());
}

export function clearTimers() {
  if (timers.size > 0) timers.clear();
}
