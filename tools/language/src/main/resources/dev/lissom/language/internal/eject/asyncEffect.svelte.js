import { flushSync, untrack } from 'svelte';
import { entrance } from './entrance.svelte.js';
import { flush } from './flush.svelte.js';

/** How many runs are going on after a wait. A restart in that time may be part of a loop. */
let resuming = 0;

/**
 * What a `finally` clause calls, so that it runs to its end and a cancelled run goes no further.
 *
 * @typedef {object} Cleanup
 * @property {() => void} begin
 * @property {(error: unknown) => void} fail
 * @property {() => boolean} end answers whether the run must return
 */

/**
 * For `$effect`: an async function that also depends on what it reads after it has waited. When it
 * is cancelled, only its `finally` clauses run. It may return a teardown.
 *
 * @template S
 * @param {(this: S, cleanup: Cleanup) => Generator<unknown, unknown, any>} start
 * @param {{ self?: S, trace?: <R>(step: () => R) => R }} [options] `self` is its `this`
 */
export function asyncEffect(start, { self, trace = (step) => step() } = {}) {
  let restarts = $state(0);
  let changes = 0;
  /** How many restarts in a row were caused by a run. */
  let loops = 0;
  /** @type {ReturnType<typeof entrance> | undefined} absent once the effect is destroyed */
  let latest;

  /** @param {any} error goes to the nearest boundary, unless it is that of an aborted signal */
  async function report(error) {
    if (error?.name === 'StaleReactionError') return;
    await undefined;
    if (!latest) throw error;
    latest(() => {
      $effect(() => {
        throw error;
      });
    });
  }

  return () => {
    void restarts;
    const enter = (latest = entrance());
    /** @type {(() => void)[]} each ends the effect in which one stretch between two waits ran */
    const stretches = [];
    let isCancelled = false;
    /** @type {(() => void) | undefined} what the latest stretch wants done outside its effect */
    let errand;
    let cleanups = 0;
    /** @type {object | undefined} stands for the wait that the run is stopped at */
    let pause;
    /** @type {Function | undefined} */
    let teardown;

    const steps = start.call(/** @type {S} */ (self), {
      begin: () => void cleanups++,
      fail(error) {
        if (!isCancelled || cleanups > 1) throw error;
        report(error);
      },
      end: () => --cleanups === 0 && isCancelled,
    });

    /** @param {() => IteratorResult<unknown, unknown>} step */
    function attempt(step) {
      pause = undefined;
      try {
        const { done, value } = trace(step);
        if (done) return finish(value);
        const here = (pause = {});
        if (/** @type {any} */ (value)?.request === flush) return flushAt(here, /** @type {any} */ (value).change);
        Promise.resolve(value).then(
          (result) => resume(here, () => steps.next(result)),
          (error) => resume(here, () => steps.throw(error)),
        );
      } catch (error) {
        report(error);
      }
    }

    /** @param {() => IteratorResult<unknown, unknown>} step runs in an effect of its own, which restarts this one */
    function track(step) {
      let hasRun = false;
      enter(() => {
        const end = $effect.root(() => {
          $effect.pre(() => {
            // Not in the teardown, where an older Svelte does not let an effect end itself.
            if (hasRun) return untrack(() => guarded(cancel));
            hasRun = true;
            attempt(step);
            return restart;
          });
        });
        stretches.push(end);
      });
      if (isCancelled) cancel();
    }

    /**
     * @param {object} here
     * @param {() => IteratorResult<unknown, unknown>} step
     */
    function resume(here, step) {
      // A dependency may have changed in this very tick.
      if (!isCancelled) flushSync();
      if (pause !== here) return;
      if (isCancelled) return attempt(step);
      resuming++;
      try {
        track(step);
        while (errand) errand();
        flushSync();
      } finally {
        resuming--;
      }
    }

    /**
     * @param {object} here
     * @param {(() => unknown) | undefined} change
     */
    function flushAt(here, change) {
      const task = (errand = () => {
        errand = undefined;
        let step;
        try {
          const result = flushSync(change);
          step = () => steps.next(result);
        } catch (error) {
          step = () => steps.throw(error);
        }
        resume(here, step);
      });
      // Before the first wait, and in a cancelled run, this is inside an effect all the same.
      queueMicrotask(() => errand === task && task());
    }

    function restart() {
      if (isCancelled) return;
      loops = resuming ? loops + 1 : 0;
      if (loops <= 1000) restarts = ++changes;
      else report(new Error('effect_update_depth_exceeded\nAn async effect keeps changing what it reads'));
      isCancelled = true;
      // Here, state still has its old values.
      guarded(tearDown);
    }

    /** @param {() => void} code */
    function guarded(code) {
      try {
        code();
      } catch (error) {
        report(error);
      }
    }

    /** @param {any} result */
    function finish(result) {
      if (typeof result === 'function') {
        if (isCancelled) result();
        else teardown = result;
      } else if (typeof result?.then === 'function') {
        Promise.resolve(result)
          .then(finish, (error) => (isCancelled ? undefined : report(error)))
          .catch(report);
      }
    }

    function cancel() {
      isCancelled = true;
      // First, so that the `finally` clauses find their signals aborted.
      for (const end of stretches.splice(0)) end();
      if (pause && cleanups === 0) attempt(() => steps.return(undefined));
      tearDown();
    }

    function tearDown() {
      const last = teardown;
      teardown = undefined;
      last?.();
    }

    track(() => steps.next());
    return () => {
      latest = undefined;
      cancel();
    };
  };
}
