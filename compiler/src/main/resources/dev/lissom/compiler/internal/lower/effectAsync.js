import * as $ from 'svelte/internal/client';
import { ownState } from './ownState.js';
import { restartChain } from './restartChain.js';
import { trackedSteps } from './trackedSteps.js';

/**
 * What the `finally` clauses of a run call, and what stands for its calls of `flushSync`.
 *
 * @typedef {object} Guard
 * @property {() => void} enter
 * @property {(error: unknown) => void} fail
 * @property {() => boolean} leave answers whether the run must end here
 * @property {(flush: Function, ...values: unknown[]) => unknown} apart what to yield for a call that
 *   no effect may make
 */

/**
 * The body of an effect that runs a generator as the async function that it stands for.
 *
 * @param {(own: ReturnType<typeof ownState>, guard: Guard) => Generator<unknown, unknown, unknown>} start
 * @param {<R>(step: () => R) => R} trace
 */
export function effectAsync(start, trace = (step) => step()) {
  const restarts = $.state(0);
  const chain = restartChain();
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
    /** @type {(() => unknown) | undefined} the call that the run has stopped for, with no await */
    let errand;

    const own = ownState();
    const tracker = trackedSteps(() => {
      chain.restart();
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
      apart: (flush, ...values) => (errand = () => flush(...values)),
    };

    /** @param {() => IteratorResult<unknown, unknown>} step */
    function advance(step) {
      suspension = undefined;
      const wasCancelled = isCancelled;
      const attempt = () => {
        try {
          const result = trace(step);
          if (result.done) finish(result.value);
          else if (!errand) suspend(result.value);
        } catch (error) {
          report(error);
        }
      };
      for (;;) {
        if (isCancelled) attempt();
        else tracker.run(() => own.run(attempt));
        if (!errand) break;
        step = afterErrand(errand);
      }
      // The stretch itself may have ended the run.
      if (!wasCancelled && (isCancelled || owner.fn === null)) cancel();
    }

    /** @param {() => unknown} call */
    function afterErrand(call) {
      errand = undefined;
      try {
        const value = call();
        return () => steps.next(value);
      } catch (error) {
        return () => steps.throw(error);
      }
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
          if (suspension === here) chain.blame(() => advance(step));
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
    advance(() => {
      chain.check();
      steps = start(own, guard);
      return steps.next();
    });
    return () => {
      latest = undefined;
      cancel();
    };
  };
}
