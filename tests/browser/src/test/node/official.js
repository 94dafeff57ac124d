// Compiles ejected sources with the official compiler. It comes with the runtime that Lissom embeds,
// and a test keeps conformance at that version.
import { createRequire } from 'node:module';
import esbuild from 'esbuild';

const require = createRequire(new URL('../../../../../tools/toolchain/', import.meta.url));
const results = new Map();

const describe = ({ code, map }) => ({ code, map: map.toString() });

function run({ source, options }) {
  const { compile, compileModule } = require('svelte/compiler');
  const { filename, rootDir, generate, dev, experimental } = options;
  try {
    if (filename.endsWith('.svelte')) {
      const { js, css } = compile(source, options);
      return { js: describe(js), css: css && describe(css) };
    }
    const code = filename.endsWith('.ts') ? esbuild.transformSync(source, { loader: 'ts' }).code : source;
    return { js: describe(compileModule(code, { filename, rootDir, generate, dev, experimental }).js) };
  } catch (error) {
    return { error: `${error.code}: ${error.message}\n${error.frame}` };
  }
}

/** Answers as Lissom's side does. The helpers and libraries are compiled once. */
export function official(request) {
  const key = JSON.stringify(request);
  if (!results.has(key)) results.set(key, run(request));
  return results.get(key);
}
