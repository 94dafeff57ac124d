import { asyncEffect } from './asyncEffect.svelte.js';

/**
 * For `$effect`: an async function that is tracked up to its first `await`. Its error goes to the
 * nearest boundary, and a function that it returns is its teardown.
 *
 * @param {() => unknown} run
 */
export function asyncCall(run) {
  return asyncEffect(function* () {
    yield* [];
    return run();
  });
}
