/**
 * Two views of what an await block is given: its outcome, and the bare fact that it has one.
 *
 * @param {any} value
 * @returns {{ outcome: unknown, settled: unknown }}
 */
export function awaited(value) {
  if (typeof value?.then !== 'function') return { outcome: value, settled: true };
  // A thenable may start its work anew for each listener.
  const outcome = value instanceof Promise ? value : Promise.resolve(value);
  return {
    outcome,
    // A promise derived from the first would settle a turn later, and so flicker.
    settled: {
      /** @param {(() => void) | null} show */
      then(show) {
        const done = () => show?.();
        outcome.then(done, done);
      },
    },
  };
}
