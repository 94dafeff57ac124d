// What Java does for the scripts. NodeHost has the other end.

/** @typedef {Record<string, (...args: string[]) => string | null>} Functions */

/** @type {Functions} */
export const java = /** @type {any} */ (globalThis).lissom.host;

/**
 * An error with one of Node's codes.
 *
 * @param {string} code
 * @param {string} message
 */
export function fault(code, message) {
  return Object.assign(new Error(message), { code });
}

/**
 * A function that tools may name, and not call.
 *
 * @param {string} name
 * @param {string} reason
 * @returns {any}
 */
export function refused(name, reason) {
  return function () {
    throw fault('ERR_ACCESS_DENIED', `\`${name}\` is not available, since ${reason}`);
  };
}

/**
 * A module of which every member is refused.
 *
 * @param {string} name
 * @param {string} reason
 * @returns {any}
 */
export function refusedModule(name, reason) {
  return new Proxy(refused(name, reason), {
    get(target, key) {
      if (typeof key === 'symbol' || key in target || key === 'then' || key === '__esModule') return target[key];
      return refusedModule(`${name}.${key}`, reason);
    },
  });
}

/**
 * Asks about a path. Java throws only if the path is out of bounds, or cannot be read.
 *
 * @param {'read' | 'stat' | 'list' | 'real'} question
 * @param {string} path
 * @param {string[]} more
 */
export function askFiles(question, path, ...more) {
  try {
    return java[question](path, ...more);
  } catch (error) {
    throw fault('EACCES', /** @type {Error} */ (error).message);
  }
}
