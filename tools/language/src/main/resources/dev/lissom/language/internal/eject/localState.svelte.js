import { untrack } from 'svelte';

/**
 * State for one instance of a block, as `{@const name = localState(() => initial)}`.
 *
 * @template [T=any]
 * @param {() => T} [initial]
 * @returns {{ current: T }}
 */
export function localState(initial) {
  const cell = $state({ current: /** @type {T} */ (initial && untrack(initial)) });
  return cell;
}
