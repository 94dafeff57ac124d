// Runs a config file, and gives its value as the JSON that Values describes.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import process from 'node:process';
import { createRequire, importFrom, java } from 'lissom:host';
import { createFilter } from '../plugins/filters.js';
import { aliasList } from '../plugins/resolved.js';

export { pluginPackage } from '../plugins/packages.js';
export { polyfills } from '../plugins/polyfills.js';

/** @typedef {{ command: string, mode: string }} Asked */

const MAX_DEPTH = 16;
const NOTE = Symbol.for('lissom.note');

/** What a package's `config` hook may set. The rest of it tunes Vite. */
const OF_PACKAGES = ['assetsInclude', 'base', 'define', 'envPrefix'];

/** The options of the compiler that may be functions of the file. */
const PER_FILE = ['runes', 'css', 'customElement'];

/**
 * @param {string} file
 * @param {Asked} asked
 */
export async function read(file, asked) {
  return describe(await evaluate(file, asked), 0, '');
}

/**
 * @param {string} file
 * @param {Asked} asked
 */
export async function postcssOf(file, asked) {
  return (await evaluate(file, asked)).css.postcss;
}

/** @type {Promise<any> | undefined} */
let called;

/**
 * @param {string} file
 * @param {Asked} asked
 * @param {string[]} keys Lead to a function of the config.
 * @param {unknown} argument
 */
export async function callSetting(file, asked, keys, argument) {
  let value = await (called ??= evaluate(file, asked));
  for (const key of keys) {
    value = key === 'rollupOptions' ? { ...value[key], ...value.rolldownOptions } : value[key];
    if (key === 'output' && Array.isArray(value)) value = value.find(Boolean);
  }
  return (await value(argument)) ?? null;
}

/**
 * @param {string} file
 * @param {Asked} asked
 */
export async function evaluate(file, asked) {
  const question = { ...asked, isSsrBuild: false, isPreview: false };
  let config = (await importFrom(file, file)).default;
  config = await (typeof config === 'function' ? config(question) : config);
  if (isPlain(config) && config.plugins) {
    config = { ...config, plugins: await applying(config.plugins, config, question) };
    for (const plugin of config.plugins) {
      const hook = plugin[NOTE] ? undefined : (plugin.config?.handler ?? plugin.config);
      if (typeof hook === 'function') config = mergeConfig(config, await configOf(plugin, () => hook(config, question)));
    }
  }
  return config;
}

/**
 * @param {any} plugin
 * @param {() => any} hook
 */
async function configOf(plugin, hook) {
  if (!plugin.$from) return (await hook()) ?? {};
  try {
    const given = (await hook()) ?? {};
    const alias = given.resolve?.alias;
    return { ...Object.fromEntries(OF_PACKAGES.map((key) => [key, given[key]])), resolve: alias && { alias } };
  } catch (error) {
    plugin.$failure = String(Object(error).message ?? error);
    return {};
  }
}

/** @param {any} value */
export function noteOf(value) {
  return value?.[NOTE];
}

/**
 * Stands for a package that is not run: whatever is taken from it or called is only noted.
 *
 * @param {string} specifier
 * @param {string} [name]
 * @param {unknown[]} [args]
 * @returns {any}
 */
export function noted(specifier, name = 'default', args) {
  const note = { $package: specifier, $export: name, $arguments: args };
  return new Proxy(function () {}, {
    get(target, key) {
      if (key === NOTE) return note;
      // What a plugin's factory returns may be a list, which a config spreads.
      if (key === Symbol.iterator) return () => [noted(specifier, name, args)].values();
      if (typeof key === 'symbol' || key === 'then' || key === '__esModule') return undefined;
      return args ? noted(specifier, name, args) : noted(specifier, name === 'default' ? key : `${name}.${key}`);
    },
    apply: (target, self, given) => noted(specifier, name, args ?? given),
    construct: (target, given) => noted(specifier, name, given),
  });
}

/** What configs use of Vite itself. */
export const vite = Object.setPrototypeOf(
  {
    defineConfig: (/** @type {unknown} */ config) => config,
    createFilter,
    loadEnv,
    transformWithEsbuild: transform,
    transformWithOxc: transform,
    mergeConfig,
    normalizePath: (/** @type {string} */ path) => path.replaceAll('\\', '/'),
    searchForWorkspaceRoot: (/** @type {string} */ folder) => folder,
    defaultClientConditions: [],
    defaultServerConditions: [],
    configDefaults: { include: [], exclude: [] },
    coverageConfigDefaults: { exclude: [] },
  },
  noted('vite'),
);

