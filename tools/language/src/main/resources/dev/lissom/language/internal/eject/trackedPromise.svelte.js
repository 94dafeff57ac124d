import { untrack } from 'svelte';
import { asyncEffect } from './asyncEffect.svelte.js';

/**
 * The promise of a run, for a `{@const}` that must not suspend. It is made anew when anything that
 * the run read has changed.
 *
 * @template T
 * @param {() => Generator<unknown, T, any>} start
 * @returns {Promise<Awaited<T>>}
 */
export function trackedPromise(start) {
  let changes = $state(0);
  // A derived value does not depend on state that it has made, except through another.
  const version = $derived(changes);
  let hasRun = false;
  return new Promise((resolve, reject) => {
    void version;
    const run = $derived(
      asyncEffect(function* () {
        if (hasRun) return untrack(() => changes++);
        hasRun = true;
        try {
          resolve(/** @type {any} */ (yield* start()));
        } catch (error) {
          reject(error);
        }
      }),
    );
    // When a derived value gains its first reader, Svelte restarts its effects that have a teardown.
    // The outer one has none, and stays between them because it reads `run`.
    $effect.pre(() => {
      $effect.pre(run);
    });
  });
}
