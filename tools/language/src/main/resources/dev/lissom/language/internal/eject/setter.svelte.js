/**
 * A target for a pattern that waits. Svelte would move a pattern that assigns to state into a
 * function, where it could not.
 *
 * @param {(value: any) => unknown} assign
 */
export function setter(assign) {
  return {
    /** @param {any} value */
    set value(value) {
      assign(value);
    },
  };
}
