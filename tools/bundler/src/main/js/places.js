// Where the errors of the tools for styles are. Lines and columns count from 0.

import { java } from 'lissom:host';

/**
 * @param {string} file
 * @param {string} text
 * @param {number} offset
 * @param {number} length
 */
export function placeOf(file, text, offset, length) {
  const lines = text.slice(0, offset).split('\n');
  return { file, line: lines.length - 1, column: lines[lines.length - 1].length, length };
}

/**
 * Whether the fault lies in a config or a plugin, for which the host finds the place.
 *
 * @param {any} error
 */
export function isOfScript(error) {
  return error?.code === 'EACCES' || java.isOwnFault(String(error?.message), String(error?.stack)) === 'true';
}
