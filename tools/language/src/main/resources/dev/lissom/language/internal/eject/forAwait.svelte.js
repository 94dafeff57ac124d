/**
 * The parts of a `for await` loop, in a generator that waits.
 *
 * @template T
 * @param {AsyncIterable<T> | Iterable<T>} source
 */
export function forAwait(source) {
  const open = /** @type {any} */ (source)[Symbol.asyncIterator];
  const iterator = (open ?? /** @type {any} */ (source)[Symbol.iterator]).call(source);
  let isWaiting = false;
  let isOpen = false;
  let hasFailed = false;
  return {
    value: /** @type {Awaited<T>} */ (undefined),

    /** @returns {Generator<unknown, boolean, any>} whether there is another value */
    *next() {
      isOpen = false;
      isWaiting = true;
      const result = open ? yield iterator.next() : iterator.next();
      isWaiting = false;
      if (result.done) return false;
      isOpen = true;
      this.value = open ? result.value : yield result.value;
      return true;
    },

    /** @param {unknown} error is handed back */
    failed(error) {
      hasFailed = true;
      return error;
    },

    /** @returns {Generator<unknown, void, any>} */
    *close() {
      try {
        if (isOpen && iterator.return) yield iterator.return();
      } catch (error) {
        if (!hasFailed) throw error;
      }
      // A run that was cancelled must not wait for a value that may never come.
      if (isWaiting && !hasFailed) Promise.resolve(iterator.return?.()).catch(() => {});
    },
  };
}
