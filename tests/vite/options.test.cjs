// Options, warnings, errors and maps, in an app with svelte() alone.
const assert = require('node:assert/strict');
const { SourceMap } = require('node:module');
const { test } = require('node:test');
const { App, eventually } = require('./app.cjs');
const { open } = require('./tab.cjs');

/** Where the bundle's map places a string of the bundle. */
function origin(app, text) {
  const lines = app.readAll('dist', '.js')[0].split('\n');
  const line = lines.findIndex((code) => code.includes(text));
  const map = new SourceMap(JSON.parse(app.readAll('dist', '.js.map')[0]));
  const { originalSource, originalLine } = map.findEntry(line, lines[line].indexOf(text));
  return `${originalSource}:${originalLine + 1}`;
}

async function build(app, variables) {
  const output = await app.run(['vite', 'build'], { variables });
  const [script] = app.readAll('dist', '.js');
  return {
    output,
    facts: {
      warnings: output.match(/warned: .*/g).sort(),
      css: app.readAll('dist', '.css'),
      classes: script.match(/\b(App|Badge)-\w+-\w+/g),
      keepsSpace: script.includes('</b>   <b'),
      disclosesVersion: script.includes('__svelte'),
      landmark: origin(app, 'landmark'),
    },
  };
}

for (const tools of ['vite8', 'vite7']) {
  test(`${tools}: options, warnings and maps are those of a build without the plugin`, async (t) => {
    const app = new App(t, 'plain', tools);
    const without = await build(app, { WITHOUT_LISSOM: '1' });
    const compiled = await build(app);

    assert.deepEqual(compiled.facts, without.facts);
    assert.deepEqual(without.facts.warnings.map((line) => line.split(' ')[1]), ['a11y_missing_attribute', 'css_unused_selector', 'state_referenced_locally']);
    assert.ok(without.facts.keepsSpace && without.facts.classes.length > 1);
    // Only Svelte's compiler ends its messages with a link.
    assert.match(without.output, /svelte\.dev\/e\/a11y_missing_attribute/);
    assert.doesNotMatch(compiled.output, /svelte\.dev\/e\//);
    assert.match(compiled.output, /src\/App\.svelte:\d+:0 .*<img>/);
  });

  test(`${tools}: an error shows in the overlay, and goes when it is mended`, async (t) => {
    const app = new App(t, 'plain', tools);
    const tab = await open(t, (await app.serve()).origin);
    await tab.expectTexts('b', ['new', 'hot']);
    const overlay = async (part) => tab.page.locator(`vite-error-overlay .${part}`).innerText({ timeout: 1000 });

    app.edit('src/Badge.svelte', 'hot', '{#range 1..2 step 0}hot{/range}');
    await eventually(async () => assert.match(await overlay('message-body'), /src\/Badge\.svelte:1:34 .*step/s));
    assert.match(await overlay('frame'), /1 +\| +<b>new<\/b>.*\n +\^/);
    app.edit('src/Badge.svelte', 'step 0', 'step 1');
    await tab.expectTexts('b', ['new', 'hothot']);
    await tab.expectTexts('vite-error-overlay', []);

    app.edit('src/counter.svelte.js', '$state(0)', '$derived.fn()');
    await eventually(async () => assert.match(await overlay('message-body'), /src\/counter\.svelte\.js:2:10 /));
  });
}

test('ejected code is warned of, and mapped, where it was written', async (t) => {
  const app = new App(t, 'plain', 'vite8');
  app.edit('src/App.svelte', '<input autofocus />', '{#range 1..counter.count as n}{n}{/range}<img src="a" />');
  const compiled = await build(app);
  const ejected = await build(app, { EJECT: '1' });

  assert.match(ejected.output, /svelte\.dev\/e\/a11y_missing_attribute/);
  assert.deepEqual(ejected.facts, compiled.facts);
});

test('only the deprecated tags that the user wrote are warned of in ejected code', async (t) => {
  const app = new App(t, 'plain', 'vite8');
  app.write('src/Badge.svelte', '{#for n of [1]}\n{#with n * 2 as a}{a}{/with}\n{/for}\n{#for n of [1]}{@const b = n}{b}{/for}');
  const output = await app.run(['vite', 'build'], { variables: { EJECT: '1' } });

  assert.deepEqual(output.match(/const_tag_deprecated \S+ \d+:\d+/g), ['const_tag_deprecated src/Badge.svelte 4:15']);
});

for (const [tools, options, mark] of [['vite8', '', '<enhanced:img />'], ['vite7', '{ ejectFirst: true }', '']]) {
  test(`${tools}: a plugin that parses markup first is given plain Svelte, with ${options || mark}`, async (t) => {
    const app = new App(t, 'plain', tools);
    app.write('vite.config.js', `
      import { svelte } from '@sveltejs/vite-plugin-svelte';
      import { parse } from 'svelte/compiler';
      import { lissom } from 'vite-plugin-lissom';
      const handler = (code) => void console.log('parsed:', parse(code, { modern: true }).fragment.nodes.at(-1).type);
      const parser = { name: 'parser', transform: { order: 'pre', filter: { id: /Badge\\.svelte$/ }, handler } };
      export default { plugins: [parser, lissom(${options}), svelte()] };`);
    app.write('src/Badge.svelte', `{#range 1..this.last step 2 as n}${mark}\n{n}{/range}{#range 1..5 step -1}{/range}`);
    const output = await app.run(['vite', 'build']);

    assert.match(output, /parsed: EachBlock/);
    assert.equal(output.match(/warned: range_\w+ src\/Badge\.svelte 2:/g).length, 1);

    app.edit('src/Badge.svelte', 'step 2', 'step 0');
    assert.match(await app.run(['vite', 'build'], { fails: true }), /src\/Badge\.svelte:1:\d+ .*step/);
  });
}

test('Vitest mounts a component', async (t) => {
  const app = new App(t, 'plain', 'vite8');
  app.edit('src/App.svelte', '>{counter.count}<', '>{#range 1..counter.count / 5 as n}{n};{/range}<');

  assert.match(await app.run(['vitest', 'run']), /Tests +1 passed/);
});

test('lissom() alone says what it needs', async (t) => {
  const app = new App(t, 'plain', 'vite8');
  app.write('vite.config.js', "import { lissom } from 'vite-plugin-lissom'; export default { plugins: [lissom()] };");

  assert.match(await app.run(['vite', 'build'], { fails: true }), /Write `plugins: \[lissom\(\), svelte\(\)\]`/);
});
