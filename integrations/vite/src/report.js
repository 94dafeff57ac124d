// Diagnostics that do not pass through vite-plugin-svelte, on their way to Vite.
/** @import { Warning } from 'svelte/compiler' */
/** @import { ResolvedConfig } from 'vite' */
/** @import { SvelteOptions } from './types.js' */
import { isCompileError } from './diagnostics.js';

/** @param {Warning} warning */
const headline = ({ filename, start, message }) => `${filename}${start ? `:${start.line}:${start.column}` : ''} ${message}`;

/**
 * Gives an error the fields that Vite shows.
 *
 * @param {unknown} error
 * @returns {never}
 */
export function rethrow(error) {
  if (!isCompileError(error)) throw error;
  const { name, code, filename, start, frame } = error;
  const loc = start && { file: filename, line: start.line, column: start.column };
  throw Object.assign(new Error(headline(error)), { name, code, id: filename, loc, frame, stack: '' });
}

/**
 * @param {Warning[]} warnings
 * @param {SvelteOptions} options
 * @param {ResolvedConfig} config
 */
export function report(warnings, options, config) {
  /** @param {Warning} warning */
  function show(warning) {
    if (!warning.filename?.includes('node_modules')) config.logger.warn(`[lissom] ${headline(warning)}\n${warning.frame ?? ''}`);
  }

  for (const warning of warnings) (options.onwarn ?? show)(warning, show);
}
