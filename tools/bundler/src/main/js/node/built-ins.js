// Node's own modules. Those of `../builtins` are loaded like any other; the rest are here.

import * as pathe from 'pathe';
import { toFileUrl, toPath } from './file-urls.js';
import { askFiles, fault, java, refused, refusedModule } from './java.js';
import { process } from './process.js';

const SCRIPTS = ['assert', 'buffer', 'crypto', 'events', 'fs', 'os', 'url', 'util'];
const NETWORK = ['dgram', 'dns', 'http', 'http2', 'https', 'net', 'tls'];
const PROCESSES = ['child_process', 'cluster', 'worker_threads'];
const OTHERS = 'async_hooks console constants inspector module path perf_hooks process punycode querystring readline stream string_decoder timers tty v8 vm zlib'.split(' ');
const NAMES = [...SCRIPTS, ...NETWORK, ...PROCESSES, ...OTHERS];

/** The modules that are a member of another. */
const PARTS = new Map([
  ['node:assert/strict', 'strict'],
  ['node:fs/promises', 'promises'],
  ['node:path/posix', 'posix'],
  ['node:util/types', 'types'],
]);

/** @type {Map<string, unknown>} */
const made = new Map();

/**
 * The id of a module of Node or of Lissom; otherwise null.
 *
 * @param {string} specifier
 */
export function builtInName(specifier) {
  if (/^(node|lissom):/.test(specifier)) return specifier;
  const id = `node:${specifier}`;
  return NAMES.includes(specifier) || PARTS.has(id) || /^(dns|stream|timers)\/promises$/.test(specifier) ? id : null;
}

/**
 * The exports of a module, unless it has code to be loaded.
 *
 * @param {string} id
 * @param {(place: unknown) => (specifier: string) => any} createRequire
 * @param {(specifier: unknown, importer: string) => Promise<any>} importFrom
 */
export function builtIn(id, createRequire, importFrom) {
  if (id === 'lissom:unused') return {};
  if (id === 'lissom:host') return { askFiles, createRequire, fault, importFrom, java, refused, toFileUrl, toPath };
  if (!id.startsWith('node:')) return null;
  if (!made.has(id)) made.set(id, make(id.slice('node:'.length), createRequire));
  return made.get(id);
}

/**
 * @param {string} name
 * @param {(place: unknown) => (specifier: string) => any} createRequire
 */
function make(name, createRequire) {
  const require = createRequire('/');
  const [family] = name.split('/');
  const part = PARTS.get(`node:${name}`);
  if (part) return require(family)[part];
  if (SCRIPTS.includes(name)) return require(`lissom:${name}`).default;
  if (NETWORK.includes(family)) return refusedModule(name, 'a tool may not use the network');
  if (PROCESSES.includes(name)) return refusedModule(name, 'a tool may not start a process');
  switch (name) {
    case 'console':
      return console;
    case 'module':
      return { createRequire, builtinModules: NAMES, isBuiltin: (/** @type {string} */ id) => !!builtInName(id) };
    case 'path': {
      const path = { ...pathe.posix, ...pathe, posix: {}, win32: {} };
      // Bundled packages take a module with this key for one that has a default export.
      Reflect.deleteProperty(path, 'default');
      return Object.assign(path, { posix: path, win32: path });
    }
    case 'perf_hooks':
      return { performance };
    case 'process':
      return process;
    case 'tty':
      return { isatty: () => false };
    default:
      return refusedModule(name, 'tools do not run on Node here');
  }
}
