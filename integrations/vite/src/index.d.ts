import type { CompileOptions, PreprocessorGroup } from 'svelte/compiler';
import type { Plugin } from 'vite';

export interface Options {
  /** Eject for the app's own compiler, even where Lissom matches its version of Svelte. */
  eject?: boolean;
  /** Eject each `.svelte` file before other plugins see it, for one that parses markup with Svelte's parser. */
  ejectFirst?: boolean;
}

export interface PreprocessOptions {
  /** The options that the ejected code will be compiled with, such as `runes` and `experimental`. */
  compilerOptions?: CompileOptions;
  /** The folder that `svelte-package` packages. The default is its `--input`, or else `src/lib`. */
  lib?: string;
}

/** Has Lissom compile what `svelte()` or `sveltekit()`, in the same list of plugins, would give to Svelte. */
export function lissom(options?: Options): Plugin[];

/** Rewrites the extensions as plain Svelte. Under `svelte-package` it also reaches modules and declarations. */
export function lissomPreprocess(options?: PreprocessOptions): PreprocessorGroup;
