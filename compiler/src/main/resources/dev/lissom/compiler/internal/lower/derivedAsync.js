import * as $ from 'svelte/internal/client';

/**
 * Runs a generator as the async function that it stands for, with the caller's reactive context
 * restored after each await and dropped before the next. The server's runtime has the same calls.
 *
 * @template T
 * @param {() => Generator<unknown, T, unknown>} start
 * @param {<R>(step: () => R) => R} trace
 * @returns {Promise<T>}
 */
export async function derivedAsync(start, trace = (step) => step()) {
  try {
    const steps = start();
    let result = trace(() => steps.next());
    while (!result.done) {
      const resume = await $.save(result.value);
      let step;
      try {
        const value = resume();
        step = () => steps.next(value);
      } catch (error) {
        step = () => steps.throw(error);
      }
      result = trace(step);
    }
    return result.value;
  } finally {
    $.unsave();
  }
}
