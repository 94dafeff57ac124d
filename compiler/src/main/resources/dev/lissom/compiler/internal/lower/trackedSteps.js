import * as $ from 'svelte/internal/client';

/**
 * Lets code that runs later count as a part of the active effect. Each stretch is the first run of
 * an effect of its own, so tracking ends when it returns, and all that Svelte allows in an effect
 * works in it. Svelte tears that effect down when something that it read has changed.
 *
 * @param {() => void} onChange is called from that teardown, where state still has its old values,
 *   and must call `dispose`
 */
export function trackedSteps(onChange) {
  /** @type {(() => void)[]} */
  const disposers = [];
  const dependencies = new Set();
  /** @type {() => void} */
  let task;

  // A derived value is computed under the effect that created it, wherever it is read from.
  const createEntrance = () =>
    $.derived(() => {
      entrance = createEntrance();
      task();
    });
  let entrance = createEntrance();

  /** @param {() => void} code */
  function inside(code) {
    task = code;
    $.untrack(() => $.get(entrance));
  }

  /** @param {() => void} step */
  function track(step) {
    /** @type {any} */
    let effect;
    let isNeeded = false;
    let isDisposed = false;
    const destroy = $.effect_root(() => {
      $.render_effect(() => {
        effect = $.active_effect;
        const flags = effect.f;
        step();
        // It owns an effect; or, where its flags changed, a derived value or an abort signal.
        isNeeded = effect.first !== null || effect.f !== flags;
        return () => isDisposed || onChange();
      });
    });
    const dispose = () => {
      isDisposed = true;
      destroy();
    };
    const known = dependencies.size;
    for (const dependency of effect.deps ?? []) dependencies.add(dependency);
    // A loop that reads the same state on each turn must not pile up effects.
    if (isNeeded || dependencies.size > known) disposers.push(dispose);
    else dispose();
  }

  return {
    inside,
    /** @param {() => void} step must not throw */
    run: (step) => inside(() => track(step)),
    dispose() {
      for (const dispose of disposers.splice(0)) dispose();
    },
  };
}
