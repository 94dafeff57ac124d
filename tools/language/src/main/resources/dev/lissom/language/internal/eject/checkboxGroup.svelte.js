/** @typedef {{ object: any, key: PropertyKey, value: unknown }} Checkbox */

/** @type {Map<HTMLInputElement, Checkbox>} */
const checkboxes = new Map();

/**
 * `bind:group={object[key]}` for a checkbox, with a group for each object. Svelte's own makes one
 * group of all the instances of a snippet.
 *
 * @param {HTMLInputElement} input
 * @param {Checkbox} own
 */
export function checkboxGroup(input, own) {
  checkboxes.set(input, own);
  input.addEventListener('change', () => {
    const ticked = [...checkboxes]
      .filter(([box, { object, key }]) => box.checked && object === own.object && key === own.key)
      .sort(([a], [b]) => (a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
    own.object[own.key] = [...new Set(ticked.map(([, { value }]) => value))];
  });
  return {
    /** @param {Checkbox} next */
    update: (next) => void checkboxes.set(input, (own = next)),
    destroy: () => void checkboxes.delete(input),
  };
}
