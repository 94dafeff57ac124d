import { untrack } from 'svelte';

/**
 * Makes a function that keeps its first result. A legacy component computes a `{@const}` again
 * whenever a name in it changes, even one inside a function.
 *
 * @returns {<T>(compute: () => T) => T}
 */
export function once() {
  /** @type {any[] | undefined} */
  let kept;
  return (compute) => (kept ??= [untrack(compute)])[0];
}
