// Makes a project of a library's components, and asks each checker for its errors.
const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { plant } = require('./plant.cjs');

const LIBRARIES = ['bits-ui@2.22.0', 'flowbite-svelte@1.33.1', '@xyflow/svelte@2.0.3'];
const TSCONFIG = {
  compilerOptions: { strict: true, target: 'esnext', module: 'esnext', moduleResolution: 'bundler', verbatimModuleSyntax: true, allowJs: true, skipLibCheck: true, noEmit: true },
  include: ['src'],
};

/** A project whose sources are a library's components, without the declarations that were published for them. */
function writeProject(spec, seed) {
  const home = path.join(process.env.TYPES_CACHE, 'projects', spec.replace('/', '+'));
  const name = spec.slice(0, spec.lastIndexOf('@'));
  if (!fs.existsSync(path.join(home, 'package-lock.json'))) {
    fs.mkdirSync(home, { recursive: true });
    fs.writeFileSync(path.join(home, 'package.json'), '{"type":"module"}');
    execFileSync('npm', ['install', '--ignore-scripts', '--silent', spec, `svelte@${require('svelte/package.json').version}`], { cwd: home });
  }
  const sources = path.join(home, 'src');
  fs.rmSync(sources, { recursive: true, force: true });
  const isStandIn = (file) => file.endsWith('.svelte.d.ts') && fs.existsSync(file.slice(0, -'.d.ts'.length));
  fs.cpSync(path.join(home, 'node_modules', name, 'dist'), sources, { recursive: true, filter: (file) => !isStandIn(file) });
  fs.writeFileSync(path.join(home, 'tsconfig.json'), JSON.stringify(TSCONFIG));
  const components = fs.readdirSync(sources, { recursive: true }).filter((file) => file.endsWith('.svelte')).map((file) => `src/${file}`);
  for (const file of seed === undefined ? [] : components) {
    fs.writeFileSync(path.join(home, file), plant(fs.readFileSync(path.join(home, file), 'utf8'), seed));
  }
  return { home, components };
}

function timed(command, args, cwd) {
  const started = performance.now();
  const { stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 1e9, timeout: 900_000 });
  return { stdout, stderr, ms: performance.now() - started };
}

function askReference(home) {
  const check = path.join(process.env.TYPES_CACHE, 'node_modules/svelte-check/bin/svelte-check');
  const { stdout, stderr, ms } = timed(process.execPath, [check, '--output', 'machine-verbose', '--diagnostic-sources', 'js', '--tsconfig', './tsconfig.json'], home);
  if (!/ COMPLETED /.test(stdout)) throw new Error(`svelte-check did not finish: ${stderr.slice(0, 300)}`);
  const errors = [...stdout.matchAll(/^\d+ (\{.*)$/gm)].map(([, json]) => JSON.parse(json)).filter(({ type }) => type === 'ERROR');
  return { ms, errors: errors.map(({ filename, start, message }) => ({ filename, line: start.line + 1, message })) };
}

function askLissom(home, lissom) {
  const { stdout, stderr, ms } = timed(path.resolve(lissom), ['check', '--types', '--format', 'json', 'src'], home);
  if (!stdout?.startsWith('{')) throw new Error(`lissom check --types gave no report: ${stderr?.split('\n')[0]}`);
  const errors = JSON.parse(stdout).diagnostics.filter(({ severity, code }) => severity === 'error' && /^ts\d+$/.test(code));
  return { ms, errors: errors.map(({ filename, start, message }) => ({ filename, line: start?.line, message })) };
}

module.exports = { LIBRARIES, askLissom, askReference, timed, writeProject };
