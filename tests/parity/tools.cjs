// Runs Vite and Lissom on an app. Lissom runs as on a machine without Node.
const { execFile, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');

const LIMIT_MS = 300_000;

async function run(command, args, options) {
  try {
    await promisify(execFile)(command, args, { timeout: LIMIT_MS, maxBuffer: 1e8, ...options });
  } catch (failure) {
    const lines = `${failure.stderr}${failure.stdout}`.trim().split('\n');
    throw new Error(`exit ${failure.code}: ${lines.find((line) => /error/i.test(line)) ?? lines[0]}`, { cause: failure });
  }
}

/** npm follows its own lockfile and Yarn's. Each format of pnpm's needs a pnpm of its time. */
function installer(home) {
  const lockfile = path.join(home, 'pnpm-lock.yaml');
  if (!fs.existsSync(lockfile)) return ['npm', ['install', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund']];
  const format = /lockfileVersion: '?(\d+)/.exec(fs.readFileSync(lockfile, 'utf8'))?.[1];
  const settings = ['--config.node-linker=hoisted', '--config.strict-peer-dependencies=false', '--config.manage-package-manager-versions=false'];
  return ['npx', ['--yes', `pnpm@${{ 5: 7, 6: 8 }[format] ?? 10}`, 'install', '--ignore-scripts', '--ignore-pnpmfile', '--no-frozen-lockfile', ...settings]];
}

/** Uses the app's own Vite if it lists one, and otherwise the pinned one in a folder above. */
async function viteBuild(app, home) {
  const manifest = path.join(home, 'package.json');
  const { dependencies, devDependencies } = fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest, 'utf8')) : {};
  if ((dependencies || devDependencies) && !fs.existsSync(path.join(home, 'node_modules'))) {
    await run(...installer(home), { cwd: home });
  }
  const vite = path.dirname(require.resolve('vite/package.json', { paths: [home] }));
  await run(process.execPath, [path.join(vite, 'bin/vite.js'), 'build', ...app.args], { cwd: home });
}

function withoutNode() {
  const folder = path.join(process.env.PARITY_CACHE, 'no-node');
  fs.mkdirSync(folder, { recursive: true });
  for (const file of ['node', 'npm', 'npx'].map((name) => path.join(folder, name))) {
    if (!fs.existsSync(file)) fs.writeFileSync(file, '#!/bin/sh\necho "error: $0 was called" >&2; exit 127\n', { mode: 0o755 });
  }
  return { ...process.env, NODE_PATH: '', NO_COLOR: '1', PATH: `${folder}${path.delimiter}${process.env.PATH}` };
}

/** The launcher may have to build Lissom, which takes Node and must happen once. */
const prepareLissom = (lissom) => run(lissom, ['--version']);

const lissomBuild = (lissom, app, home) => run(lissom, ['build', ...app.args], { cwd: home, env: withoutNode() });

/** Starts `lissom dev` on a free port, and hands its origin to `use`. */
async function withLissomDev(lissom, app, home, use) {
  const server = spawn(lissom, ['dev', '--host', '127.0.0.1', '--port', '0', ...app.args], { cwd: home, env: withoutNode(), timeout: LIMIT_MS });
  const closed = once(server, 'close');
  let output = '';
  const origin = new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        const port = /http:\/\/(?:127\.0\.0\.1|localhost):(\d+)\//.exec(output += chunk)?.[1];
        if (port) resolve(`http://127.0.0.1:${port}`);
      });
    }
    closed.then(([status]) => reject(new Error(`exit ${status}: ${output.trim().split('\n')[0]}`)), reject);
  });
  try {
    return await use(await origin);
  } finally {
    server.kill();
    await closed;
  }
}

module.exports = { lissomBuild, prepareLissom, viteBuild, withLissomDev };
