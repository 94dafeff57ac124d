/**
 * The steps of a `for await` in a generator that yields what it awaits.
 *
 * @param {any} iterable
 */
export function asyncLoop(iterable) {
  const isAsync = iterable[Symbol.asyncIterator] != null;
  const iterator = iterable[isAsync ? Symbol.asyncIterator : Symbol.iterator]();
  /** @type {'waiting' | 'open' | 'failed' | 'closed'} */
  let state = 'closed';

  return {
    /** @type {unknown} */
    value: undefined,

    /** @returns {Generator<unknown, boolean, any>} */
    *advance() {
      state = 'closed';
      const next = iterator.next();
      state = 'waiting';
      let result = next;
      try {
        if (isAsync) result = yield next;
      } catch (error) {
        state = 'closed';
        throw error;
      }
      state = 'closed';
      if (Object(result) !== result) throw new TypeError('An iterator result is not an object');
      if (result.done) return false;
      state = 'open';
      this.value = isAsync ? result.value : yield result.value;
      return true;
    },

    /** @param {unknown} error */
    fail(error) {
      if (state === 'open') state = 'failed';
      throw error;
    },

    /** @returns {Generator<unknown, void, unknown>} */
    *close() {
      if (state === 'closed' || iterator.return == null) return;
      if (state === 'waiting') {
        // The run was cancelled. A generator answers only after its pending value, if that ever comes.
        Promise.resolve(iterator.return()).catch(() => {});
        return;
      }
      try {
        yield iterator.return();
      } catch (error) {
        if (state !== 'failed') throw error;
      }
    },
  };
}
