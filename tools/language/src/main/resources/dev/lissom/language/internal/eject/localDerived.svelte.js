/**
 * A derived value for one instance of a block, where it may be a promise. Svelte would wait for a
 * promise in a `{@const}` that follows an `await`.
 *
 * @template T
 * @param {() => T} compute
 * @returns {{ readonly current: T }}
 */
export function localDerived(compute) {
  const value = $derived.by(compute);
  return {
    get current() {
      return value;
    },
  };
}
