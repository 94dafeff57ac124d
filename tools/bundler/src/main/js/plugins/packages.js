// Loads the packages of plugins, so that one which cannot run here does not stop the config.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createRequire } from 'lissom:host';

const HOOK = /\b(resolveId|transform|transformIndexHtml|markup)\s*(\([^()]*\)\s*\{|:\s*(async|function|\(|\{))/;

/**
 * Stands for a package. The plugins that its functions make say in `$from` where they are from.
 *
 * @param {string} specifier
 * @param {string} importer a place from which the specifier leads to the package itself
 */
export function pluginPackage(specifier, importer) {
  /** @param {unknown} error */
  const failed = (error) => failure(specifier, error, mentionsHooks(specifier, importer));
  /** @param {any} made @returns {unknown} */
  const marked = (made) => {
    if (made instanceof Promise) return made.then(marked, failed);
    if (Array.isArray(made)) return made.map(marked);
    const isPlugin = typeof made === 'object' && (made?.name || made?.markup || made?.script || made?.style);
    return isPlugin && Object.isExtensible(made) ? Object.assign(made, { $from: specifier }) : made;
  };
  /** @type {(name: string, args: unknown[]) => unknown} */
  const call = (name, args) => {
    // Preprocessors run in sequence anyway.
    if (name === 'sequence' || specifier === 'svelte-sequential-preprocessor') return args[0];
    try {
      return marked(member(name)(...args));
    } catch (error) {
      return failed(error);
    }
  };
  /** @type {any} */
  let exports;
  /** @type {unknown} */
  let unloadable;
  try {
    exports = createRequire(importer)(specifier);
  } catch (error) {
    unloadable = error;
  }
  /** @param {string} name */
  const member = (name) => {
    if (unloadable) throw unloadable;
    return exports[name] ?? (name === 'default' ? exports : exports.default?.[name]);
  };
  return new Proxy(function () {}, {
    get(target, key) {
      if (typeof key === 'symbol' || key === 'then' || key === '__esModule') return undefined;
      if (!unloadable && typeof member(key) !== 'function') return member(key);
      return new Proxy(unloadable ? target : member(key), { apply: (made, self, args) => call(key, args) });
    },
    apply: (target, self, args) => call('default', args),
  });
}

/**
 * Takes the place of a plugin that cannot be had. A config may spread it, as a list or an object.
 *
 * @param {string} specifier
 * @param {unknown} error
 * @param {boolean} hasHooks
 */
function failure(specifier, error, hasHooks) {
  const plugin = { $from: specifier, $failure: String(Object(error).message ?? error), $hasHooks: hasHooks };
  return Object.defineProperty(plugin, Symbol.iterator, { value: () => [plugin].values() });
}

/**
 * Only its text can tell what a package that does not load would have done.
 *
 * @param {string} specifier
 * @param {string} importer
 */
function mentionsHooks(specifier, importer) {
  try {
    const folder = dirname(createRequire(importer).resolve(specifier));
    /** @type {string[]} */
    const names = readdirSync(folder, { recursive: true });
    return names
      .filter((name) => /\.[cm]?js$/.test(name) && !name.includes('node_modules/'))
      .some((name) => HOOK.test(readFileSync(join(folder, name), 'utf8')));
  } catch {
    // It is not installed.
    return false;
  }
}
