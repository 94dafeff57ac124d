// Loads modules. Java has turned those that are not CommonJS into it; ModuleCode says how.

import { dirname, join } from 'pathe';
import { builtIn, builtInName } from './built-ins.js';
import { tick } from './deadline.js';
import { toFileUrl, toPath } from './file-urls.js';
import { java } from './java.js';
import { isPath, resolveFile } from './resolve.js';

/**
 * @typedef {object} Code
 * @property {string} text
 * @property {boolean} isConverted whether each `require` in it stands for an import
 * @property {boolean} isEsm
 * @property {boolean} isAsync whether it has a top-level `await`
 * @property {boolean} isOwn whether it is the user's
 * @property {string[]} imports the static ones, if it was converted
 *
 * @typedef {{ id: string, filename: string, exports: any, code: Code, running?: unknown }} Module
 */

const PARAMETERS = 'exports, require, module, __filename, __dirname, $require, $import, $meta, $tick';

/** @type {Map<string, Module>} */
const modules = new Map();

/** @type {Map<string, string>} */
const resolutions = new Map();

// Under another name, it evaluates in the global scope.
const evaluate = eval;

/**
 * As `import()` in that file.
 *
 * @param {unknown} specifier
 * @param {string} importer
 */
export async function importFrom(specifier, importer) {
  const id = resolveId(specifier, importer, false);
  await runAsyncModules(id, new Set());
  return namespace(id);
}

/** @param {unknown} place the file that requires */
export function createRequire(place) {
  const path = toPath(place);
  const importer = path.endsWith('/') ? `${path}index.js` : path;
  /** @param {string} specifier */
  const require = (specifier) => {
    const id = resolveId(specifier, importer, true);
    const exports = exportsOf(id);
    return modules.get(id)?.code.isEsm && modules.get(importer)?.code.isOwn ? defaultFirst(exports) : exports;
  };
  /** @type {(specifier: string, options?: { paths?: string[] }) => string} */
  const resolve = (specifier, options) =>
    resolveId(specifier, options?.paths?.length ? join(options.paths[0], 'index.js') : importer, true);
  return Object.assign(require, { resolve, cache: {}, extensions: {} });
}

/**
 * @param {unknown} wanted
 * @param {string} importer
 * @param {boolean} isRequire
 */
function resolveId(wanted, importer, isRequire) {
  const specifier = toPath(wanted);
  const key = `${isRequire} ${dirname(importer)}\0${specifier}`;
  let id = resolutions.get(key);
  if (id === undefined) {
    id =
      builtInName(specifier) ??
      (isPath(specifier) ? null : java.standIn(specifier, importer)) ??
      resolveFile(specifier, dirname(importer), isRequire);
    resolutions.set(key, id);
  }
  return id;
}

/** @param {string} id */
function exportsOf(id) {
  const known = builtIn(id, createRequire, importFrom);
  if (known) return known;
  const module = moduleOf(id);
  if (!module.running) run(module);
  return module.exports;
}

/** @param {string} id */
function namespace(id) {
  const exports = exportsOf(id);
  if (modules.get(id)?.code.isEsm) return exports;
  const names = Object.getOwnPropertyDescriptors(typeof exports === 'object' ? (exports ?? {}) : {});
  const own = { __esModule: { value: true }, default: { value: exports, enumerable: true } };
  return Object.create(Object(exports), { ...names, ...own });
}

/**
 * Configs for Tailwind are written for a loader whose `require` gives a module's default export.
 *
 * @param {any} exports
 */
function defaultFirst(exports) {
  const value = exports.default;
  if (Object(value) !== value || !Object.isExtensible(value)) return exports;
  for (const name of Object.keys(exports)) {
    if (!(name in value)) Object.defineProperty(value, name, { get: () => exports[name] });
  }
  return value;
}

/** @param {string} id */
function moduleOf(id) {
  let module = modules.get(id);
  if (!module) {
    const loaded = String(java.load(id));
    const end = loaded.indexOf('\n');
    const code = { ...JSON.parse(loaded.slice(0, end)), text: loaded.slice(end + 1) };
    modules.set(id, (module = { id, filename: id, exports: {}, code }));
  }
  return module;
}

/**
 * A module that awaits must have ended before its importers start.
 *
 * @param {string} id
 * @param {Set<string>} seen
 */
async function runAsyncModules(id, seen) {
  if (seen.has(id) || builtInName(id)) return;
  seen.add(id);
  const module = moduleOf(id);
  for (const specifier of module.code.imports) {
    let imported;
    try {
      imported = resolveId(specifier, id, false);
    } catch {
      // The module reports it when it runs, and then with the line.
      continue;
    }
    await runAsyncModules(imported, seen);
  }
  if (module.code.isAsync) await (module.running ?? run(module));
}

/** @param {Module} module */
function run(module) {
  const { id, code } = module;
  module.running = true;
  if (code.isOwn) java.enter(id);
  try {
    if (id.endsWith('.json')) {
      module.exports = JSON.parse(code.text);
      return undefined;
    }
    const require = createRequire(id);
    /** @param {string} specifier */
    const importNow = (specifier) => namespace(resolveId(specifier, id, false));
    const meta = {
      url: toFileUrl(id),
      filename: id,
      dirname: dirname(id),
      resolve: (/** @type {string} */ specifier) => toFileUrl(resolveId(specifier, id, false)),
    };
    // The inner function lets the module declare a `__dirname` of its own.
    const wrapped = `(function (${PARAMETERS}) { return ${code.isAsync ? 'async ' : ''}function () {${code.text}\n} })`;
    const body = evaluate(`${wrapped}\n//# sourceURL=${id.replace(/\s/g, encodeURIComponent)}`)(
      module.exports,
      code.isConverted ? importNow : require,
      Object.assign(module, { require, paths: [] }),
      id,
      meta.dirname,
      require,
      (/** @type {unknown} */ specifier) => importFrom(specifier, id),
      meta,
      tick,
    );
    return (module.running = body.call(module.exports) ?? true);
  } catch (error) {
    modules.delete(id);
    throw error;
  } finally {
    if (code.isOwn) java.leave();
  }
}
