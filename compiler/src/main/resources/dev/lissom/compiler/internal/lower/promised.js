import * as $ from 'svelte/internal/client';

/**
 * Starts the head of an await block, for a derived value that holds its promise. It runs in an
 * effect: a derived value would take for its own, and so not track, the part of a proxy that it is
 * the first to read after an `await`.
 *
 * @param {() => Promise<unknown>} start
 */
export function promised(start) {
  const isStale = $.state(false);
  /** @type {Promise<unknown> | undefined} */
  let promise;
  /** @type {any} */
  let effect;
  /** @type {any} */
  let watch;
  $.render_effect(() => {
    if (promise) return void $.set(isStale, true);
    effect = $.active_effect;
    // An effect that has made a derived value is kept, even if it has read nothing yet.
    watch = $.derived(() => $.get(isStale));
    promise = start();
  });
  $.get(watch);
  // What it has read so far takes effect in the same update.
  for (const dependency of effect.deps ?? []) $.get(dependency);
  return promise;
}
