// Calls the hooks of a config's plugins. PluginHost has the other end.

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createRequire, java, refused } from 'lissom:host';
import { evaluate, noteOf } from '../config/config.js';
import { Changes } from './changes.js';
import { passes } from './filters.js';
import { asChunk, changeOutput, fileMethods, withFileUrls } from './output.js';
import { asPlugin } from './preprocess.js';
import { resolvedConfig } from './resolved.js';
import { withTags } from './tags.js';

const ORDERS = ['pre', undefined, 'post'];
const PAGE_HOOKS = ['resolveId', 'load', 'transform', 'transformIndexHtml', 'renderChunk'];

/** What the hooks get for an asset, whose URL is not known yet. */
const ASSET = 'export default "lissom:asset";';

/** Marks the place among the plugins where components are compiled. */
const COMPILER = { transform() {} };

/** @type {any[]} */
let plugins = [];
/** @type {any} */
let config;
let ssr = false;
let hasEnded = false;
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
  await announce('configResolved', config);
  await announce('buildStart', {});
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
  const isData = /\.(css|less|s[ac]ss|styl|stylus|json)$/.test(path);
  const wanted = hooks.slice(0, end).filter((plugin) => !isData || plugin.enforce !== 'post');
  for (const plugin of having('load')) {
    const isBeforeAssets = plugin.enforce === 'pre' || content !== 'asset';
    const loaded = isBeforeAssets && passes(plugin.load.filter, id) ? await codeFrom(plugin, 'load', id, { ssr }) : undefined;
    if (!loaded) continue;
    const changes = new Changes('');
    changes.take(loaded);
    return reply((await transformWith(wanted, changes, id)) ?? changes);
  }
  if (content === 'none') return reply(null);
  const before = content === 'asset' ? ASSET : readFileSync(path, 'utf8');
  const after = await transformWith(wanted, new Changes(before), id);
  return reply(after?.code.includes(ASSET) ? null : after);
}

/**
 * @param {string} id
 * @param {string} code
 * @param {boolean} isServer
 */
export async function transformCompiled(id, code, isServer) {
  ssr = isServer;
  const hooks = having('transform');
  return reply(await transformWith(hooks.slice(hooks.indexOf(COMPILER) + 1), new Changes(code), id));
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

/**
 * Null if no hook changes it.
 *
 * @param {string} code
 * @param {object} facts
 */
export async function renderChunk(code, facts) {
  await endBuild();
  const [chunk, changes] = [asChunk(facts), new Changes(code)];
  for (const plugin of having('renderChunk')) {
    const result = await codeFrom(plugin, 'renderChunk', changes.code, chunk, outputOptions(), { chunks: {} });
    if (result && result.code !== changes.code) changes.take(result);
  }
  return reply(changes.code === code ? null : changes);
}

/** @param {string} hook */
export function countOf(hook) {
  return reply(having(hook).length);
}

/**
 * @param {number} index among the plugins that have the hook; with no such plugin, only emitted files are added
 * @param {object[]} files
 */
export async function generateBundle(index, files) {
  await endBuild();
  const plugin = having('generateBundle')[index];
  return reply(await changeOutput(files, config, (bundle) => plugin && call(plugin, 'generateBundle', outputOptions(), bundle, true)));
}

async function endBuild() {
  ssr = false;
  if (hasEnded) return;
  hasEnded = true;
  await announce('buildEnd');
  await announce('renderStart', outputOptions(), {});
}

function outputOptions() {
  return { dir: config.build.outDir, format: 'es', sourcemap: true };
}

/**
 * Calls a hook that gives nothing back.
 *
 * @param {string} name
 * @param {unknown[]} args
 */
async function announce(name, ...args) {
  for (const plugin of having(name)) {
    try {
      await call(plugin, name, ...args);
    } catch (error) {
      if (name !== 'buildEnd' && PAGE_HOOKS.some((hook) => plugin[hook])) throw error;
      // One with no hook that runs has been named as left out.
      if ([...PAGE_HOOKS, 'generateBundle'].some((hook) => plugin[hook])) notes.warnings.push(Object(error).message);
    }
  }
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
 * @param {Changes} changes
 * @param {string} id
 */
async function transformWith(hooks, changes, id) {
  let hasTypes = /(?<!\.svelte)\.[cm]?ts$/.test(id);
  let isChanged = false;
  for (const plugin of hooks.filter((each) => passes(each.transform.filter, id))) {
    if (hasTypes && plugin.enforce !== 'pre' && orderOf(plugin.transform) !== 'pre') {
      const erased = java.eraseTypes(changes.code, id);
      if (erased) changes.take(JSON.parse(erased));
      hasTypes = false;
    }
    const { code } = changes;
    const result = passes(plugin.transform.filter, id, code) ? await codeFrom(plugin, 'transform', code, id, { ssr }) : undefined;
    if (!result || result.code === code) continue;
    changes.take(result);
    isChanged = true;
  }
  return isChanged ? changes : null;
}

/**
 * @param {any} plugin
 * @param {string} name
 * @param {unknown[]} args
 * @returns {Promise<{ code: string, map?: unknown } | undefined>}
 */
async function codeFrom(plugin, name, ...args) {
  const result = await call(plugin, name, ...args);
  const code = typeof result === 'string' ? result : (result?.code ?? undefined);
  if (code === undefined) return undefined;
  if (typeof code === 'string') return { ...(result === code ? {} : result), code: withFileUrls(code, config) };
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
  const warn = (/** @type {any} */ log) => void notes.warnings.push(`\`${nameOf(plugin)}\`: ${log.message ?? log}`);
  return {
    ...fileMethods(config, warn),
    load: refused('this.load', 'Rollup does not run here'),
    meta: { watchMode: config.command === 'serve' },
    environment: { name: ssr ? 'ssr' : 'client', config: { ...config, consumer: ssr ? 'server' : 'client' } },
    addWatchFile: (/** @type {string} */ file) => void notes.watched.push(resolve(file)),
    parse: (/** @type {unknown[]} */ ...args) => createRequire('/')('lissom:parse').parse(...args),
    debug() {},
    info: (/** @type {any} */ log) => console.log(log.message ?? log),
    warn,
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
