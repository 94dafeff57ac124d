import { count } from './count.svelte.js';

/**
 * The numbers or characters from `from` up to `to`, which is left out. A missing bound gives none.
 *
 * @template {number | string} T
 * @param {T | null | undefined} from
 * @param {T extends string ? string | null | undefined : number | null | undefined} to
 * @param {[step?: number]} step
 */
export function rangeUntil(from, to, ...step) {
  return count(from, to, step.length ? step[0] : 1, false);
}
