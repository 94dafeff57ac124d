import { untrack } from 'svelte';
import { entrance } from './entrance.svelte.js';
import { isClient } from './isClient.svelte.js';

/**
 * For `$derived((await asyncDerived(function* () { ... }))())`: an async function that also depends
 * on what it reads after it has waited. The last call, which Svelte tracks, hands over those reads.
 *
 * @template T, S
 * @param {(this: S) => Generator<unknown, T, any>} start
 * @param {{ self?: S, trace?: <R>(step: () => R) => R }} [options] `self` is its `this`
 * @returns {Promise<() => Awaited<T>>}
 */
export async function asyncDerived(start, { self, trace = (step) => step() } = {}) {
  const enter = isClient() ? entrance() : undefined;
  /** @type {(() => boolean)[]} for each later step, whether what it read has changed */
  const reads = [];
  /** @type {(() => void)[]} */
  const watchers = [];
  let isLatest = true;
  let restarts = $state(0);
  const version = $derived(restarts);
  const isStale = () => isLatest && untrack(() => reads.some((read) => read()));
  if (enter) {
    (() => version)();
    $effect.pre(() => () => {
      isLatest = false;
      for (const end of watchers) end();
    });
  }

  /** @param {() => boolean} read is not known to Svelte until the run ends, so this restarts it */
  function watch(read) {
    const end = $effect.root(() => {
      $effect.pre(() => {
        if (read()) untrack(() => restarts++);
      });
    });
    watchers.push(end);
  }

  const steps = start.call(/** @type {S} */ (self));
  /** @type {IteratorResult<unknown, unknown>} */
  let result = { done: false, value: undefined };
  /** @param {() => IteratorResult<unknown, unknown>} step */
  function advance(step) {
    try {
      result = trace(step);
    } catch (error) {
      result = { done: true, value: Promise.reject(error) };
    }
  }

  advance(() => steps.next());
  while (true) {
    const [outcome] = await untrack(() => Promise.allSettled([result.value]));
    if (result.done) {
      return () => {
        if (isLatest) for (const read of reads) read();
        if (outcome.status === 'rejected') throw outcome.reason;
        return /** @type {any} */ (outcome.value);
      };
    }
    const step = () => (outcome.status === 'rejected' ? steps.throw(outcome.reason) : steps.next(outcome.value));
    if (!enter) {
      advance(step);
      continue;
    }
    const wasStale = isStale();
    const read = enter(() => advance(step));
    reads.push(read);
    if (isLatest) watch(read);
    if (!wasStale && isStale()) {
      for (const end of watchers) end();
      throw new Error('state_unsafe_mutation\nAn async value has changed state that it depends on');
    }
  }
}
