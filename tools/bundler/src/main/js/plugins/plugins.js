// Calls the hooks of a config's plugins. PluginHost has the other end.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createRequire, java, refused } from 'lissom:host';
import { evaluate, noteOf } from '../config/config.js';
import { passes } from './filters.js';
import { asPlugin } from './preprocess.js';
import { resolvedConfig } from './resolved.js';
import { withTags } from './tags.js';

const ORDERS = ['pre', undefined, 'post'];
const PAGE_HOOKS = ['resolveId', 'load', 'transform', 'transformIndexHtml'];

/** What the hooks get for an asset, whose URL is not known yet. */
const ASSET = 'export default "lissom:asset";';

/** Marks the place among the plugins where components are compiled. */
const COMPILER = { transform() {} };

/** @type {any[]} */
let plugins = [];
/** @type {any} */
let config;
let ssr = false;
/** @type {{ warnings: string[], watched: string[] }} */
let notes = { warnings: [], watched: [] };

/**
 * @param {string | null} viteFile
 * @param {string | null} svelteFile
 * @param {any} facts
 */
export async function start(viteFile, svelteFile, facts) {
  const asked = { command: facts.command, mode: facts.asked };
  const svelte = svelteFile ? await evaluate(svelteFile, asked) : {};
  const vite = viteFile ? await evaluate(viteFile, asked) : {};
  /** @type {any[]} */
  const listed = vite.plugins ?? [];
  const compiler = listed.find((plugin) => noteOf(plugin)?.$export === 'svelte');
  const preprocessors = [svelte.preprocess, noteOf(compiler)?.$arguments?.[0]?.preprocess].flat(Infinity);
  const all = [...(compiler ? [] : [compiler]), ...listed].flatMap((plugin) =>
    plugin === compiler ? [...preprocessors.filter(isReal).map(asPlugin), COMPILER] : [plugin].filter(isReal),
  );
  plugins = ORDERS.flatMap((order) => all.filter((plugin) => (plugin.enforce || undefined) === order));
  config = resolvedConfig({ ...vite, plugins: plugins.filter((plugin) => plugin.name) }, facts);
  for (const [name, argument] of [['configResolved', config], ['buildStart', {}]]) {
    for (const plugin of having(name)) {
      try {
        await call(plugin, name, argument);
      } catch (error) {
        // One that does not shape the page has been named as left out.
        if (PAGE_HOOKS.some((hook) => plugin[hook])) throw error;
      }
    }
  }
  return reply(null);
}

/**
 * @param {string} specifier
 * @param {string} importer
 * @param {boolean} isServer
 */
export async function resolveId(specifier, importer, isServer) {
  ssr = isServer;
  return reply(await resolveWith(having('resolveId'), specifier, importer || undefined));
}

/**
 * Loads and transforms a module; a component only until it is compiled. Null if it stays as it is.
 *
 * @param {string} id
 * @param {'text' | 'asset' | 'none'} content what there is if no plugin loads it
 * @param {boolean} isServer
 */
export async function load(id, content, isServer) {
  ssr = isServer;
  const [path] = id.split('?');
  const hooks = having('transform');
  const end = /\.svelte(\.[jt]s)?$/.test(path) ? hooks.indexOf(COMPILER) : hooks.length;
  // These are scripts by the time of the later plugins, which Lissom leaves to esbuild.
  const isData = /\.(css|less|s[ac]ss|json)$/.test(path);
  const wanted = hooks.slice(0, end).filter((plugin) => !isData || plugin.enforce !== 'post');
  for (const plugin of having('load')) {
    const isBeforeAssets = plugin.enforce === 'pre' || content !== 'asset';
    const code = isBeforeAssets && passes(plugin.load.filter, id) ? await codeFrom(plugin, 'load', id) : undefined;
    if (code !== undefined) return reply((await transformWith(wanted, code, id)) ?? code);
  }
  if (content === 'none') return reply(null);
  const before = content === 'asset' ? ASSET : readFileSync(path, 'utf8');
  const after = await transformWith(wanted, before, id);
  return reply(after?.includes(ASSET) ? null : after);
}

/**
 * @param {string} id
 * @param {string} code
 * @param {boolean} isServer
 */
export async function transformCompiled(id, code, isServer) {
  ssr = isServer;
  const hooks = having('transform');
  return reply(await transformWith(hooks.slice(hooks.indexOf(COMPILER) + 1), code, id));
}

/**
 * @param {string} html
 * @param {string} name the page's path from the root
 * @param {boolean} isEarly whether its scripts are still to be bundled
 */
export async function transformPage(html, name, isEarly) {
  ssr = false;
  const stage = config.command === 'serve' ? { server: { config } } : isEarly ? {} : { bundle: {} };
  const page = { path: `/${name}`, filename: resolve(config.root, name), originalUrl: `/${name}`, ...stage };
  for (const plugin of having('transformIndexHtml')) {
    if ((orderOf(plugin.transformIndexHtml) === 'pre') !== isEarly) continue;
    const result = await call(plugin, 'transformIndexHtml', html, page);
    if (typeof result === 'string') html = result || html;
    else if (result) html = Array.isArray(result) ? withTags(html, result) : withTags(result.html || html, result.tags ?? []);
  }
  return reply(html);
}

