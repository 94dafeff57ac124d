import { untrack } from 'svelte';

/**
 * @template T
 * @typedef {object} ShallowState
 * @property {T} current
 * @property {(next: T) => void} receive takes a value with no call of `onWrite`
 * @property {<P>(part: P) => P} part reads a part of the value, which changes whenever that does
 * @property {<R>(result: R) => R} changed reports a write to a part of the value
 * @property {(input: HTMLElement) => void} watch is the action for a `bind:group` to such a part
 */

/**
 * State that is no proxy, like a variable of a legacy component.
 *
 * @template [T=any]
 * @param {() => T} [initial]
 * @param {(value: T) => void} [onWrite] takes each write instead
 * @returns {ShallowState<T>}
 */
export function shallowState(initial, onWrite) {
  let value = /** @type {T} */ (initial && untrack(initial));
  let version = $state(0);
  // A legacy component looks for changes inside a proxy, and not inside any other object.
  /** @type {ShallowState<T>} */
  const cell = $state({
    get current() {
      return cell.part(value);
    },
    set current(next) {
      (onWrite ?? cell.receive)(next);
    },
    receive(next) {
      if (Object.is(value, next) && Object(next) !== next) return;
      value = next;
      untrack(() => version++);
    },
    part(part) {
      void version;
      return part;
    },
    changed(result) {
      cell.current = value;
      return result;
    },
    watch(input) {
      input.addEventListener('change', () => cell.changed(undefined));
    },
  });
  return cell;
}
