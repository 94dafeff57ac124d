import { untrack } from 'svelte';

/**
 * A view of state that a run has made for itself, and so may change without depending on it.
 *
 * @template T
 * @param {T} state
 * @returns {T}
 */
export function own(state) {
  /** @type {any} */
  const target = state;
  if (Object(target) !== target) return state;
  /** @type {ProxyHandler<any>} */
  const handler = {
    get(_, key) {
      const value = untrack(() => target[key]);
      return typeof value === 'function' ? (/** @type {unknown[]} */ ...values) => untrack(() => value.apply(target, values)) : value;
    },
    set: (_, key, value) => untrack(() => Reflect.set(target, key, value)),
    deleteProperty: (_, key) => untrack(() => Reflect.deleteProperty(target, key)),
  };
  return new Proxy({}, handler);
}
