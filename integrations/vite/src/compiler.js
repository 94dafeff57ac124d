// Lissom behind the interface of svelte/compiler.
/** @import { CompileOptions, CompileResult } from 'svelte/compiler' */
/** @import { Compiled, Compiler, Diagnostic, RawMap } from './types.js' */
import { compileWarning } from './diagnostics.js';
import { ask } from './jvm.js';
import { jsonOptions, scopingClass } from './options.js';

class SourceMap {
  /** @param {RawMap} map */
  constructor(map) {
    Object.assign(this, map);
  }

  toString() {
    return JSON.stringify(this);
  }

  toUrl() {
    return `data:application/json;charset=utf-8;base64,${Buffer.from(this.toString()).toString('base64')}`;
  }
}

/**
 * For hot updates, vite-plugin-svelte ends each style with `*{}`. It knows the warning that this may
 * draw only by Svelte's wording.
 *
 * @param {Diagnostic} warning
 * @param {string} source
 */
function isAboutAddedRule({ code, start }, source) {
  return code === 'css_unused_selector' && start !== undefined && source.startsWith('*{}</style>', start.character);
}

/**
 * @param {'component' | 'module'} kind
 * @param {string} source
 * @param {CompileOptions} given
 */
function compile(kind, source, given) {
  const options = jsonOptions(given);
  const cssHash = kind === 'component' ? scopingClass(given.cssHash, source, options) : undefined;
  const { js, css, warnings, metadata } = /** @type {Compiled} */ (ask({ kind, source, options: { ...options, cssHash } }));
  return /** @type {CompileResult} */ ({
    js: js && { ...js, map: new SourceMap(js.map) },
    css: css && { ...css, map: new SourceMap(css.map) },
    warnings: warnings
      .filter((warning) => !(given.hmr && isAboutAddedRule(warning, source)))
      .map((warning) => compileWarning(warning, source))
      .filter((warning) => !given.warningFilter || given.warningFilter(warning)),
    metadata: { runes: metadata.runes },
  });
}

/**
 * @param {Compiler} svelte the app's own compiler, which still runs the preprocessors
 * @returns {Compiler}
 */
export function lissomCompiler(svelte) {
  return {
    compile: (source, options) => compile('component', source, options),
    compileModule: (source, options) => compile('module', source, options),
    preprocess: svelte.preprocess,
  };
}
