// Node's `fs`, for reading only. Java decides which paths are within bounds.

import { askFiles, fault, java, refused, toPath } from 'lissom:host';
import { join, resolve } from 'node:path';

const WRITERS =
  'appendFile chmod chown copyFile cp link mkdir mkdtemp open rename rm rmdir symlink truncate unlink utimes writeFile';

/** @typedef {string | { encoding?: string | null, withFileTypes?: boolean, recursive?: boolean, throwIfNoEntry?: boolean }} Options */

/** @param {unknown} place */
const absolute = (place) => resolve(toPath(place));

/**
 * @param {'read' | 'stat' | 'list' | 'real'} question
 * @param {unknown} place
 * @param {string[]} more
 */
function ask(question, place, ...more) {
  const path = absolute(place);
  const answer = askFiles(question, path, ...more);
  if (answer !== null) return answer;
  throw Object.assign(fault('ENOENT', `ENOENT: no such file or directory, '${path}'`), { path });
}

/** @param {string} letter for a file, a directory, a link or something else */
function kind(letter) {
  const no = () => false;
  return {
    isFile: () => letter === 'f',
    isDirectory: () => letter === 'd',
    isSymbolicLink: () => letter === 'l',
    isBlockDevice: no,
    isCharacterDevice: no,
    isFIFO: no,
    isSocket: no,
  };
}

/** @param {string} links whether to follow them */
function statter(links) {
  /** @type {(place: unknown, options?: Options) => object | undefined} */
  return (place, options) => {
    if (Object(options).throwIfNoEntry === false && !readers.exists(place)) return undefined;
    const [letter, size, time] = ask('stat', place, links).split(' ');
    const [mtimeMs, mtime] = [Number(time), new Date(Number(time))];
    return { ...kind(letter), size: Number(size), mtimeMs, mtime, ctimeMs: mtimeMs, ctime: mtime };
  };
}

/** @type {Record<string, (place: unknown, options?: Options) => any>} */
const readers = {
  access: (place) => void ask('stat', place),
  exists: (place) => java.exists(absolute(place)) !== null,
  stat: statter('follow'),
  lstat: statter('keep'),
  realpath: (place) => ask('real', place),
  readFile(place, options) {
    const encoding = typeof options === 'string' ? options : options?.encoding;
    if (/^utf-?8$/i.test(encoding ?? '')) return ask('read', place);
    const bytes = /** @type {any} */ (globalThis).Buffer.from(ask('read', place, 'bytes'), 'latin1');
    return encoding ? bytes.toString(encoding) : bytes;
  },
  readdir(place, options) {
    const { withFileTypes, recursive } = Object(options);
    /** @type {(below: string) => unknown[]} */
    const list = (below) => {
      const parentPath = join(absolute(place), below);
      return (ask('list', parentPath).match(/[^/]+/g) ?? []).flatMap((entry) => {
        const name = entry.slice(1);
        const item = withFileTypes ? { ...kind(entry[0]), name, parentPath } : below + name;
        return recursive && entry[0] === 'd' ? [item, ...list(`${below}${name}/`)] : [item];
      });
    };
    return list('');
  },
};

/** @type {Record<string, any>} */
const fs = { promises: {}, constants: { F_OK: 0, X_OK: 1, W_OK: 2, R_OK: 4 } };

for (const [name, read] of Object.entries(readers)) {
  fs[`${name}Sync`] = read;
  fs.promises[name] = async (/** @type {unknown} */ place, /** @type {Options} */ options) => read(place, options);
  fs[name] = (/** @type {any[]} */ ...args) => {
    const callback = args.pop();
    const done = (/** @type {unknown} */ value) => (name === 'exists' ? callback(value) : callback(null, value));
    fs.promises[name](...args).then(done, callback);
  };
}
fs.realpathSync.native = readers.realpath;
fs.realpath.native = fs.realpath;

for (const name of [...WRITERS.split(' '), 'createWriteStream']) {
  fs[name] = fs[`${name}Sync`] = fs.promises[name] = refused(`fs.${name}`, 'a tool may not write files');
}
for (const name of ['createReadStream', 'watch', 'watchFile']) {
  fs[name] = refused(`fs.${name}`, 'tools do not run on Node here');
}

export default fs;
