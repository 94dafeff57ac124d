import { untrack } from 'svelte';

/**
 * Assigns to state that a run has made for itself. Only the value is tracked.
 *
 * @template T, R
 * @param {T} value
 * @param {(value: T) => R} assign
 */
export function ownWrite(value, assign) {
  return untrack(() => assign(value));
}
