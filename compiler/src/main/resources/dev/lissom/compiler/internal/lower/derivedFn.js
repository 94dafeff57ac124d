/**
 * The body of a derived value whose function receives its previous result.
 *
 * @template T
 * @param {(previous: T) => T} compute
 * @param {T} value
 * @returns {() => T}
 */
export function derivedFn(compute, value) {
  return () => (value = compute(value));
}
