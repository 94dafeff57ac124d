// Loads PostCSS's config in any of its usual forms, and runs its plugins.

import { createRequire, importFrom, java } from 'lissom:host';
import fs from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import process from 'node:process';
import inlineImports from 'postcss-import';

/** @typedef {{ stages: (unknown[] | 'tailwind')[], options: Record<string, unknown> }} Config */

/** Stands for `@tailwindcss/postcss`, whose scanner is native code. Java runs Tailwind in its place. */
export const tailwindMark = Object.assign(() => tailwindMark, { postcss: true });

/** @type {Config | undefined} */
let loaded;

/** @param {string} source a file, the name of a module, or nothing for Tailwind 3 alone */
export async function stages(source) {
  return (await config(source)).stages.map((stage) => (stage === 'tailwind' ? stage : 'plugins'));
}

/**
 * @param {string} home PostCSS's own folder
 * @param {string} source as for `stages`
 * @param {number} stage
 * @param {string} file
 * @param {string} css
 */
export async function run(home, source, stage, file, css) {
  const { stages, options } = await config(source);
  const postcss = createRequire(join(home, 'package.json'))('./');
  // Plugins see a sheet whole. Tailwind 4 follows imports itself.
  const first = stages.includes('tailwind') || !css.includes('@import') ? [] : [importer()];
  try {
    const result = await postcss([...first, ...stages[stage]]).process(css, {
      ...options,
      from: file,
      to: file,
      map: { inline: false, annotation: false, prev: false, sourcesContent: false },
    });
    const { sources, mappings } = result.map.toJSON();
    const path = (/** @type {string} */ url) => resolve(dirname(file), decodeURIComponent(url));
    const warnings = result.warnings().map((/** @type {any} */ warning) => note(warning.text, warning.node?.source?.input.file, warning));
    return { css: result.css, map: { sources: sources.map(path), mappings }, warnings };
  } catch (thrown) {
    const error = Object(thrown);
    if (error.name !== 'CssSyntaxError') throw thrown;
    return { error: note(error.reason, error.file, error) };
  }
}

/**
 * @param {string} message
 * @param {string | undefined} file
 * @param {{ line: number, column: number, endLine?: number, endColumn?: number }} place
 */
function note(message, file, { line, column, endLine, endColumn = column }) {
  return { message, file, line: line - 1, column: column - 1, length: endLine === line ? endColumn - column : 0 };
}

function importer() {
  return inlineImports({
    warnOnEmpty: false,
    // A path that is not found from the root may be in `public`, which the bundler knows.
    filter: (/** @type {string} */ id) => !id.startsWith('/') || java.findStyles('CSS', id, process.cwd()),
    /** @type {(id: string, base: string, options: unknown, rule: any) => string} */
    resolve(id, base, _options, rule) {
      const path = java.findStyles('CSS', id, base);
      if (!path) throw rule.error(`There is no style sheet \`${id}\``, { word: id });
      return path;
    },
    load: (/** @type {string} */ path) => fs.readFileSync(path, 'utf8'),
  });
}

/** @param {string} source */
async function config(source) {
  if (loaded) return loaded;
  const file = source.includes('/') ? source : join(process.cwd(), 'package.json');
  const written = await read(source, file);
  const context = { env: process.env.NODE_ENV, cwd: process.cwd(), options: {} };
  const { plugins = [], ...rest } = (typeof written === 'function' ? await written(context) : written) ?? {};
  /** @type {Config} */
  const made = { stages: [], options: {} };
  for (const entry of Array.isArray(plugins) ? plugins : Object.entries(plugins)) {
    const plugin = await pluginOf(entry, file);
    const last = made.stages.at(-1);
    if (plugin === tailwindMark) made.stages.push('tailwind');
    else if (plugin && Array.isArray(last)) last.push(plugin);
    else if (plugin) made.stages.push([plugin]);
  }
  for (const name of ['parser', 'stringifier', 'syntax']) {
    if (rest[name]) made.options[name] = typeof rest[name] === 'string' ? await load(rest[name], file) : rest[name];
  }
  return (loaded = made);
}

/**
 * @param {string} source
 * @param {string} file
 */
async function read(source, file) {
  if (!source) return { plugins: ['tailwindcss'] };
  if (source !== file || /^\.[cm]?[jt]s$/.test(extname(file))) return load(source, file);
  const text = String(java.readAsCode(file));
  // YAML takes JSON too.
  return basename(file) === 'package.json' ? JSON.parse(text).postcss : (await importFrom('lissom:yaml', file)).parse(text);
}

/**
 * @param {any} entry a plugin, its name, or its name and its options
 * @param {string} file
 */
async function pluginOf(entry, file) {
  const [name, options] = Array.isArray(entry) ? entry : [entry];
  if (typeof name !== 'string') return entry?.default ?? entry;
  if (options === false) return null;
  const plugin = await load(name, file);
  return Object.keys(options ?? {}).length > 0 ? plugin(options) : plugin;
}

/**
 * @param {string} specifier
 * @param {string} file
 */
async function load(specifier, file) {
  const module = await importFrom(specifier, file);
  const value = (await module.default) ?? module;
  return value.__esModule ? (value.default ?? value) : value;
}
