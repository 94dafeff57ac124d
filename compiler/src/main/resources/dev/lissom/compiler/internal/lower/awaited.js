/**
 * Two views of what an await block is given: its outcome, and the bare fact that it has one.
 *
 * @param {any} value
 * @returns {{ outcome: unknown, settled: unknown }}
 */
export function awaited(value) {
  if (typeof value?.then !== 'function') return { outcome: value, settled: true };
  // A thenable may start its work anew for each listener.
  const outcome = Promise.resolve(value);
  // A promise derived from that one would settle a turn later.
  return { outcome, settled: { then: (/** @type {() => void} */ show) => outcome.then(show, show) } };
}
