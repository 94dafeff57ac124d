// Follows a text through the hooks that change it. Trace, in Java, reads the steps.

/**
 * A stretch that has replaced another. Each place is a line and a column, from 0.
 *
 * @typedef {{ start: number[], end: number[], oldStart: number[], oldEnd: number[], mappings?: string }} Splice
 */

export class Changes {
  /** @type {Splice[][] | null} null once lines have moved with no map to say where */
  steps = [];

  /** @param {string} code */
  constructor(code) {
    this.code = code;
  }

  /**
   * Takes a new text, with the map that came with it or with the steps that led to it.
   *
   * @param {{ code: string, map?: unknown, $steps?: Splice[][] | null }} result
   */
  take({ code, map, $steps }) {
    const [start, end, oldEnd, mappings] = [[0, 0], endOf(code), endOf(this.code), mappingsOf(map)];
    const own = mappings ? [[{ start, end, oldStart: start, oldEnd, mappings }]] : end[0] === oldEnd[0] ? [] : null;
    const more = $steps === undefined ? own : $steps;
    this.steps = this.steps && more && [...this.steps, ...more];
    this.code = code;
  }
}

/** @param {string} text */
export function endOf(text) {
  const lines = text.split('\n');
  return [lines.length - 1, lines[lines.length - 1].length];
}

/**
 * Undefined unless it is a map, or the JSON of one, that leads into one source.
 *
 * @param {any} map
 * @returns {string | undefined}
 */
export function mappingsOf(map) {
  const { mappings, sources } = Object(typeof map === 'string' && map.startsWith('{') ? JSON.parse(map) : map);
  return typeof mappings === 'string' && mappings && !(sources?.length > 1) ? mappings : undefined;
}
