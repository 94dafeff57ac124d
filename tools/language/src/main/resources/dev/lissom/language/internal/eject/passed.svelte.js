/**
 * The props that have a value.
 *
 * @template {object} T
 * @param {T} props
 * @returns {T}
 */
export function passed(props) {
  return /** @type {T} */ (Object.fromEntries(Object.entries(props).filter(([, value]) => value !== undefined)));
}
