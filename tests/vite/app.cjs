// A copy of one of the apps, with one set of tools and the packed plugin installed.
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { stripVTControlCharacters } = require('node:util');

const { VITE_TESTS_CACHE, VITE_TESTS_RUN, JAVA_HOME } = process.env;
const JAVA = JAVA_HOME ? path.join(JAVA_HOME, 'bin/java') : execFileSync('sh', ['-c', 'command -v java'], { encoding: 'utf8' }).trim();

/** Polls until `check` stops throwing. */
async function eventually(check) {
  for (const end = Date.now() + 60_000; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** A process that has ended stays listed until some parent collects it. */
function isRunning(pid) {
  try {
    return !execFileSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).trim().startsWith('Z');
  } catch {
    return false;
  }
}

class App {
  /** The folders in an app's `packages` are installed too. Its processes end with the test `t`. */
  constructor(t, name, tools, folderName = `${name} é `) {
    this.t = t;
    this.folder = fs.mkdtempSync(path.join(VITE_TESTS_RUN, folderName));
    fs.cpSync(path.join(__dirname, 'apps', name), this.folder, { recursive: true });
    execFileSync('cp', ['-al', path.join(VITE_TESTS_CACHE, tools, 'node_modules'), this.folder]);
    fs.cpSync(path.join(VITE_TESTS_RUN, 'package'), this.path('node_modules/vite-plugin-lissom'), { recursive: true });
    if (fs.existsSync(this.path('packages'))) fs.cpSync(this.path('packages'), this.path('node_modules'), { recursive: true });
    this.setJava(`echo $$ >>"${this.path('.jdk/started')}"; exec "${JAVA}" "$@"`);
    this.write('.jdk/started', '');
  }

  path(name) {
    return path.join(this.folder, name);
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  write(name, text) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), text);
  }

  edit(name, from, to) {
    if (!this.read(name).includes(from)) throw new Error(`${name} lacks ${from}`);
    this.write(name, this.read(name).replace(from, () => to));
  }

  /** The texts of the files below a folder whose names end so. */
  readAll(folder, ending) {
    return fs.readdirSync(this.path(folder), { recursive: true }).filter((name) => name.endsWith(ending)).sort()
      .map((name) => this.read(path.join(folder, name)));
  }

  setJava(script) {
    this.write('.jdk/bin/java', `#!/bin/sh\n${script}\n`);
    fs.chmodSync(this.path('.jdk/bin/java'), 0o755);
  }

  /** The process ids of all the JVMs that have been started. */
  jvms() {
    return this.read('.jdk/started').split('\n').filter(Boolean).map(Number);
  }

  /** Starts Node on a file of the app, or on an installed command. */
  start([command, ...args], variables) {
    const script = fs.existsSync(this.path(command)) ? command : `node_modules/.bin/${command}`;
    const env = { ...process.env, NODE_PATH: undefined, NODE_TEST_CONTEXT: undefined, JAVA_HOME: this.path('.jdk'), LISSOM_CACHE: this.path('.cache'), ...variables };
    const child = spawn(process.execPath, [script, ...args], { cwd: this.folder, env });
    this.t.after(() => child.kill('SIGKILL'));
    const started = { child, output: '' };
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (started.output += stripVTControlCharacters(text)));
    }
    return started;
  }

  /** Gives what the command printed. */
  async run(command, { variables, fails = false } = {}) {
    const started = this.start(command, variables);
    const [status] = await once(started.child, 'close', { signal: AbortSignal.timeout(300_000) });
    if ((status !== 0) !== fails) throw new Error(`${command.join(' ')} ended with ${status}:\n${started.output}`);
    return started.output;
  }

  async serve(command = 'dev', variables = undefined) {
    const started = this.start(['vite', command, '--host', '127.0.0.1', '--port', '0'], variables);
    started.origin = await eventually(() => {
      const origin = /(http:\/\/127\.0\.0\.1:\d+)\//.exec(started.output)?.[1];
      if (!origin) throw new Error(`Vite gave no address:\n${started.output}`);
      return origin;
    });
    return started;
  }
}

module.exports = { App, eventually, isRunning };
