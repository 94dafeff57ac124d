/**
 * The server cannot tell when a value changes and may compute it on each read, so every result is a
 * first one, as it is when the page hydrates.
 *
 * @template T
 * @param {(previous: T) => T} compute
 * @param {T} initial
 * @returns {() => T}
 */
export function derivedFn(compute, initial) {
  return () => compute(initial);
}
