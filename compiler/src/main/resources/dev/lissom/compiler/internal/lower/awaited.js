/**
 * Two views of what an await block is given: its outcome, and the bare fact that it has one.
 *
 * @param {any} value
 * @param {{ value?: unknown, outcome?: unknown }} last the block's latest promise, with its outcome
 *   once that has settled
 * @returns {{ outcome: unknown, settled: unknown }}
 */
export function awaited(value, last) {
  if (typeof value?.then !== 'function') return { outcome: value, settled: true };
  // Waiting for it again would hide the content for a moment, and so make it anew.
  if (last.value === value && last.outcome) return { outcome: last.outcome, settled: true };
  // A thenable may start its work anew for each listener.
  const outcome = Promise.resolve(value);
  Object.assign(last, { value, outcome: undefined });
  const note = () => {
    if (last.value === value) last.outcome = outcome;
  };
  outcome.then(note, note);
  // A promise derived from that one would settle a turn later.
  return { outcome, settled: { then: (/** @type {() => void} */ show) => outcome.then(show, show) } };
}
