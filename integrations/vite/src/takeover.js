// Before 7.4, vite-plugin-svelte has no `compiler` option. There, each of its three calls of Svelte is
// replaced: for components, for modules and for prebundling. All else that it does stays its own.
/** @import { CompileOptions } from 'svelte/compiler' */
/** @import { Environment, ResolvedConfig, Rolldown } from 'vite' */
/** @import { Compiler, SvelteApi, SvelteOptions, SvelteRequest } from './types.js' */
import fs from 'node:fs';
import path from 'node:path';
import { report, rethrow } from './report.js';

const SCRIPT_LANGUAGE = /<script\s(?:[^>"']|"[^"]*"|'[^']*')*?\blang=["']?(\w+)/;

/** @typedef {Parameters<NonNullable<SvelteOptions['dynamicCompileOptions']>>[0]} Call */

/** Stops vite-plugin-svelte at the last step before it compiles, and carries what it would compile. */
class Interruption {
  /** @param {Call} call */
  constructor(call) {
    this.call = call;
  }
}

/**
 * @param {SvelteApi['compileSvelte']} compileSvelte
 * @param {Parameters<SvelteApi['compileSvelte']>} given
 */
async function intendedCall(compileSvelte, ...[request, code, options, ...rest]) {
  /** @param {Call} call */
  const interrupt = (call) => Promise.reject(new Interruption(call));
  const outcome = await compileSvelte(request, code, { ...options, dynamicCompileOptions: interrupt }, ...rest).catch((error) => error);
  if (outcome instanceof Interruption) return outcome.call;
  throw outcome;
}

/**
 * @param {SvelteOptions} options
 * @param {Call} call
 * @returns {Promise<CompileOptions>}
 */
async function finalOptions(options, call) {
  return { ...call.compileOptions, ...(await options.dynamicCompileOptions?.(call)), filename: call.filename };
}

/**
 * Keeps the machine's folders out of a map.
 *
 * @param {{ sources: string[] } | undefined} map
 * @param {string} filename
 */
function relativize(map, filename) {
  if (!map) return;
  /** @param {string} source */
  const near = (source) => path.relative(path.dirname(filename), source).replaceAll(path.sep, '/');
  map.sources = map.sources.map((source) => (source && path.isAbsolute(source) ? near(source) : source));
}

/**
 * @param {SvelteApi} api
 * @param {Compiler} compiler
 */
function takeOverComponents(api, compiler) {
  const { compileSvelte } = api;
  api.compileSvelte = async (request, code, options, ...rest) => {
    const call = await intendedCall(compileSvelte, request, code, options, ...rest);
    const sourcemap = /** @type {object | undefined} */ (rest.at(-1));
    const compiled = compiler.compile(call.code, { ...(await finalOptions(options, call)), sourcemap });
    const { js, css } = compiled;
    relativize(js.map, request.filename);
    relativize(css?.map, request.filename);
    if (options.server?.config.experimental.hmrPartialAccept) {
      js.code = js.code.replace('import.meta.hot.accept(', 'import.meta.hot.acceptExports(["default"],');
    }
    if (!request.raw && options.emitCss !== false && css?.code.trim()) js.code += `\nimport ${JSON.stringify(request.cssId)};\n`;
    return { ...request, compiled, lang: SCRIPT_LANGUAGE.exec(code)?.[1] ?? 'js' };
  };
}

/**
 * @param {SvelteApi} api
 * @param {ResolvedConfig} config
 * @param {Compiler} compiler
 */
function takeOverModules({ options }, config, compiler) {
  const hook = config.plugins.find(({ name }) => name === 'vite-plugin-svelte:compile-module')?.transform;
  if (typeof hook !== 'object') return;

  hook.handler = async function (code, id) {
    const { environment } = this;
    const [filename] = id.split('?');
    /** @type {CompileOptions} */
    const compileOptions = {
      ...options.compilerOptions,
      dev: !environment.config.isProduction,
      generate: environment.config.consumer === 'server' ? 'server' : 'client',
      filename,
    };
    const { dev, generate, rootDir, warningFilter, experimental } = await finalOptions(options, { filename, code, compileOptions, environment });
    const isAsync = experimental?.async ?? compileOptions.experimental?.async;
    try {
      const ofModule = { dev, generate, filename, rootDir, warningFilter, ...(isAsync && { experimental: { async: true } }) };
      const { js, warnings } = compiler.compileModule(code, ofModule);
      report(warnings, options, config);
      return js;
    } catch (error) {
      return rethrow(error);
    }
  };
}

/**
 * Puts `compile` into one of vite-plugin-svelte's plugins for the optimizer, which still chooses the files.
 *
 * @param {any} plugin for esbuild or for Rolldown
 * @param {(code: string, filename: string) => Promise<{ code: string, map: { toUrl(): string } }>} compile
 */
function replaceWork(plugin, compile) {
  const { setup, options } = plugin;
  if (setup) {
    /** @param {{ path: string }} file */
    const load = async (file) => {
      const { code, map } = await compile(fs.readFileSync(file.path, 'utf8'), file.path);
      return { contents: `${code}\n//# sourceMappingURL=${map.toUrl()}` };
    };
    plugin.setup = (/** @type {any} */ build) => setup({ ...build, onLoad: (/** @type {object} */ files) => build.onLoad(files, load) });
  } else {
    /** @type {(code: string, id: string) => Promise<object>} */
    const transform = async (code, id) => ({ ...(await compile(code, id)), moduleType: 'js' });
    plugin.options = (/** @type {Rolldown.InputOptions} */ input) => {
      options(input);
      if (plugin.transform) plugin.transform.handler = transform;
    };
  }
}

/**
 * @param {SvelteApi} api
 * @param {SvelteApi['compileSvelte']} compileSvelte vite-plugin-svelte's own
 * @param {ResolvedConfig} config
 * @param {Compiler} compiler
 */
function takeOverPrebundling({ options, idParser }, compileSvelte, config, compiler) {
  const done = new Set();
  for (const [name, { consumer, optimizeDeps }] of Object.entries(config.environments)) {
    const generate = consumer === 'server' ? 'server' : 'client';

    /** @type {Parameters<typeof replaceWork>[1]} */
    const component = async (source, filename) => {
      const environment = /** @type {Environment} */ (options.server?.environments[name]);
      const { code, map } = options.preprocess ? await compiler.preprocess(source, options.preprocess, { filename }) : { code: source };
      // The server is not prebundled, and both sides must have the same classes.
      const request = idParser(filename, false);
      const { cssHash } = request ? (await intendedCall(compileSvelte, request, '', options)).compileOptions : {};
      /** @type {CompileOptions} */
      const compileOptions = { dev: true, ...options.compilerOptions, cssHash, css: 'injected', generate, sourcemap: map };
      return compiler.compile(code, await finalOptions(options, { filename, code, compileOptions, environment })).js;
    };
    /** @type {Parameters<typeof replaceWork>[1]} */
    const module = async (code, filename) => compiler.compileModule(code, { dev: options.compilerOptions?.dev ?? true, generate, filename }).js;

    /** @type {any[]} */
    const plugins = [optimizeDeps.esbuildOptions?.plugins, optimizeDeps.rolldownOptions?.plugins].flat();
    for (const plugin of plugins) {
      const kind = /^vite-plugin-svelte:(optimize(?:-module)?)$/.exec(plugin?.name)?.[1];
      if (!kind || done.has(plugin)) continue;
      done.add(plugin);
      replaceWork(plugin, (code, filename) => (kind === 'optimize' ? component : module)(code, filename).catch(rethrow));
    }
  }
}

/**
 * To be called before vite-plugin-svelte's other parts have seen the resolved config.
 *
 * @param {SvelteApi} api
 * @param {ResolvedConfig} config
 * @param {Compiler} compiler
 * @returns the rest of the work, for when they have
 */
export function takeOver(api, config, compiler) {
  const { compileSvelte } = api;
  takeOverComponents(api, compiler);
  takeOverModules(api, config, compiler);
  return () => takeOverPrebundling(api, compileSvelte, config, compiler);
}
