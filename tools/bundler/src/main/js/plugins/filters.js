// Decides which modules a plugin or a hook is for.

import { isAbsolute, join, matchesGlob, resolve } from 'node:path';

/** @typedef {string | RegExp | (string | RegExp)[] | null} Patterns */

/**
 * Vite's function of this name.
 *
 * @param {Patterns} [include]
 * @param {Patterns} [exclude]
 * @param {{ resolve?: string | false | null }} [options]
 */
export function createFilter(include, exclude, options) {
  const base = options?.resolve === false ? '' : resolve(options?.resolve ?? '');
  return (/** @type {unknown} */ id) =>
    typeof id === 'string' && !id.includes('\0') && admits({ include, exclude }, id, globsFrom(base));
}

/**
 * Whether the filter of an object hook lets a module through.
 *
 * @param {{ id?: any, code?: any } | undefined} filter
 * @param {string} id
 * @param {string} [code]
 */
export function passes(filter, id, code) {
  return (
    admits(filter?.id, id, globsFrom(resolve(''))) &&
    (code === undefined || admits(filter?.code, code, (text, part) => text.includes(part)))
  );
}

/**
 * @param {string} base
 * @returns {(id: string, glob: string) => boolean}
 */
function globsFrom(base) {
  return (id, glob) => matchesGlob(id, glob.startsWith('**') || isAbsolute(glob) ? glob : join(base, glob));
}

/**
 * @param {any} filter patterns, or an object of those to include and to exclude
 * @param {string} text
 * @param {(text: string, pattern: string) => boolean} fitsString
 */
function admits(filter, text, fitsString) {
  const isPair = filter && typeof filter === 'object' && !Array.isArray(filter) && !(filter instanceof RegExp);
  const [include, exclude] = (isPair ? [filter.include, filter.exclude] : [filter, null]).map((each) => [each ?? []].flat());
  /** @param {string | RegExp} pattern */
  const fits = (pattern) => (typeof pattern === 'string' ? fitsString(text, pattern) : text.search(pattern) >= 0);
  return !exclude.some(fits) && (include.length === 0 || include.some(fits));
}
