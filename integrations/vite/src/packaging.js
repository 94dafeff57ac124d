// svelte-package preprocesses only components, and only after it has made their declarations from the
// files on disk. So in its process, reading a source of the library gives the ejected text.
/** @import { CompileOptions } from 'svelte/compiler' */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { isCompileError, plainError } from './diagnostics.js';
import { ejectAhead } from './eject.js';
import { packed } from './installed.js';

const HELPERS_FILE = 'lissom-helpers.svelte.js';
const MARK = '// Written by vite-plugin-lissom for svelte-package.\n';
const SOURCE = /\.svelte(\.[jt]s)?$/;
const MARKDOWN = /\.(svx|md)$/;

const { readFileSync } = fs;

export function isPackaging() {
  return /svelte-package(\.js)?$/.test(process.argv[1] ?? '');
}

function commandLine() {
  const { values } = parseArgs({ options: { input: { type: 'string', short: 'i' }, watch: { type: 'boolean', short: 'w' } }, strict: false });
  return /** @type {{ input?: string, watch?: boolean }} */ (values);
}

/** The folder that svelte-package packages. */
export class Library {
  #folder;
  #options;
  #helpers;
  #isListed = false;

  /**
   * @param {string | undefined} folder
   * @param {CompileOptions | undefined} options
   */
  constructor(folder, options) {
    this.#folder = path.resolve(commandLine().input ?? folder ?? 'src/lib');
    this.#options = options;
    this.#helpers = path.join(this.#folder, HELPERS_FILE);
  }

  /**
   * @param {string} source
   * @param {string} filename
   */
  eject(source, filename) {
    if (!this.#holds(filename)) {
      throw plainError(`${filename} is not in ${this.#folder}. Name the library's folder: lissomPreprocess({ lib: '…' }).`);
    }
    const specifier = path.relative(path.dirname(filename), this.#helpers).replaceAll(path.sep, '/');
    const ejected = ejectAhead(source, { ...this.#options, filename }, specifier.startsWith('.') ? specifier : `./${specifier}`);
    if (ejected.helpers && this.#isListed && !this.#isLent() && !commandLine().watch) {
      throw plainError(`${filename} needs Lissom's helpers, which shows too late to package them. Move its extensions into a .svelte file.`);
    }
    if (ejected.helpers) this.#lend();
    return ejected;
  }

  showEjected() {
    if (!fs.existsSync(this.#folder)) return;
    process.on('exit', () => this.#takeBack());
    // A run that was killed has left its helpers.
    this.#takeBack();
    this.#lendIfNeeded();

    /** @type {(file: fs.PathOrFileDescriptor, options?: any) => string | Buffer} */
    const read = (file, options) => {
      const ejected = typeof file === 'string' && SOURCE.test(file) && this.#holds(file) ? this.#tryEject(path.resolve(file)) : undefined;
      if (!ejected?.map) return readFileSync(file, options);
      const encoding = typeof options === 'string' ? options : options?.encoding;
      return encoding ? Buffer.from(ejected.code).toString(encoding) : Buffer.from(ejected.code);
    };
    Object.assign(fs, { readFileSync: read });
    syncBuiltinESMExports();
  }

  /** svelte-package lists the files before it reads any, so the helpers must be there by then. */
  #lendIfNeeded() {
    for (const name of fs.readdirSync(this.#folder, { recursive: true, encoding: 'utf8' })) {
      const file = path.join(this.#folder, name);
      if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) continue;
      // What only another preprocessor turns into Svelte may come to need them.
      const isUnknown = SOURCE.test(name) ? !this.#tryEject(file) : MARKDOWN.test(name);
      if (isUnknown) this.#lend();
    }
    this.#isListed = true;
  }

  /**
   * A component that fails may need other preprocessors first, and is tried again in its turn among them.
   *
   * @param {string} file
   */
  #tryEject(file) {
    try {
      return this.eject(readFileSync(file, 'utf8'), file);
    } catch (error) {
      if (isCompileError(error) && file.endsWith('.svelte')) return undefined;
      throw error;
    }
  }

  /** @param {string} file */
  #holds(file) {
    return path.resolve(file).startsWith(this.#folder + path.sep);
  }

  #isLent() {
    return fs.existsSync(this.#helpers) && readFileSync(this.#helpers, 'utf8').startsWith(MARK);
  }

  /** The helpers lie among the sources for the length of the run, to be typed and copied as they are. */
  #lend() {
    if (this.#isLent()) return;
    if (fs.existsSync(this.#helpers)) throw plainError(`${this.#helpers} is where Lissom puts its helpers. Give that file another name.`);
    fs.writeFileSync(this.#helpers, MARK + packed('helpers.svelte.js'));
  }

  #takeBack() {
    if (this.#isLent()) fs.rmSync(this.#helpers);
  }
}
