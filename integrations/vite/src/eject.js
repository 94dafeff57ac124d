// The app's own compiler, behind a step that rewrites the extensions as plain Svelte.
/** @import { CompileOptions, CompileResult, Warning } from 'svelte/compiler' */
/** @import { Compiler, Diagnostic, Ejected, Position, RawMap } from './types.js' */
import { SourceMap } from 'node:module';
import { compileError, compileWarning, isCompileError } from './diagnostics.js';
import { ask } from './jvm.js';
import { jsonOptions } from './options.js';

/** Where ejected code finds its helpers, unless it is to be published. */
export const HELPERS = 'vite-plugin-lissom/helpers';

const NEEDS_ASYNC = ['experimental_async', 'derived_async_disabled'];

/**
 * @param {string} source
 * @param {CompileOptions} given the options that the result will be compiled with
 * @param {string} [helpers] the specifier to import the helpers by
 */
function eject(source, given, helpers = HELPERS) {
  // The app's Svelte may have options that Lissom lacks, and only these bear on the result.
  const { filename, rootDir, runes, customElement, preserveWhitespace, sourcemap, experimental } = jsonOptions(given);
  const options = { filename, rootDir, runes, customElement, preserveWhitespace, sourcemap, experimental: { async: experimental?.async } };
  return /** @type {Ejected} */ (ask({ kind: 'eject', source, options, helpers }));
}

/**
 * Ejects for a compiler whose options may be known only in part. It will itself say if it cannot await.
 *
 * @type {typeof eject}
 */
export function ejectAhead(source, given, helpers) {
  try {
    return eject(source, given, helpers);
  } catch (error) {
    if (!isCompileError(error) || !NEEDS_ASYNC.includes(error.code) || given.experimental?.async === false) throw error;
    return eject(source, { ...given, experimental: { async: true } }, helpers);
  }
}

/**
 * Whether Lissom found a fault that another Svelte might not, as opposed to refusing an extension.
 *
 * @param {unknown} error
 */
export function mayBeOtherSyntax(error) {
  return isCompileError(error) && error.code !== 'eject_refused';
}

/**
 * Gives a function that moves a diagnostic from the ejected text to its place in `source`.
 *
 * @param {string} source
 * @param {CompileOptions} options
 */
function placesIn(source, options) {
  /** @type {SourceMap | undefined} */
  let map;
  /** @param {Position} [position] */
  const move = (position) => {
    if (!position) return undefined;
    // Asked for again, since the first map leads on past the preprocessors.
    map ??= new SourceMap({ sourceRoot: '', .../** @type {RawMap} */ (eject(source, { ...options, sourcemap: undefined }).map) });
    const entry = map.findEntry(position.line - 1, position.column);
    if (!('originalLine' in entry)) return undefined;
    const lines = source.split('\n', entry.originalLine + 1);
    const ahead = entry.generatedLine === position.line - 1 ? position.column - entry.generatedColumn : 0;
    const column = Math.min(entry.originalColumn + ahead, lines.pop()?.length ?? 0);
    return { line: entry.originalLine + 1, column, character: lines.reduce((sum, line) => sum + line.length + 1, column) };
  };
  /** @type {(warning: Warning) => Diagnostic} */
  return ({ code, message, filename, start, end }) => ({ code, message, filename, start: move(start), end: move(end) });
}

/**
 * @param {string} text
 * @param {Position} [start]
 */
function tagAt(text, start) {
  return start && /^\{\s*([#@]\w+)/.exec(text.slice(start.character))?.[1];
}

/**
 * @param {(source: string, options: CompileOptions) => CompileResult} compile
 * @param {string} source
 * @param {CompileOptions} options
 */
function ejectAndCompile(compile, source, options) {
  let ejected;
  try {
    ejected = eject(source, options);
  } catch (error) {
    if (!mayBeOtherSyntax(error)) throw error;
    try {
      return compile(source, options);
    } catch {
      throw error;
    }
  }
  if (!ejected.map) return compile(source, options);

  const moved = placesIn(source, options);
  let result;
  try {
    result = compile(ejected.code, { ...options, sourcemap: ejected.map, warningFilter: () => true });
  } catch (error) {
    if (!isCompileError(error)) throw error;
    const fix = "This came from the app's own Svelte, after Lissom had rewritten the file's extensions; they may need a newer Svelte.";
    throw compileError({ ...moved(error), fix }, source);
  }
  /** @param {Warning} warning may deprecate a tag that only the ejected text has, such as `{@const}` */
  const isUsers = (warning) => !warning.code.endsWith('_deprecated') || tagAt(ejected.code, warning.start) === tagAt(source, moved(warning).start);
  const theirs = result.warnings.filter(isUsers).map(moved);
  const ours = ejected.warnings.filter((own) => !theirs.some(({ code, start }) => code === own.code && start?.line === own.start?.line));
  result.warnings = [...ours, ...theirs]
    .map((warning) => compileWarning(warning, source))
    .filter((warning) => !options.warningFilter || options.warningFilter(warning));
  return result;
}

/**
 * @param {Compiler} svelte
 * @returns {Compiler}
 */
export function ejectingCompiler(svelte) {
  return {
    compile: (source, options) => ejectAndCompile(svelte.compile, source, options),
    compileModule: (source, options) => ejectAndCompile(svelte.compileModule, source, options),
    preprocess: svelte.preprocess,
  };
}
