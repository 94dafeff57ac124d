/**
 * The server tracks nothing, so the head of an await block is simply started.
 *
 * @param {() => Promise<unknown>} start
 */
export function promised(start) {
  return start();
}
