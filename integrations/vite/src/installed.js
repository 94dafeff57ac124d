// What is installed: the app's packages, and the files that this one was packed with.
/** @import { Compiler } from './types.js' */
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { plainError } from './diagnostics.js';

/** @param {string} name of a file that `npm pack` made */
export function packed(name) {
  const file = new URL(`../dist/${name}`, import.meta.url);
  if (fs.existsSync(file)) return fs.readFileSync(file, 'utf8');
  throw plainError('vite-plugin-lissom was packed without its jars. Run `npm pack` in its folder, with scripts allowed, and install the result.');
}

/**
 * Looks from the app's folder first, since this package may be linked from elsewhere.
 *
 * @param {string} name
 * @param {string} root
 * @returns {{ folder: string, version: string, exports: Record<string, Record<string, string>> } | undefined}
 */
export function installed(name, root) {
  for (const from of [path.join(root, 'package.json'), import.meta.url]) {
    // Not every package exports its package.json.
    for (const modules of createRequire(from).resolve.paths(name) ?? []) {
      const file = path.join(modules, name, 'package.json');
      if (fs.existsSync(file)) return { ...JSON.parse(fs.readFileSync(file, 'utf8')), folder: path.dirname(file) };
    }
  }
  return undefined;
}

/**
 * The very module that vite-plugin-svelte has loaded.
 *
 * @param {string} root
 * @returns {Promise<Compiler & Pick<typeof import('svelte/compiler'), 'VERSION' | 'parse'>>}
 */
export function appsCompiler(root) {
  const svelte = installed('svelte', root);
  const entry = svelte?.exports['./compiler']?.default;
  return import(svelte && entry ? pathToFileURL(path.join(svelte.folder, entry)).href : 'svelte/compiler');
}
