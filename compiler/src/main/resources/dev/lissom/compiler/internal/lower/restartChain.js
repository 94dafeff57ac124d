import * as $ from 'svelte/internal/client';

/**
 * Counts the runs of an async effect that follow from one another. Svelte counts only within one
 * flush, and each await ends that. Effects in several modules may restart each other, so the run
 * whose writes are being flushed is noted where all can see it.
 */
export function restartChain() {
  const key = Symbol.for('lissom.restartChain');
  /** @type {Record<symbol, { length: number } | undefined>} */
  const shared = /** @type {any} */ (globalThis);
  let length = 0;

  return {
    /** Notes that a dependency has changed. */
    restart() {
      length = (shared[key]?.length ?? -1) + 1;
    },

    check() {
      if (length <= 1000) return;
      throw new Error(
        'effect_update_depth_exceeded\nAn `$effect.async` keeps restarting itself, because it ' +
          'changes state that it reads. Read that state inside `untrack`.\n' +
          'https://svelte.dev/e/effect_update_depth_exceeded',
      );
    },

    /**
     * Runs a stretch after an await, and takes the blame for what restarts until its writes show.
     *
     * @param {() => void} stretch
     */
    blame(stretch) {
      const cause = (shared[key] = { length });
      let unfinished = 2;
      const finish = () => {
        if (--unfinished === 0 && shared[key] === cause) shared[key] = undefined;
      };
      try {
        stretch();
        // Writes that an async value waits for show later than the flush.
        const destroy = $.effect_root(() => {
          $.effect(() => {
            finish();
            destroy();
          });
        });
        $.flush();
      } finally {
        finish();
      }
    },
  };
}
