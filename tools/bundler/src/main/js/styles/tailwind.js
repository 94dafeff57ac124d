// Drives Tailwind 4's compiler. Java finds the class names, and says which are new.

import { createRequire, importFrom, java } from 'lissom:host';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { isOfScript, placeOf } from '../places.js';

// Bits of what `compile` found. An import alone is left to the bundler.
const IMPORT = 2;
const UTILITIES = 16;

/** @type {Map<string, { compiler: any, texts: Map<string, string>, css?: string }>} */
const sheets = new Map();

/** @param {string} home its package's folder */
export function load(home) {
  library(home);
  return {};
}

/**
 * Gives the sources to scan if the sheet has utilities; else its CSS, or nothing if it is plain.
 *
 * @param {string} home
 * @param {string} file
 * @param {string} css
 * @param {string} folder the usual source
 */
export async function compile(home, file, css, folder) {
  sheets.delete(file);
  const texts = new Map([[file, css]]);
  try {
    const compiler = await library(home).compile(css, {
      from: file,
      base: dirname(file),
      /** @type {(id: string, base: string) => Promise<object>} */
      async loadStylesheet(id, base) {
        const path = findSheet(id, base, home);
        texts.set(path, fs.readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
        return { path, base: dirname(path), content: texts.get(path) };
      },
      /** @type {(id: string, base: string) => Promise<object>} */
      async loadModule(id, base) {
        const importer = join(base, 'index.css');
        const module = await importFrom(id, importer);
        const path = createRequire(importer).resolve(id);
        const value = module.default ?? module;
        return { path, base: dirname(path), module: value.__esModule ? (value.default ?? value) : value };
      },
    });
    if (compiler.features & UTILITIES) {
      sheets.set(file, { compiler, texts });
      const { root, sources = compiler.globs } = compiler;
      const roots = root === 'none' ? [] : [root ?? { base: folder, pattern: '' }];
      return { sources: [...roots, ...sources] };
    }
    const isPlain = (compiler.features & ~IMPORT) === 0 && ![...texts.values()].some(hasOwnRule);
    return isPlain ? {} : output(compiler, compiler.build([]));
  } catch (error) {
    return failure(error, texts);
  }
}

/**
 * Adds class names. It gives nothing if the CSS stays as it was.
 *
 * @param {string} file
 * @param {string} names with spaces between them
 */
export function build(file, names) {
  const sheet = sheets.get(file);
  if (!sheet) throw new Error(`${file} has not been compiled`);
  try {
    const css = sheet.compiler.build(names.split(' '));
    return css === sheet.css ? {} : output(sheet.compiler, (sheet.css = css));
  } catch (error) {
    return failure(error, sheet.texts);
  }
}

/** @param {string} home */
function library(home) {
  return createRequire(join(home, 'package.json'))('tailwindcss');
}

/** @param {string} css */
function hasOwnRule(css) {
  return /@(theme|utility|reference|custom-variant|variant|source)\s/.test(css);
}

/**
 * A project need not have Tailwind itself.
 *
 * @param {string} id
 * @param {string} base
 * @param {string} home
 */
function findSheet(id, base, home) {
  const own = /^tailwindcss(?:\/(index|preflight|theme|utilities)(?:\.css)?)?$/.exec(id);
  const path = own ? join(home, `${own[1] ?? 'index'}.css`) : java.findStyles('CSS', id, base);
  if (!path) throw new Error(`There is no style sheet \`${id}\``);
  return path;
}

/**
 * @param {any} compiler
 * @param {string} css
 */
function output(compiler, css) {
  /** @type {Map<string, number>} */
  const sources = new Map();
  const places = [];
  // Tailwind 4.0 makes no map.
  for (const { generatedPosition: to, originalPosition: from } of compiler.buildSourceMap?.().mappings ?? []) {
    const source = from?.source?.url;
    if (!source) continue;
    if (!sources.has(source)) sources.set(source, sources.size);
    places.push(to.line - 1, to.column, sources.get(source), from.line - 1, from.column);
  }
  return { css, map: { sources: [...sources.keys()], places } };
}

/**
 * Most of Tailwind's errors have no place, but quote what is wrong.
 *
 * @param {any} error
 * @param {Map<string, string>} texts
 */
function failure(error, texts) {
  if (isOfScript(error)) throw error;
  const [source, start] = error?.loc ?? [];
  const message = String(error?.message ?? error).replace(source ? /^.*?:\d+:\d+: / : /^$/, '');
  if (source) return { error: { message, ...placeOf(source.file, source.code, start, 0) } };
  for (const [, quoted] of message.matchAll(/[`'"]([^`'"]+)[`'"]/g)) {
    const word = new RegExp(`(?<![\\w-])${quoted.replace(/[^\w\s]/g, '\\$&')}(?![\\w-])`);
    for (const [file, text] of texts) {
      const at = file.includes('/node_modules/') ? -1 : text.search(word);
      if (at >= 0) return { error: { message, ...placeOf(file, text, at, quoted.length) } };
    }
  }
  return { error: { message } };
}
