// Makes the config that `configResolved` is given.

import { resolve } from 'node:path';

/**
 * @param {any} config as the user and the `config` hooks have left it
 * @param {{ command: string, mode: string, root: string, base: string, outDir: string, publicDir: string, env: object }} facts
 */
export function resolvedConfig(config, { outDir, ...facts }) {
  const { log, warn, error } = console;
  return {
    appType: 'spa',
    cacheDir: resolve('node_modules/.vite'),
    css: {},
    define: {},
    envDir: facts.root,
    experimental: {},
    optimizeDeps: {},
    plugins: [],
    server: {},
    ...config,
    ...facts,
    isProduction: facts.command === 'build',
    build: { assetsDir: 'assets', rollupOptions: {}, sourcemap: false, ssr: false, ...config.build, outDir },
    resolve: { ...config.resolve, alias: aliasList(config.resolve?.alias ?? []) },
    logger: { info: log, warn, warnOnce: warn, error, clearScreen() {} },
  };
}

/** @param {object} aliases */
export function aliasList(aliases) {
  return Array.isArray(aliases) ? aliases : Object.entries(aliases).map(([find, replacement]) => ({ find, replacement }));
}
