import type { Options } from '@sveltejs/vite-plugin-svelte';
import type { CompileResult } from 'svelte/compiler';
import type { ViteDevServer } from 'vite';

export type Compiler = NonNullable<Options['compiler']>;

export interface Position {
  line: number;
  column: number;
  character: number;
}

/** An error or a warning, as `lissom stdio` gives it. */
export interface Diagnostic {
  code: string;
  message: string;
  fix?: string;
  filename?: string;
  start?: Position;
  end?: Position;
}

export interface RawMap {
  version: number;
  file: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface Compiled {
  js: { code: string; map: RawMap } | null;
  css: { code: string; map: RawMap; hasGlobal: boolean } | null;
  warnings: Diagnostic[];
  metadata: { runes: boolean; cssHash?: { name: string; filename: string; css: string } };
}

export interface Ejected {
  code: string;
  /** Null for a file that uses no extension. */
  map: RawMap | null;
  helpers: string | null;
  warnings: Diagnostic[];
}

/** What the JVM's thread answers: a line from the JVM, or why there is none. */
export type Answer = { line: string } | { failure: string };

export interface SvelteRequest {
  filename: string;
  normalizedFilename: string;
  cssId: string;
  ssr: boolean;
  raw: boolean;
}

export type SvelteOptions = Options & { server?: ViteDevServer };

/** The part of vite-plugin-svelte's `api` that is used here. */
export interface SvelteApi {
  options: SvelteOptions;
  idParser(id: string, ssr: boolean): SvelteRequest | undefined;
  compileSvelte(
    request: SvelteRequest,
    code: string,
    options: SvelteOptions,
    ...rest: unknown[]
  ): Promise<{ compiled: CompileResult; lang: string }>;
}
