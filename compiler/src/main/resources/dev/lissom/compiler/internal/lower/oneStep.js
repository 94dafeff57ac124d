/**
 * Presents an async function whose awaits are out of reach as a run of one stretch.
 *
 * @param {() => unknown} run
 */
export function oneStep(run) {
  return function* () {
    yield* [];
    return run();
  };
}
