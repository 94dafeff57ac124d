/** @import { CompileOptions, PreprocessorGroup } from 'svelte/compiler' */
/** @import { PreprocessOptions } from './index.js' */
import { ejectAhead } from './eject.js';
import { Library, isPackaging } from './packaging.js';

/** @type {CompileOptions | undefined} */
let appOptions;

/**
 * No preprocessor is told the compiler's options, so the plugin passes them on.
 *
 * @param {CompileOptions | undefined} options
 */
export function shareAppOptions(options) {
  appOptions = options;
}

/**
 * @param {PreprocessOptions} [options]
 * @returns {PreprocessorGroup}
 */
export function lissomPreprocess({ compilerOptions, lib } = {}) {
  const library = isPackaging() ? new Library(lib, compilerOptions) : undefined;
  library?.showEjected();
  return {
    name: 'lissom',
    markup({ content, filename = 'Component.svelte' }) {
      const { code, map } = library ? library.eject(content, filename) : ejectAhead(content, { ...appOptions, ...compilerOptions, filename });
      return map ? { code, map } : undefined;
    },
  };
}
