/**
 * The server has no dependants to spare, and keeps no value from one request for the next.
 *
 * @template T
 * @param {() => T} compute
 */
export function derivedEqual(compute) {
  return compute;
}
