/**
 * The values of an object; `null` and `undefined` have none.
 *
 * @param {object | null | undefined} object
 * @returns {unknown[]}
 */
export function valuesOf(object) {
  return Object.values(object ?? {});
}
