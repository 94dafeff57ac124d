import * as $ from 'svelte/internal/client';
import { trackedSteps } from './trackedSteps.js';

/**
 * What the `finally` clauses of a run call.
 *
 * @typedef {object} Guard
 * @property {() => void} enter
 * @property {(error: unknown) => void} fail
 * @property {() => boolean} leave answers whether the run must end here
 */

/**
 * The body of an effect that runs a generator as the async function that it stands for.
 *
 * @param {(guard: Guard) => Generator<unknown, unknown, unknown>} start
 * @param {<R>(step: () => R) => R} trace
 */
export function effectAsync(start, trace = (step) => step()) {
  const restarts = $.state(0);
  let changes = 0;
  /** @type {ReturnType<typeof trackedSteps> | undefined} absent once the effect is destroyed */
  let latest;

  /** @param {any} error */
  function report(error) {
    // This is what a request rejects with when its signal from `getAbortSignal()` aborts.
    if (error?.name === 'StaleReactionError') return;
    Promise.resolve().then(() => {
      const raise = () => {
        throw error;
      };
      if (latest) latest.inside(() => $.effect(raise));
      else raise();
    });
  }

  return () => {
    $.get(restarts);
    const owner = $.active_effect;
    let isCancelled = false;
    let finalizers = 0;
    /** @type {object | undefined} stands for the await that the run is stopped at */
    let suspension;
    /** @type {unknown} */
    let teardown;
    /** @type {Generator<unknown, unknown, unknown>} */
    let steps;

    const tracker = trackedSteps(() => {
      $.set(restarts, ++changes);
      try {
        cancel();
      } catch (error) {
        report(error);
      }
    });

    /** @type {Guard} */
    const guard = {
      enter: () => void finalizers++,
      fail(error) {
        if (!isCancelled || finalizers > 1) throw error;
        report(error);
      },
      leave: () => --finalizers === 0 && isCancelled,
    };

    /** @param {() => IteratorResult<unknown, unknown>} step */
    function advance(step) {
      suspension = undefined;
      const attempt = () => {
        try {
          const result = trace(step);
          if (result.done) finish(result.value);
          else suspend(result.value);
        } catch (error) {
          report(error);
        }
      };
      if (isCancelled) return attempt();
      tracker.run(attempt);
      // The stretch itself may have ended the run.
      if (isCancelled || owner.fn === null) cancel();
    }

    /** @param {unknown} awaited */
    function suspend(awaited) {
      const here = (suspension = {});
      /** @param {() => IteratorResult<unknown, unknown>} step */
      const resume = (step) => {
        try {
          // A dependency may have changed in this very tick.
          if (!isCancelled) $.flush();
        } finally {
          if (suspension === here) advance(step);
        }
      };
      Promise.resolve(awaited).then(
        (value) => resume(() => steps.next(value)),
        (error) => resume(() => steps.throw(error)),
      );
    }

    /** @param {unknown} result */
    function finish(result) {
      if (typeof result === 'function') {
        teardown = result;
        if (isCancelled) tearDown();
      } else if (typeof (/** @type {any} */ (result)?.then) === 'function') {
        Promise.resolve(result)
          .then(finish, (error) => isCancelled || report(error))
          .catch(report);
      }
    }

    function tearDown() {
      const callback = teardown;
      teardown = undefined;
      if (typeof callback === 'function') callback();
    }

    function cancel() {
      isCancelled = true;
      // First, so that the `finally` clauses find their signals aborted.
      tracker.dispose();
      if (suspension && finalizers === 0) advance(() => steps.return(undefined));
      tearDown();
    }

    latest = tracker;
    advance(() => (steps = start(guard)).next());
    return () => {
      latest = undefined;
      cancel();
    };
  };
}
