import * as $ from 'svelte/internal/client';

/**
 * Runs code with `sources` as the set in which Svelte notes the state that the active effect
 * creates. A read of what that set has is no dependency, and a write to it is always allowed.
 *
 * The runtime has no call for this, so each step leans on how its pinned version is written.
 *
 * @template T
 * @param {{ add(source: any): void, has(source: any): boolean }} sources
 * @param {() => T} code must be the first to create state in this update of a reaction
 * @returns {T}
 */
export function ownSources(sources, code) {
  const effect = $.active_effect;
  const derivedFlag = 2;
  let flags = effect.f;

  // The set is made along with the first state.
  const offer = () => {
    const original = Set;
    Reflect.set(globalThis, 'Set', function () {
      return sources;
    });
    const isTaken = sources.has($.state(0));
    Reflect.set(globalThis, 'Set', original);
    return isTaken;
  };
  if (offer()) return code();

  // In asynchronous mode only a derived value keeps that set. Svelte tests the flags for that at
  // once; before it forbids a write for the same reason, it tests them for something else.
  Object.defineProperty(effect, 'f', {
    get() {
      let tests = 0;
      return { valueOf: () => (tests++ === 0 ? flags | derivedFlag : flags) };
    },
    set(value) {
      flags = value & ~derivedFlag;
    },
  });
  try {
    offer();
    return code();
  } finally {
    Object.defineProperty(effect, 'f', { value: flags, writable: true });
  }
}
