const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const { App } = require('./app.cjs');
const { open } = require('./tab.cjs');

const TSC = ['tsc', '--noEmit', '--strict', '--skipLibCheck', '--module', 'preserve', '--target', 'esnext', '--types', 'svelte'];

test('a library goes through svelte-package, and works in an app with no Lissom', async (t) => {
  const library = new App(t, 'library', 'vite8');
  const sources = library.readAll('src', '.svelte.js');
  await library.run(['svelte-package']);
  assert.deepEqual(library.readAll('src', '.svelte.js'), sources);
  assert.equal(library.read('dist/Plain.svelte'), library.read('src/lib/Plain.svelte'));
  assert.match(library.read('dist/Late.svelte'), /\$derived\(await/);
  assert.equal(library.jvms().length, 1);

  const app = new App(t, 'consumer', 'vite8');
  fs.rmSync(app.path('node_modules/vite-plugin-lissom'), { recursive: true });
  for (const name of ['package.json', 'dist']) fs.cpSync(library.path(name), app.path(`node_modules/pager/${name}`), { recursive: true });
  await app.run([...TSC, 'src/types.ts']);
  await app.run(['vite', 'build']);

  const tab = await open(t, (await app.serve('preview')).origin);
  await tab.expectTexts('.top button, p', ['[1]', '2', '3', '1 0.5']);
  await tab.page.click('text=3');
  await tab.page.click('button >> text=2');
  await tab.expectTexts('.top button, p', ['1', '[2]', '3', '3 1']);
  assert.deepEqual(tab.problems, []);
});

test('a fault in a library is named with its place, and nothing is written', async (t) => {
  const library = new App(t, 'library', 'vite8');
  const fail = () => library.run(['svelte-package', '--no-types'], { fails: true });

  library.edit('src/lib/parts/Pager.svelte', '{/range}', '');
  assert.match(await fail(), /src\/lib\/parts\/Pager\.svelte:\d+:\d+/);
  library.edit('src/lib/parts/halve.svelte.js', '() => read() / 2', '');
  assert.match(await fail(), /src\/lib\/parts\/halve\.svelte\.js:3:15/);
  assert.ok(!fs.existsSync(library.path('dist')));
});

for (const [title, options, variables] of [['alone', '{ compilerOptions: { runes: true } }', { WITHOUT_LISSOM: '1' }], ['beside the plugin', '', {}]]) {
  test(`the preprocessor serves an app, ${title}`, async (t) => {
    const app = new App(t, 'plain', 'vite8');
    const vite = 'vitePreprocess({ script: true })';
    app.edit('svelte.config.js', vite, `[${vite}, (await import('vite-plugin-lissom')).lissomPreprocess(${options})]`);
    app.edit('src/Badge.svelte', 'hot', '{#range 1..this.times ?? 2}hot{/range}');
    await app.run(['vite', 'build'], { variables });

    const tab = await open(t, (await app.serve('preview')).origin);
    await tab.expectTexts('b', ['new', 'hothot']);
  });
}

test("the package's types fit a config", async (t) => {
  const app = new App(t, 'consumer', 'vite8');
  app.write('config.ts', `
    import { svelte } from '@sveltejs/vite-plugin-svelte';
    import { defineConfig } from 'vite';
    import { lissom, lissomPreprocess } from 'vite-plugin-lissom';
    const preprocess = lissomPreprocess({ compilerOptions: { runes: true } });
    export default defineConfig({ plugins: [lissom({ eject: true }), svelte({ preprocess })] });
    // @ts-expect-error
    lissom({ eject: 'yes' });`);

  assert.equal(await app.run([...TSC, 'config.ts']), '');
});
