import { isClient } from './isClient.svelte.js';

/** @type {WeakMap<object, any>} */
const settlements = new WeakMap();

/**
 * Two views of what is awaited: its `outcome`, and the bare fact that it has `settled`. The same
 * promise gets the same views, so that what shows them stays mounted.
 *
 * @template T
 * @param {T} value
 * @returns {{ outcome: T, settled: unknown }}
 */
export function settlement(value) {
  if (typeof (/** @type {any} */ (value)?.then) !== 'function') return { outcome: value, settled: true };
  const outcome = Promise.resolve(value);
  if (!settlements.has(outcome)) {
    // A promise derived from the outcome would settle a turn later.
    /** @param {(() => void) | null} show */
    const then = (show) => void outcome.then(show, show ?? (() => {}));
    /** @type {{ outcome: unknown, settled: unknown }} */
    const views = { outcome, settled: { then } };
    // Waiting for it again would hide the content for a moment.
    if (isClient()) then(() => (views.settled = true));
    settlements.set(outcome, views);
  }
  return settlements.get(outcome);
}
