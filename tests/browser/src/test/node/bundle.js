// Bundles an app with esbuild, on the embedded runtime, with Lissom compiling its Svelte files.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import esbuild from 'esbuild';

// A context is kept for each kind of bundle, so that the runtime is parsed only once.
const contexts = new Map();

/** The build under way. */
let current;

const inline = (map) => `sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;

const lissom = {
  name: 'lissom',
  setup(build) {
    build.onResolve({ filter: /^harness:entry$/ }, () => ({ path: 'entry', namespace: 'harness' }));
    build.onLoad({ filter: /^/, namespace: 'harness' }, () => ({
      contents: readFileSync(new URL(`../resources/entry-${current.side}.js`, import.meta.url)),
      resolveDir: current.folder,
    }));

    build.onLoad({ filter: /\.svelte(\.[jt]s)?$/, namespace: 'file' }, async ({ path: file }) => {
      const { error, js, css } = await current.compile(file);
      if (error) return { errors: [{ text: error }] };
      if (css) current.styles.set(file, `${css.code}\n/*# ${inline(css.map)} */`);
      const style = css ? 'import "harness:style";\n' : '';
      return { contents: `${js.code}\n${style}//# ${inline(js.map)}` };
    });

    build.onResolve({ filter: /^harness:style$/ }, ({ importer }) => ({ path: importer, namespace: 'style' }));
    build.onLoad({ filter: /^/, namespace: 'style' }, ({ path: file }) => ({
      contents: current.styles.get(file),
      resolveDir: path.dirname(file),
      loader: 'css',
    }));
  },
};

/** Writes `SIDE.js`, `SIDE.css` and, for the client, their maps into `out`. */
export async function bundle({ folder, out, runtime, side, dev }, compile) {
  const key = `${side} ${dev}`;
  if (!contexts.has(key)) {
    contexts.set(key, await esbuild.context({
      entryPoints: { [side]: 'harness:entry' },
      outdir: 'out',
      write: false,
      bundle: true,
      format: 'esm',
      platform: side === 'client' ? 'browser' : 'node',
      conditions: ['svelte', dev ? 'development' : 'production'],
      mainFields: ['svelte', 'module', 'main'],
      nodePaths: [runtime],
      sourcemap: side === 'client',
      sourcesContent: false,
      tsconfigRaw: {},
      logLevel: 'silent',
      plugins: [lissom],
    }));
  }
  current = { folder, side, compile, styles: new Map() };
  const { outputFiles } = await contexts.get(key).rebuild();
  mkdirSync(out, { recursive: true });
  writeFileSync(path.join(out, `${side}.css`), '');
  for (const file of outputFiles) writeFileSync(path.join(out, path.basename(file.path)), file.contents);
}
