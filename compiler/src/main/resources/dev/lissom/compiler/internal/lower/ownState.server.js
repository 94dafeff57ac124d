/** The server tracks nothing, so it is all one whose state is. */
export function ownState() {
  return {
    run: (/** @type {() => unknown} */ stretch) => stretch(),
    resume: (/** @type {() => () => unknown} */ restore) => restore()(),
    hold: (/** @type {unknown} */ value) => value,
    state: (/** @type {unknown} */ value) => value,
  };
}
