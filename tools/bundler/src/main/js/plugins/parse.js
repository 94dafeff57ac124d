// A hook's `this.parse`. It is a script of its own, since few plugins ask for it.

import { parse as parseWithAcorn } from 'acorn';

/**
 * @param {string} code
 * @param {{ allowReturnOutsideFunction?: boolean }} [options]
 */
export function parse(code, options) {
  const allowReturnOutsideFunction = options?.allowReturnOutsideFunction;
  return parseWithAcorn(code, { ecmaVersion: 'latest', sourceType: 'module', allowReturnOutsideFunction });
}
