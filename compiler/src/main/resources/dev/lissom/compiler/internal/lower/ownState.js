import * as $ from 'svelte/internal/client';
import { ownSources } from './ownSources.js';

/**
 * Keeps the state that one run of an async rune creates as its own, from one stretch to the next.
 * Svelte does that only within one update of a reaction.
 */
export function ownState() {
  const created = new WeakSet();
  const effects = new WeakSet();
  /** @type {Set<{ v: any }>} own state whose value is new in this stretch */
  const changed = new Set();
  /** @type {Set<any>} own derived values that this stretch has read */
  const deriveds = new Set();
  /** @type {Set<Map<unknown, unknown> | Set<unknown>>} what may be a `SvelteMap` or a `SvelteSet` */
  const collections = new Set();
  /** @type {object | undefined} */
  let landmark;

  const sources = {
    /** @param {any} source */
    add(source) {
      if (source.fn) return;
      created.add(source);
      changed.add(source);
      const equals = source.equals;
      source.equals = function (/** @type {unknown} */ value) {
        changed.add(source);
        return equals.call(this, value);
      };
    },
    /** @param {any} source */
    has(source) {
      if (!effects.has(source.parent)) return created.has(source);
      deriveds.add(source);
      return true;
    },
  };

  /**
   * A proxy or a `SvelteMap` makes its parts on demand, and they count as created only in the update
   * that made the whole. A proxy goes back to that update to make a part, and stays there if this
   * throws; the teardown puts the rest of the context right.
   */
  function rejoinFirstUpdate() {
    if (landmark) {
      const first = landmark;
      $.effect_root(() => () => ignoringErrors(() => Reflect.get(first, 'revoked')))();
    } else {
      const { proxy: revoked, revoke } = Proxy.revocable({}, {});
      revoke();
      landmark = $.proxy({ revoked });
    }
  }

  /** Makes the parts that are new before another reader does. Data with a cycle has no end. */
  function claimParts() {
    const most = changed.size + 10_000;
    for (const { v: value } of changed) {
      const prototype = typeof value === 'object' && value && Object.getPrototypeOf(value);
      if (prototype instanceof Map || prototype instanceof Set) collections.add(value);
      if (prototype !== Object.prototype && prototype !== Array.prototype) continue;
      for (const key of Reflect.ownKeys(value)) Reflect.has(value, key);
      if (changed.size > most) return;
    }
    for (const collection of collections) {
      if (collection.size > 1000) continue;
      for (const key of collection.keys()) collection.has(key);
    }
  }

  /** @param {unknown} value */
  function hold(value) {
    if (changed.size > 0) changed.add({ v: value });
    return value;
  }

  /** @param {() => unknown} code */
  function ignoringErrors(code) {
    try {
      code();
    } catch {
      // Whoever reads the value for its own sake gets the error.
    }
  }

  /**
   * @template T
   * @param {() => T} stretch
   */
  function run(stretch) {
    effects.add($.active_effect);
    return ownSources(sources, () => {
      rejoinFirstUpdate();
      changed.clear();
      try {
        return stretch();
      } finally {
        // The run does depend on what its own derived values take from outside.
        for (const derived of deriveds) {
          for (const source of derived.edges ?? []) ignoringErrors(() => $.get(source));
        }
        deriveds.clear();
        if (changed.size > 0) ignoringErrors(() => $.untrack(claimParts));
      }
    });
  }

  return {
    /** Runs a stretch as the start of the active effect's update. */
    run,

    /**
     * Runs a stretch of an effect whose update is over, and leaves that effect active.
     *
     * @template T
     * @param {() => () => T} restore makes the effect active, and answers the stretch
     * @returns {T}
     */
    resume(restore) {
      /** @type {{ value: T } | { error: unknown }} */
      const outcome = $.untrack(() =>
        $.get(
          $.derived(() => {
            try {
              return { value: run(restore()) };
            } catch (error) {
              return { error };
            }
          }),
        ),
      );
      restore();
      if ('error' in outcome) throw outcome.error;
      return outcome.value;
    },

    /** Takes what a variable of the run starts with, which may be state that no source holds. */
    hold,

    /** @param {unknown} value the argument of `$state` */
    state: (value) => hold($.proxy(value)),
  };
}
