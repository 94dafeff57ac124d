/**
 * `yield* flush(change)` is `flushSync(change)` in an `asyncEffect`, which steps out of its effect
 * for it.
 *
 * @template [T=void]
 * @param {() => T} [change]
 * @returns {Generator<unknown, T, any>}
 */
export function* flush(change) {
  return yield { request: flush, change };
}