/**
 * @param {string} mode
 * @param {string} folder
 * @param {string | string[]} [prefixes]
 */
function loadEnv(mode, folder, prefixes = 'VITE_') {
  // Looking at the files has them watched, and those out of bounds are not found.
  const names = ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`];
  const hasFiles = names.filter((name) => existsSync(resolve(folder, name))).length > 0;
  const module = ['lissom-variables', resolve(folder), mode].map(encodeURIComponent).join('+');
  const all = hasFiles ? createRequire(resolve('package.json'))(module) : process.env;
  return Object.fromEntries(
    Object.entries(all).filter(([name]) => [prefixes].flat().some((prefix) => name.startsWith(prefix))),
  );
}

/**
 * For the hooks of plugins, whose host has esbuild.
 *
 * @param {string} code
 * @param {string} id
 * @param {{ loader?: string, lang?: string }} [options]
 */
async function transform(code, id, options) {
  const loader = options?.loader ?? options?.lang ?? /\.[cm]?([jt]sx?)$/.exec(id)?.[1] ?? 'js';
  return { code: java.transform(code, loader), map: null, warnings: [] };
}

/**
 * Objects are merged, and lists joined.
 *
 * @param {Record<string, any>} under
 * @param {Record<string, any>} over
 */
function mergeConfig(under, over) {
  const merged = { ...under };
  for (const [key, value] of Object.entries(over)) {
    const old = merged[key];
    if (value == null || value === old) continue;
    if (old != null && (Array.isArray(old) || Array.isArray(value))) {
      merged[key] = key === 'alias' ? [...aliasList(value), ...aliasList(old)] : [old, value].flat();
    } else {
      merged[key] = isPlain(old) && isPlain(value) ? mergeConfig(old, value) : value;
    }
  }
  return merged;
}

/**
 * The plugins that are on, as one list.
 *
 * @param {any} plugins
 * @param {object} config
 * @param {Asked} asked
 * @returns {Promise<any[]>}
 */
async function applying(plugins, config, asked) {
  const plugin = await plugins;
  if (Array.isArray(plugin)) return (await Promise.all(plugin.map((each) => applying(each, config, asked)))).flat();
  if (!plugin) return [];
  const apply = plugin[NOTE] ? undefined : plugin.apply;
  const isOn = typeof apply === 'function' ? apply(config, asked) : !apply || apply === asked.command;
  return isOn ? [plugin] : [];
}

/** @param {any} value */
function isPlain(value) {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof RegExp);
}

/**
 * @param {any} value
 * @param {number} depth
 * @param {string} key under which it stands
 * @returns {unknown}
 */
function describe(value, depth, key) {
  if (value === undefined || depth > MAX_DEPTH) return null;
  if (value?.[NOTE]) return describe(value[NOTE], depth + 1, '');
  if (typeof value === 'function') return { $function: true };
  if (value instanceof RegExp) return { $regex: value.source, $flags: value.flags };
  const isPlugin = key === 'plugins' || key === 'preprocess';
  if (Array.isArray(value)) return value.map((item) => describe(item, depth + 1, isPlugin ? key : ''));
  if (isPlugin && isPlain(value)) {
    // Of a plugin's hooks and state, it only matters that they are there.
    const present = Object.entries(value).filter(([, item]) => item);
    return Object.fromEntries(present.map(([name, item]) => [name, typeof item === 'string' ? item : true]));
  }
  if (typeof value?.toJSON === 'function') return value.toJSON();
  if (!isPlain(value)) return typeof value === 'bigint' ? String(value) : value;
  const entries = Object.entries(value).map(([name, item]) => {
    if (key === 'define' && item === undefined) return [name, 'undefined'];
    const isAsked = key === 'compilerOptions' && PER_FILE.includes(name) && typeof item === 'function';
    return [name, describe(isAsked ? item({ filename: resolve('src/App.svelte') }) : item, depth + 1, name)];
  });
  return Object.fromEntries(entries.filter(([, item]) => item !== null || key === 'define'));
}
