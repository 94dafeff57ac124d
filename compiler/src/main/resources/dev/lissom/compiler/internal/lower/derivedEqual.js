import * as $ from 'svelte/internal/client';

/**
 * The body of a derived value that keeps its previous result while the next is equal to it. Svelte
 * then finds the same value, and runs no dependant.
 *
 * @template T
 * @param {() => T} compute
 * @param {() => { equal: (previous: T, next: T) => unknown }} options
 * @returns {() => T}
 */
export function derivedEqual(compute, options) {
  /** @type {{ value: T } | undefined} */
  let kept;
  return () => {
    const next = compute();
    const previous = kept;
    if (previous && $.untrack(() => options().equal(previous.value, next))) return previous.value;
    kept = { value: next };
    return next;
  };
}
