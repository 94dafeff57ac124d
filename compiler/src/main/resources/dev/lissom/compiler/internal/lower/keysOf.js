/**
 * The keys of an object; `null` and `undefined` have none.
 *
 * @param {object | null | undefined} object
 * @returns {string[]}
 */
export function keysOf(object) {
  return Object.keys(object ?? {});
}
