import { untrack } from 'svelte';
import { isClient } from './isClient.svelte.js';
import { shallowState } from './shallowState.svelte.js';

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
  if (isClient()) $effect.pre(subscribe);
  else subscribe()();
  return cell;
}
