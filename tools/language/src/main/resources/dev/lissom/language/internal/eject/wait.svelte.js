/**
 * `yield* wait(value)` is `await value`, in a generator that one of these functions runs.
 *
 * @template T
 * @param {T} value
 * @returns {Generator<unknown, Awaited<T>, any>}
 */
export function* wait(value) {
  return yield value;
}
