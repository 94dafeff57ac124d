/**
 * The entries of an object; `null` and `undefined` have none.
 *
 * @param {object | null | undefined} object
 * @returns {[string, unknown][]}
 */
export function entriesOf(object) {
  return Object.entries(object ?? {});
}
