const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const { App, eventually, isRunning } = require('./app.cjs');

const compiled = async (vite, name) => (await fetch(`${vite.origin}/src/${name}.svelte`)).text();
const ended = (app) => eventually(() => assert.deepEqual(app.jvms().filter(isRunning), []));

test('the JVM is started again when it dies, and ends when Vite is killed', async (t) => {
  const app = new App(t, 'plain', 'vite8');
  const vite = await app.serve();
  assert.match(await compiled(vite, 'Badge'), /function Badge/);

  process.kill(app.jvms()[0], 'SIGKILL');
  assert.match(await compiled(vite, 'App'), /function App/);
  assert.deepEqual(app.jvms().map(isRunning), [false, true]);

  vite.child.kill('SIGKILL');
  await ended(app);
});

test('the JVM ends with a server that is closed, in a process that goes on', async (t) => {
  const app = new App(t, 'plain', 'vite8');
  app.write('close.js', `
    import { createServer } from 'vite';
    const server = await createServer({ server: { middlewareMode: true, ws: false } });
    await server.ssrLoadModule('/src/Badge.svelte');
    await server.close();
    console.log('closed');
    setInterval(() => {}, 1000);`);
  const node = app.start(['close.js']);
  await eventually(() => assert.match(node.output, /closed/));

  await ended(app);
  assert.equal(app.jvms().length, 1);
  assert.ok(isRunning(node.child.pid));
});

test('a JVM that cannot be had is explained', async (t) => {
  const app = new App(t, 'plain', 'vite8');
  const failure = (variables) => app.run(['vite', 'build'], { variables, fails: true });

  assert.match(await failure({ LISSOM_JAVA_OPTS: '-XX:+NoSuchOption' }), /Lissom's JVM ended with status 1\..*NoSuchOption/s);
  assert.match(await failure({ JAVA_HOME: undefined, PATH: app.path('src') }), /there is no `java` on the PATH\. Install Java 17 or later/);
  app.setJava(`[ "$1" = -version ] || exit 1; echo 'openjdk version "1.8.0_402"' >&2`);
  assert.match(await failure(), /is Java 8\. Install Java 17 or later/);

  const vite = await app.serve('dev', { JAVA_HOME: app.path('src') });
  await eventually(() => assert.match(vite.output, /\[lissom\] Lissom needs Java, but .*JAVA_HOME/));
});

test("the user's own collector, and a lissom.json that is not for Vite, do no harm", async (t) => {
  const app = new App(t, 'plain', 'vite8');
  app.write('lissom.json', '{"compilerOptions": {"extensions": false}}');
  app.edit('src/Badge.svelte', 'hot', '{#range 2}hot{/range}');
  await app.run(['vite', 'build'], { variables: { JAVA_TOOL_OPTIONS: '-XX:+UseG1GC', LISSOM_JAVA_OPTS: '-showversion --show-version' } });

  assert.equal(app.jvms().length, 1);
  await ended(app);
});

test('the first JVM leaves a class-data archive for the next, and a damaged one does no harm', async (t) => {
  // Java 17 archives no classes from a path that a URL must escape.
  const app = new App(t, 'plain', 'vite8', 'ascii');
  async function usesArchive() {
    await app.run(['vite', 'build'], { variables: { LISSOM_JAVA_OPTS: '-Xlog:class+load:file=../../classes.log' } });
    await ended(app);
    return app.read('node_modules/vite-plugin-lissom/classes.log').includes('dev.lissom.compiler.Lissom source: shared');
  }

  assert.equal(await usesArchive(), false);
  assert.equal(await usesArchive(), true);

  const archive = app.path(`.cache/vite/${fs.readdirSync(app.path('.cache/vite'))[0]}`);
  fs.chmodSync(archive, 0o644);
  fs.truncateSync(archive, 1 << 20);
  assert.equal(await usesArchive(), false);
});
