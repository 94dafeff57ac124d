// What `Worker` calls in each realm.

/**
 * @typedef {object} RenderBundle
 * @property {(name: string) => unknown} load
 * @property {(names: string[], data: string, csp: object) => PromiseLike<{ head: string, body: string }>} render
 */

{
  const { host, AsyncLocalStorage } = /** @type {any} */ (globalThis).lissom;
  const module = { exports: /** @type {RenderBundle} */ ({}) };

  /** @param {string} name */
  const requireBuiltIn = (name) => {
    if (name === 'node:async_hooks' || name === 'async_hooks') return { AsyncLocalStorage };
    throw new Error(`The module '${name}' does not exist here: rendering does not run on Node.js.`);
  };

  const lissomRenderer = {
    /** @param {(module: object, exports: object, require: Function) => void} define */
    install: (define) => define(module, module.exports, requireBuiltIn),

    /** @param {string} name */
    load: (name) => void module.exports.load(name),

    /**
     * Gives the length of the head, a line break, the head and the body.
     * @param {string} names
     * @param {string} data
     * @param {string} nonce
     */
    async render(names, data, nonce) {
      const { head, body } = await module.exports.render(names.split('\n'), data, nonce ? { nonce } : {});
      return `${head.length}\n${head}${body}`;
    },
  };

  Object.assign(globalThis, { lissomRenderer, lissomBase: host.base() || undefined });
}
