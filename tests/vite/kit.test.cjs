// A SvelteKit app that uses every extension, on each way through the plugin.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { App } = require('./app.cjs');
const { open } = require('./tab.cjs');

const LOOPS = ['tea=3;cake=4;', '3;4;', 'tea;cake;', '0.tea.3;1.cake.4;', 'a;b;'];
const AT_FIRST = [...LOOPS, 'empty', '0;5;10;a;b;', 'total 0', 'false', 'none', 'saved!', '0 5 false 0 none', '/'];
const AFTER_USE = [...LOOPS, '1;2;', '0;5;10;a;b;', 'total 6', 'true', 'few', 'added!', '4 20 false 2 hot', '**/'];

async function use(tab) {
  await tab.page.waitForSelector('[data-hydrated=true]');
  await tab.expectTexts('h1, h2, main p', ['Teapots', 'Menu', ...AT_FIRST]);
  await tab.page.click('#add', { clickCount: 2 });
  await tab.page.click('#open');
  await tab.page.fill('#note.wide', 'hot');
  await tab.expectTexts('main p', AFTER_USE);
  await tab.expectColor('main p', 'rgb(0, 0, 200)');
  await tab.expectColor('b', 'rgb(0, 100, 0)');
}

function assertRendered(html) {
  const lines = [...html.matchAll(/<p\b.*?<\/p>/gs)].map(([line]) => line.replace(/<[^>]*>/g, ''));
  assert.deepEqual(lines, AT_FIRST);
}

for (const [tools, notices] of [['vite8', 0], ['vite7', 0], ['other-svelte', 1]]) {
  const assertRoute = (output) => assert.equal(output.split("ejected for the app's own compiler").length - 1, notices, output);

  test(`${tools}: builds, prerenders and hydrates`, async (t) => {
    const app = new App(t, 'kit', tools);
    assertRoute(await app.run(['vite', 'build']));
    assert.equal(app.jvms().length, 1);
    assertRendered(app.read('build/index.html'));
    assert.match(app.read('build/later.html'), /id="square">4</);
    const sources = app.readAll('build', '.js.map').flatMap((map) => JSON.parse(map).sourcesContent);
    assert.ok(sources.includes(app.read('src/lib/Field.svelte')), 'a map holds the source as it was written');

    const tab = await open(t, (await app.serve('preview')).origin);
    await use(tab);
    await tab.page.click('a');
    await tab.page.click('#square');
    await tab.expectTexts('#square', ['9']);
    assert.deepEqual(tab.problems, []);
    assert.equal(app.jvms().length, 1, 'a preview needs no JVM');
  });

  test(`${tools}: renders, hydrates and updates in development`, async (t) => {
    const app = new App(t, 'kit', tools);
    const vite = await app.serve();
    assertRendered(await (await fetch(vite.origin)).text());
    const tab = await open(t, vite.origin);
    await use(tab);
    assert.ok(JSON.parse(app.read('node_modules/.vite/deps/_metadata.json')).optimized['raw-kit'], 'the library is prebundled');

    const heading = await tab.page.$('h2');
    app.edit('src/lib/Title.svelte', '200, 0, 0', '100, 0, 0');
    await tab.expectColor('h2', 'rgb(100, 0, 0)');
    assert.ok(await heading.evaluate((element) => element.isConnected), 'a new style keeps the element');

    app.edit('src/lib/Title.svelte', '{this.text}', '{#range 2}{this.text}{/range}');
    await tab.expectTexts('h2, main p', ['MenuMenu', ...AFTER_USE]);
    assert.equal(tab.loads, 1);
    assert.deepEqual(tab.problems, []);

    app.edit('src/lib/basket.svelte.ts', '10), 5)', '10), 7)');
    await tab.expectTexts('main p:nth-of-type(12)', ['0 7 false 0 none']);
    assertRoute(vite.output);
    assert.equal(app.jvms().length, 1);
  });

  test(`${tools}: runs under Vitest`, async (t) => {
    const app = new App(t, 'kit', tools);
    assert.match(await app.run(['vitest', 'run']), /Tests +1 passed/);
    assert.equal(app.jvms().length, 1);
  });
}
