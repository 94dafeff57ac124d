import * as $ from 'svelte/internal/client';
import { ownState } from './ownState.js';

/**
 * Runs a generator as the async function that it stands for, with the caller's reactive context
 * restored after each await and dropped before the next. The server's runtime has the same calls.
 *
 * @template T
 * @param {(own: ReturnType<typeof ownState>) => Generator<unknown, T, unknown>} start
 * @param {<R>(step: () => R) => R} trace
 * @returns {Promise<T>}
 */
export async function derivedAsync(start, trace = (step) => step()) {
  try {
    const own = ownState();
    const steps = start(own);
    let result = own.run(() => trace(() => steps.next()));
    while (!result.done) {
      const restore = await $.save(result.value);
      result = own.resume(() => {
        try {
          const value = restore();
          return () => trace(() => steps.next(value));
        } catch (error) {
          return () => trace(() => steps.throw(error));
        }
      });
    }
    return result.value;
  } finally {
    $.unsave();
  }
}
