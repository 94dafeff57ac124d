import { isClient } from './isClient.svelte.js';

/**
 * The server renders a component again until its children have filled in their bound props, and
 * would never finish if what they fill in were made anew each time. This keeps it.
 */
export function serverMemory() {
  /** @type {Map<string, { values: any[], next: number }>} */
  const places = new Map();
  return {
    /** Comes first in the markup. */
    rewind() {
      for (const place of places.values()) place.next = 0;
      return false;
    },

    /**
     * @template T
     * @param {string} name tells the places in the markup apart
     * @param {() => T} make
     * @returns {T}
     */
    keep(name, make) {
      if (isClient()) return make();
      const place = places.get(name) ?? { values: [], next: 0 };
      places.set(name, place);
      if (place.next === place.values.length) place.values.push(make());
      return place.values[place.next++];
    },
  };
}
