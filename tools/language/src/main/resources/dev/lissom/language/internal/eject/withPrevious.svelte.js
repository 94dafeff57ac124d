import { isClient } from './isClient.svelte.js';

/**
 * For `$derived.by`: a function that receives its previous result. On the server, which may compute
 * a value on each read, every result is a first one.
 *
 * @template T
 * @overload
 * @param {(previous: T) => T} compute
 * @param {T} initial
 * @returns {() => T}
 */
/**
 * @template T
 * @overload
 * @param {(previous: T | undefined) => T} compute
 * @returns {() => T}
 */
/**
 * @param {(previous: any) => any} compute
 * @param {any} [value]
 */
export function withPrevious(compute, value) {
  return isClient() ? () => (value = compute(value)) : () => compute(value);
}
