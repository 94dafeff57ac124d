// Finds the file that a specifier names, as Node does. Like a bundler, it also adds extensions.

import { dirname, isAbsolute, join, resolve } from 'pathe';
import { exports as exported, imports as imported } from 'resolve.exports';
import { askFiles, fault, java } from './java.js';

const EXTENSIONS = ['', '.js', '.json', '.mjs', '.cjs', '.ts', '.mts', '.cts'];

/** @type {Map<string, any>} */
const manifests = new Map();

/** @param {string} specifier */
export function isPath(specifier) {
  return /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);
}

/**
 * @param {string} specifier
 * @param {string} folder
 * @param {boolean} isRequire
 * @returns {string} a real path
 */
export function resolveFile(specifier, folder, isRequire) {
  const file = isPath(specifier)
    ? atPath(resolve(folder, specifier))
    : specifier.startsWith('#')
      ? inImports(specifier, folder, isRequire)
      : inPackages(specifier, folder, isRequire);
  if (file) return file;
  // This throws if it is out of bounds, which is then the better message.
  if (isPath(specifier)) askFiles('stat', resolve(folder, specifier));
  throw fault('MODULE_NOT_FOUND', `Cannot find module '${specifier}'`);
}

/** @param {string} path */
function atPath(path) {
  const file = asFile(path) ?? java.file(path.replace(/\.([cm]?)js$/, '.$1ts'));
  if (file) return file;
  const { main, module } = manifest(path) ?? {};
  const entry = join(path, String(main || module || 'index'));
  return asFile(entry) ?? asFile(join(entry, 'index')) ?? asFile(join(path, 'index'));
}

/** @param {string} path */
function asFile(path) {
  return java.file(...EXTENSIONS.map((extension) => path + extension));
}

/**
 * @param {string} specifier
 * @param {string} start
 * @param {boolean} isRequire
 */
function inPackages(specifier, start, isRequire) {
  const [name] = /^(@[^/]+\/)?[^/]*/.exec(specifier) ?? [''];
  const subpath = `.${specifier.slice(name.length)}`;
  for (const folder of upwards(start)) {
    const isItself = manifest(folder)?.name === name && manifest(folder).exports;
    const home = isItself ? folder : join(folder, 'node_modules', name);
    const json = manifest(home);
    if (json?.exports) {
      const target = pick(exported, json, subpath, isRequire);
      return target && atPath(join(home, target));
    }
    const file = json && atPath(join(home, subpath));
    if (file) return file;
  }
  return null;
}

/**
 * @param {string} specifier
 * @param {string} start
 * @param {boolean} isRequire
 */
function inImports(specifier, start, isRequire) {
  const home = upwards(start).find(manifest);
  const target = home && pick(imported, manifest(home), specifier, isRequire);
  return target && resolveFile(target, home, isRequire);
}

/**
 * Either kind of module can be loaded in either way, so the other condition is the fallback.
 *
 * @param {typeof exported | typeof imported} field
 * @param {any} json
 * @param {string} entry
 * @param {boolean} isRequire
 */
function pick(field, json, entry, isRequire) {
  for (const require of [isRequire, !isRequire]) {
    try {
      const [target] = field(json, entry, { require }) || [];
      if (target) return target;
    } catch {
      // It has nothing for these conditions.
    }
  }
  return null;
}

/** @param {string} folder */
function manifest(folder) {
  if (!manifests.has(folder)) {
    const file = java.file(join(folder, 'package.json'));
    manifests.set(folder, file && JSON.parse(String(askFiles('read', file)).replace(/^\uFEFF/, '')));
  }
  return manifests.get(folder);
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function upwards(folder) {
  return dirname(folder) === folder ? [folder] : [folder, ...upwards(dirname(folder))];
}
