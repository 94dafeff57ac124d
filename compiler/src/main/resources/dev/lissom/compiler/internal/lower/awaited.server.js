/**
 * The server waits for no promise, so only another value has settled.
 *
 * @param {any} value
 * @returns {{ outcome: unknown, settled: unknown }}
 */
export function awaited(value) {
  return { outcome: value, settled: typeof value?.then === 'function' ? { then() {} } : true };
}
