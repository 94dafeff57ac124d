import { untrack } from 'svelte';

/**
 * Lets later code run under the effect that is running now. Each piece is the first computation of
 * a derived value, since one is computed under the effect that made it, wherever it is read from.
 *
 * @returns {(code: () => void) => () => boolean} runs code, and gives a test of whether anything
 *   that it read has changed
 */
export function entrance() {
  /** @type {() => void} */
  let task;
  /** @returns {() => boolean} */
  function prepare() {
    let hasRun = false;
    const isStale = $derived.by(() => {
      if (hasRun) return true;
      hasRun = true;
      next = prepare();
      task();
      return false;
    });
    return () => isStale;
  }
  let next = prepare();
  return (code) => {
    const current = next;
    task = code;
    untrack(current);
    return current;
  };
}
