/**
 * Logs values under their labels and pauses, as `{@debug}` does for names.
 *
 * @param {Record<string, unknown>} values
 */
export function debug(values) {
  console.log($state.snapshot(values));
  // eslint-disable-next-line no-debugger
  debugger;
  return false;
}
