import { untrack } from 'svelte';
import { isClient } from './isClient.svelte.js';

/**
 * For `$derived.by`: keeps the previous result while the next is equal to it, so no dependant runs.
 *
 * @template T
 * @param {() => T} compute
 * @param {{ equal: (previous: T, next: T) => unknown }} options
 * @returns {() => T}
 */
export function keepEqual(compute, options) {
  if (!isClient()) return compute;
  /** @type {T[]} */
  const kept = [];
  return () => {
    const next = compute();
    if (kept.length === 0 || !untrack(() => options.equal(kept[0], next))) kept[0] = next;
    return kept[0];
  };
}
