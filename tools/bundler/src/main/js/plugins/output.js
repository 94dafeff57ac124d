// The files that hooks add to a build, and the `bundle` in which they see and change the others.

import { java, refused } from 'lissom:host';
import { Buffer } from 'node:buffer';
import { basename, extname, join } from 'node:path';

/** @typedef {{ type: string, name?: string, fileName?: string, source?: string | Uint8Array }} Emitted */

const REFERENCE = /import\.meta\.ROLL(?:UP|DOWN)_FILE_URL_(lissom\d+)|__VITE_ASSET__(lissom\d+)__/g;
const TEXT = /\.(css|html|js|json|webmanifest)$/;

/** @type {Map<string, Emitted>} */
const emitted = new Map();

/** Those that Java has not been given yet. */
const waiting = new Set(emitted.keys());

/** @type {Record<string, any> | null} */
let shown = null;

/**
 * What the `this` of a hook has for files.
 *
 * @param {any} config
 * @param {(message: string) => void} warn
 */
export function fileMethods(config, warn) {
  return {
    /** @param {Emitted} file */
    emitFile(file) {
      if (file.type !== 'asset') refused('this.emitFile', 'Lissom takes only a file of the type `asset`')();
      if (config.command === 'serve') warn('`this.emitFile` does nothing in development');
      const reference = `lissom${emitted.size}`;
      emitted.set(reference, { ...file });
      waiting.add(reference);
      if (shown && file.source != null) Object.assign(shown, asItem(reference, config));
      return reference;
    },
    /** @type {(reference: string, source: string | Uint8Array) => void} */
    setAssetSource: (reference, source) => void Object.assign(emitted.get(reference) ?? {}, { source }),
    getFileName: (/** @type {string} */ reference) => fileNameOf(reference, config),
  };
}

/**
 * Puts the URLs of emitted files where a module's code refers to them.
 *
 * @param {string} code
 * @param {any} config
 */
export function withFileUrls(code, config) {
  return code.replace(REFERENCE, (whole, expression, inString) => {
    const url = JSON.stringify(config.base + encodeURI(fileNameOf(expression ?? inString, config)));
    return expression ? url : url.slice(1, -1).replaceAll("'", '%27');
  });
}

/**
 * A script as hooks know it.
 *
 * @param {any} facts
 */
export function asChunk({ moduleIds, css, ...facts }) {
  const modules = Object.fromEntries(moduleIds.map((/** @type {string} */ id) => [id, {}]));
  const viteMetadata = { importedCss: new Set(css), importedAssets: new Set() };
  return { type: 'chunk', map: null, exports: [], ...facts, moduleIds, modules, viteMetadata };
}

/**
 * Shows the output to a hook, and gives what it has made of it, with the files emitted since the
 * last time. A file is read from Java only if the hook looks at it.
 *
 * @param {any[]} files the facts of each
 * @param {any} config
 * @param {(bundle: Record<string, any>) => unknown} hook
 * @returns {Promise<{ path: string, from?: string, bytes?: string }[]>} all that stay; bytes are Latin-1
 */
export async function changeOutput(files, config, hook) {
  /** @type {Map<object, { path: string, read?: unknown, value?: any }>} */
  const origins = new Map();
  /** @type {Record<string, any>} */
  const bundle = {};
  for (const facts of files) {
    const path = facts.fileName;
    const item = facts.moduleIds ? asChunk(facts) : { type: 'asset', names: [facts.name], originalFileNames: [], ...facts };
    /** @type {{ path: string, read?: unknown, value?: any }} */
    const origin = { path };
    bundle[path] = Object.defineProperty(item, facts.moduleIds ? 'code' : 'source', {
      enumerable: true,
      get: () => (origin.value ??= origin.read = read(path)),
      set(value) {
        origin.value = value;
      },
    });
    origins.set(item, origin);
  }
  for (const reference of waiting) Object.assign(bundle, asItem(reference, config));
  try {
    await hook((shown = bundle));
  } finally {
    shown = null;
    waiting.clear();
  }
  return Object.entries(bundle).map(([key, item]) => {
    const origin = origins.get(item);
    const content = origin ? origin.value : (item.code ?? item.source ?? '');
    const isSame = origin && (content === undefined || (typeof content === 'string' && content === origin.read));
    return { path: item.fileName ?? key, from: origin?.path, bytes: isSame ? undefined : Buffer.from(content).toString('latin1') };
  });
}

/** @param {string} path */
function read(path) {
  return TEXT.test(path) ? java.output(path, 'text') : Buffer.from(java.output(path, 'bytes'), 'latin1');
}

/**
 * @param {string} reference
 * @param {any} config
 */
function asItem(reference, config) {
  const fileName = fileNameOf(reference, config);
  return { [fileName]: { ...emitted.get(reference), fileName } };
}

/**
 * @param {string} reference
 * @param {any} config
 */
function fileNameOf(reference, config) {
  const { fileName, name = 'asset', source } = emitted.get(reference) ?? {};
  if (fileName) return fileName;
  if (source == null) throw new Error(`The emitted file \`${name}\` has no source yet`);
  const hash = String(java.hash('sha256', `b${Buffer.from(source).toString('latin1')}`)).slice(0, 10);
  return join(config.build.assetsDir, `${basename(name, extname(name))}-${hash}${extname(name)}`);
}
