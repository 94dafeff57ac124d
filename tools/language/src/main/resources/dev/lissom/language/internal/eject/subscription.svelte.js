import { untrack } from 'svelte';
import { isClient } from './isClient.svelte.js';
import { shallowState } from './shallowState.svelte.js';

/** @type {Set<() => void>} subscriptions that end after this tick, or before the next one starts */
const ending = new Set();

/**
 * `$store` for a store that a block holds, as `{@const value = subscription(store)}`. It ends when
 * the block goes or the store is replaced.
 *
 * @template T
 * @param {import('svelte/store').Readable<T> | null | undefined} store
 */
export function subscription(store) {
  /** @type {ReturnType<typeof shallowState<T>>} */
  const cell = shallowState(undefined, (value) => {
    /** @type {import('svelte/store').Writable<T>} */ (store).set(value);
    if (!isClient()) subscribe()();
  });
  function subscribe() {
    /** @type {any} */
    const end = untrack(() => store?.subscribe?.(cell.receive));
    return () => (end?.unsubscribe ? end.unsubscribe() : end?.());
  }
  /** @type {(() => void) | undefined} */
  let stop;
  function finish() {
    if (!ending.delete(finish) || !stop) return;
    untrack(stop);
    stop = undefined;
  }
  for (const other of ending) other();
  if (!isClient()) subscribe()();
  // Svelte may tear down an effect of a derived value only to run it again at once.
  $effect.pre(() => {
    ending.delete(finish);
    stop ??= subscribe();
    return () => {
      ending.add(finish);
      queueMicrotask(finish);
    };
  });
  return cell;
}
