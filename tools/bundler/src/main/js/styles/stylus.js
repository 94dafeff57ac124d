// Drives Stylus.

import { createRequire, java } from 'lissom:host';
import { dirname, join, resolve } from 'node:path';

/** Its errors have only this text: the place, the lines around it, and the message. */
const ERROR = /^(.+):(\d+):(\d+)\n[^]*?\n\n(.+)/;

/**
 * @param {string} home its package's folder
 * @param {string} file
 * @param {string} text
 * @param {{ loadPaths?: string[], define?: object }} options
 */
export function compile(home, file, text, { loadPaths = [], define = {} }) {
  const stylus = createRequire(join(home, 'package.json'))('stylus');
  const folder = dirname(file);
  const { lookupIndex } = stylus.utils;
  // It has no hook for imports, and this is the last place where it looks.
  stylus.utils.lookupIndex = (/** @type {string} */ name, /** @type {unknown[]} */ ...more) => {
    const found = lookupIndex(name, ...more) ?? java.findStyles('STYLUS', name, folder);
    return found ? [found].flat() : undefined;
  };
  try {
    const sourcemap = { comment: false, basePath: folder };
    // A cached sheet is not read again, and so would not be watched.
    const renderer = stylus(text, { filename: file, paths: [resolve('.'), ...loadPaths], sourcemap, cache: false });
    for (const [name, value] of Object.entries(define)) renderer.define(name, value);
    const css = renderer.render();
    const { sources, mappings } = renderer.sourcemap;
    return { css, map: { sources: sources.map((/** @type {string} */ source) => resolve(folder, source)), mappings } };
  } catch (thrown) {
    const [, name, line, column, message] = ERROR.exec(Object(thrown).message) ?? [];
    if (!message || Object(thrown).code) throw thrown;
    return { error: { message, file: resolve(name), line: Number(line) - 1, column: Number(column) - 1 } };
  } finally {
    stylus.utils.lookupIndex = lookupIndex;
  }
}
