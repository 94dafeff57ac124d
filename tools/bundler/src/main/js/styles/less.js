// Drives Less.

import { createRequire, java } from 'lissom:host';
import { dirname, join, resolve } from 'node:path';

/**
 * @param {string} home its package's folder
 * @param {string} file
 * @param {string} text
 * @param {Record<string, unknown>} options
 */
export async function compile(home, file, text, options) {
  const loaded = createRequire(join(home, 'package.json'))('less');
  const less = loaded.default ?? loaded;

  class Files extends less.FileManager {
    /** @type {(name: string, folder: string, ...more: unknown[]) => unknown} */
    loadFile(name, folder, ...more) {
      return super.loadFile(java.findStyles('LESS', name, resolve(folder)) ?? name, folder, ...more);
    }
  }

  try {
    const { css, map } = await less.render(text, {
      ...options,
      filename: file,
      paths: options.loadPaths,
      sourceMap: { disableSourcemapAnnotation: true },
      plugins: [{ install: (/** @type {unknown} */ _less, /** @type {any} */ tools) => tools.addFileManager(new Files()) }],
    });
    const { sources = [], mappings = '' } = JSON.parse(map ?? '{}');
    return { css, map: { sources: sources.map((/** @type {string} */ source) => resolve(dirname(file), source)), mappings } };
  } catch (thrown) {
    const { message, filename, line, column } = Object(thrown);
    if (!line) throw thrown;
    return { error: { message, file: filename, line: line - 1, column } };
  }
}
