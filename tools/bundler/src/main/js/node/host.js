// Gives a realm Node's globals, and calls the exports of modules for NodeHost.

import { allow } from './deadline.js';
import { refused } from './java.js';
import { createRequire, importFrom } from './modules.js';
import { process } from './process.js';

Object.assign(globalThis, {
  global: globalThis,
  process,
  fetch: refused('fetch', 'a tool may not use the network'),
  /** @type {(callback: Function, ...args: unknown[]) => unknown} */
  setImmediate: (callback, ...args) => setTimeout(callback, 0, ...args),
  clearImmediate: clearTimeout,
});
Object.defineProperty(globalThis, 'Buffer', { configurable: true, get: () => createRequire('/')('buffer').Buffer });

/**
 * @param {string} request JSON
 * @returns {Promise<{ value: unknown } | { message: string, stack: string, code: string }>}
 */
export async function call(request) {
  const { specifier, importer, name, args, milliseconds } = JSON.parse(request);
  allow(milliseconds);
  try {
    const module = await importFrom(specifier, importer);
    return { value: await module[name](...args) };
  } catch (thrown) {
    const error = Object(thrown);
    return { message: String(error.message ?? thrown), stack: String(error.stack), code: String(error.code) };
  }
}
