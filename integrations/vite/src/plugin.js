/** @import { Plugin, ResolvedConfig } from 'vite' */
/** @import { Options } from './index.js' */
/** @import { SvelteApi } from './types.js' */
import path from 'node:path';
import { lissomCompiler } from './compiler.js';
import { plainError } from './diagnostics.js';
import { HELPERS, ejectingCompiler } from './eject.js';
import { ejectingFirst } from './first.js';
import { appsCompiler, installed, packed } from './installed.js';
import * as jvm from './jvm.js';
import { shareAppOptions } from './preprocess.js';
import { takeOver } from './takeover.js';

/** The helpers use runes, and vite-plugin-svelte passes over an id that starts with `\0`. */
const HELPERS_ID = 'virtual:lissom-helpers.svelte.js';

/** How long the JVM outlives a server or a build, for a restart or the app's next build. */
const LINGER_MILLISECONDS = 2_000;

/** SvelteKit and Vitest resolve the config several times. */
const said = new Set();

/**
 * Why Lissom must leave the compiling to the app, if it must.
 *
 * @param {SvelteApi['options']} options
 * @param {string} version of the app's Svelte
 */
function reasonToEject(options, version) {
  const matched = packed('svelte-version').trim();
  if (options.compiler) return 'This app sets a `compiler` of its own';
  if (options.compilerOptions?.experimental?.customRenderer) return 'Lissom has no `experimental.customRenderer`';
  return version === matched ? undefined : `Lissom compiles for Svelte ${matched}, and this app has ${version}`;
}

/** @param {ResolvedConfig} config */
function svelteApi(config) {
  /** @type {SvelteApi | undefined} */
  const api = config.plugins.find(({ name }) => name === 'vite-plugin-svelte:config')?.api;
  if (api) return api;
  throw plainError('lissom() works with @sveltejs/vite-plugin-svelte 6 or later. Write `plugins: [lissom(), svelte()]` or `[lissom(), sveltekit()]`.');
}

/** @param {string} root */
function hasCompilerOption(root) {
  const [major, minor] = (installed('@sveltejs/vite-plugin-svelte', root)?.version ?? '0.0').split('.').map(Number);
  return major > 7 || (major === 7 && minor >= 4);
}

/**
 * Serves the helpers of ejected code as part of the app, so that they share its copy of Svelte.
 *
 * @returns {Plugin}
 */
function helpers() {
  return {
    name: 'vite-plugin-lissom:helpers',
    enforce: 'pre',
    configEnvironment: () => ({ resolve: { noExternal: ['vite-plugin-lissom'] }, optimizeDeps: { exclude: [HELPERS] } }),
    resolveId: { filter: { id: new RegExp(`^(${HELPERS}|${HELPERS_ID})$`) }, handler: () => HELPERS_ID },
    load: { filter: { id: new RegExp(`^${HELPERS_ID}$`) }, handler: () => packed('helpers.svelte.js') },
  };
}

/**
 * @param {Options} [options]
 * @returns {Plugin[]}
 */
export function lissom({ eject = false, ejectFirst = false } = {}) {
  /** @type {Awaited<ReturnType<typeof appsCompiler>>} */
  let svelte;
  /** @type {ResolvedConfig} */
  let config;
  /** @type {string | undefined} */
  let notice;
  /** @type {() => void} */
  let finishSetUp;

  /**
   * @param {'warn' | 'error'} level
   * @param {string} message
   */
  function say(level, message) {
    if (!said.has(message)) config.logger[level](`[lissom] ${message}`);
    said.add(message);
  }

  /** @param {ResolvedConfig} resolved */
  function setUp(resolved) {
    config = resolved;
    const api = svelteApi(config);
    shareAppOptions(api.options.compilerOptions);
    const reason = reasonToEject(api.options, svelte.VERSION);
    const compiler = eject || reason ? ejectingCompiler(api.options.compiler ?? svelte) : lissomCompiler(svelte);
    if (reason && !eject) notice = `${reason}, so the extensions are ejected for the app's own compiler.`;
    // A `compiler` that is seen any sooner has Vite prebundle afresh at every start.
    finishSetUp = hasCompilerOption(config.root) ? () => void (api.options.compiler = compiler) : takeOver(api, config, compiler);
  }

  /** Other tools resolve Vite's config too, so nothing is started or said before Vite runs. */
  function begin() {
    jvm.start(config.command === 'serve' ? (message) => say('error', message) : undefined);
    if (notice) say('warn', notice);
  }

  /** @type {Plugin} */
  const main = {
    name: 'vite-plugin-lissom',
    config: {
      order: 'post',
      async handler({ root = '.' }) {
        svelte = await appsCompiler(path.resolve(root));
      },
    },
    // After vite-plugin-svelte has resolved its options, and before its other parts read them.
    configResolved: { order: 'pre', handler: setUp },
    configureServer: begin,
    options() {
      if (config.command === 'build') begin();
    },
    closeBundle() {
      // A watcher, or a builder of several environments, has more builds to come.
      const isLast = config.command === 'serve' || !(config.build.watch || config.builder);
      if (isLast) jvm.stopAfter(LINGER_MILLISECONDS);
    },
  };

  const first = ejectingFirst(ejectFirst, () => ({ api: svelteApi(config), config, svelte }));
  return [main, first, { name: 'vite-plugin-lissom:set-up', configResolved: { order: 'post', handler: () => finishSetUp() } }, helpers()];
}
