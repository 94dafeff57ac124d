// Some plugins give a component to Svelte's parser before any preprocessor has seen it.
/** @import { Plugin, ResolvedConfig } from 'vite' */
/** @import { SvelteApi } from './types.js' */
import { compileWarning } from './diagnostics.js';
import { ejectAhead, mayBeOtherSyntax } from './eject.js';
import { report, rethrow } from './report.js';

/** What `@sveltejs/enhanced-img` parses. */
const ENHANCED_IMAGE = /<enhanced:img/;

/**
 * @param {{ parse(source: string): unknown }} svelte
 * @param {string} source
 */
function parses(svelte, source) {
  try {
    svelte.parse(source);
    return true;
  } catch {
    return false;
  }
}

/**
 * Ejects components ahead of other plugins.
 *
 * @param {boolean} all or only those that a known plugin will parse
 * @param {() => { api: SvelteApi, config: ResolvedConfig, svelte: Parameters<typeof parses>[0] }} app
 * @returns {Plugin}
 */
export function ejectingFirst(all, app) {
  /**
   * @param {string} source
   * @param {string} id
   */
  function handler(source, id) {
    const { api, config, svelte } = app();
    const { compilerOptions } = api.options;
    const filename = api.idParser(id, false)?.filename;
    if (!filename) return undefined;
    try {
      const { code, map, warnings } = ejectAhead(source, { ...compilerOptions, filename });
      if (!map) return undefined;
      const shown = warnings.map((warning) => compileWarning(warning, source)).filter(compilerOptions?.warningFilter ?? Boolean);
      report(shown, api.options, config);
      return { code, map };
    } catch (error) {
      // If the other plugin can read it, the compiler has the last word.
      return mayBeOtherSyntax(error) && parses(svelte, source) ? undefined : rethrow(error);
    }
  }

  return {
    name: 'vite-plugin-lissom:eject-first',
    enforce: 'pre',
    // Not `?raw`, nor Markdown, which is Svelte only after its preprocessor.
    transform: { order: 'pre', filter: { id: /^[^?]+\.svelte$/, code: all ? undefined : ENHANCED_IMAGE }, handler },
  };
}