/** @param {any} plugin */
function isReal(plugin) {
  return plugin && !noteOf(plugin) && !plugin.$failure;
}

/** @param {unknown} value */
function reply(value) {
  const answer = { value, ...notes };
  notes = { warnings: [], watched: [] };
  return answer;
}

/** @param {any} hook `enforce` and `transform` are the older names in a hook for pages */
function orderOf(hook) {
  return hook.order || hook.enforce || undefined;
}

/** @param {string} name */
function having(name) {
  return ORDERS.flatMap((order) => plugins.filter((plugin) => plugin[name] && orderOf(plugin[name]) === order));
}

/**
 * @param {any[]} hooks
 * @param {string} specifier
 * @param {string} [importer]
 */
async function resolveWith(hooks, specifier, importer) {
  for (const plugin of hooks.filter((each) => passes(each.resolveId.filter, specifier))) {
    const found = await call(plugin, 'resolveId', specifier, importer, { ssr, attributes: {}, isEntry: !importer });
    if (found == null) continue;
    const isFirst = plugin.enforce === 'pre' || orderOf(plugin.resolveId) === 'pre';
    return { id: found === false ? specifier : (found.id ?? found), external: found === false || !!found.external, isFirst };
  }
  return null;
}

/**
 * Null if none of them changes it.
 *
 * @param {any[]} hooks
 * @param {string} code
 * @param {string} id
 */
async function transformWith(hooks, code, id) {
  let hasTypes = /(?<!\.svelte)\.[cm]?ts$/.test(id);
  let changed = null;
  for (const plugin of hooks.filter((each) => passes(each.transform.filter, id))) {
    if (hasTypes && plugin.enforce !== 'pre' && orderOf(plugin.transform) !== 'pre') {
      code = java.eraseTypes(code, id) ?? code;
      hasTypes = false;
    }
    const result = passes(plugin.transform.filter, id, code) ? await codeFrom(plugin, 'transform', code, id) : undefined;
    if (result !== undefined && result !== code) changed = code = result;
  }
  return changed;
}

/**
 * @param {any} plugin
 * @param {string} name
 * @param {string[]} args
 * @returns {Promise<string | undefined>}
 */
async function codeFrom(plugin, name, ...args) {
  const result = await call(plugin, name, ...args, { ssr });
  const code = typeof result === 'string' ? result : (result?.code ?? undefined);
  if (code === undefined || typeof code === 'string') return code;
  throw new Error(`The plugin \`${nameOf(plugin)}\` gave no text from \`${name}\``);
}

/**
 * @param {any} plugin
 * @param {string} name
 * @param {unknown[]} args
 */
async function call(plugin, name, ...args) {
  const hook = plugin[name];
  try {
    return await (hook.handler ?? hook.transform ?? hook).apply(contextOf(plugin), args);
  } catch (thrown) {
    const { message = thrown, stack, code } = Object(thrown);
    throw Object.assign(new Error(`The plugin \`${nameOf(plugin)}\` failed in \`${name}\`: ${message}`), { stack, code });
  }
}

/** @param {any} plugin */
function nameOf(plugin) {
  return plugin.$from ?? plugin.name;
}

/**
 * The `this` of a hook.
 *
 * @param {any} plugin
 */
function contextOf(plugin) {
  const lacking = ['emitFile', 'getFileName', 'load'];
  return {
    ...Object.fromEntries(lacking.map((name) => [name, refused(`this.${name}`, 'Rollup does not run here')])),
    meta: { watchMode: config.command === 'serve' },
    environment: { name: ssr ? 'ssr' : 'client', config: { ...config, consumer: ssr ? 'server' : 'client' } },
    addWatchFile: (/** @type {string} */ file) => void notes.watched.push(resolve(file)),
    parse: (/** @type {unknown[]} */ ...args) => createRequire('/')('lissom:parse').parse(...args),
    debug() {},
    info: (/** @type {any} */ log) => console.log(log.message ?? log),
    warn: (/** @type {any} */ log) => void notes.warnings.push(`\`${nameOf(plugin)}\`: ${log.message ?? log}`),
    error(/** @type {any} */ log) {
      throw log instanceof Error ? log : new Error(log.message ?? log);
    },
    /** @type {(specifier: string, importer?: string) => Promise<object | null>} */
    async resolve(specifier, importer) {
      const found = await resolveWith(having('resolveId').slice(having('resolveId').indexOf(plugin) + 1), specifier, importer);
      try {
        return found ?? { id: createRequire(importer ?? resolve('package.json')).resolve(specifier), external: false };
      } catch {
        return null;
      }
    },
  };
}
