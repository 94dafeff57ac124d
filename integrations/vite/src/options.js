// Svelte's compiler options as JSON: those that are functions are called here.
/** @import { CompileOptions } from 'svelte/compiler' */
/** @import { Compiled } from './types.js' */
import { compileError } from './diagnostics.js';
import { ask } from './jvm.js';

const CLASS_NAME = /^(--|-?[a-z_\u0080-\uffff])[\w\u0080-\uffff-]*$/i;

/**
 * Leaves out `cssHash` and `warningFilter`, which need more than the file's name.
 *
 * @param {CompileOptions} options
 */
export function jsonOptions(options) {
  const file = { filename: options.filename ?? '(unknown)' };
  /** @param {unknown} value */
  const forFile = (value) => (typeof value === 'function' ? value(file) : value);
  return {
    ...options,
    rootDir: options.rootDir ?? process.cwd(),
    runes: forFile(options.runes),
    customElement: forFile(options.customElement),
    css: forFile(options.css),
    cssHash: undefined,
    warningFilter: undefined,
  };
}

/**
 * The hash behind Svelte's own class names.
 *
 * @param {string} text
 */
function hash(text) {
  let sum = 5381;
  for (let index = text.length - 1; index >= 0; index--) {
    if (text[index] !== '\r') sum = Math.imul(sum, 31) ^ text.charCodeAt(index);
  }
  return (sum >>> 0).toString(36);
}

/**
 * The class that the user's `cssHash` chooses for a component.
 *
 * @param {CompileOptions['cssHash']} cssHash
 * @param {string} source
 * @param {ReturnType<typeof jsonOptions>} options
 */
export function scopingClass(cssHash, source, options) {
  if (!cssHash || !source.includes('<style')) return undefined;

  // Only the compiler knows the arguments, so they cost a request, unless the function reads none.
  /** @type {Compiled | undefined} */
  let probed;
  const noStyle = Symbol();
  const given = () => {
    const probe = { ...options, generate: false, sourcemap: undefined, cssHash: 'probe' };
    probed ??= /** @type {Compiled} */ (ask({ kind: 'component', source, options: probe }));
    if (!probed.metadata.cssHash) throw noStyle;
    return probed.metadata.cssHash;
  };
  let name;
  try {
    name = cssHash({
      get name() { return given().name; },
      get filename() { return given().filename; },
      get css() { return given().css; },
      hash,
    });
  } catch (error) {
    if (error === noStyle) return undefined;
    throw error;
  }
  if (typeof name === 'string' && CLASS_NAME.test(name)) return name;
  throw compileError({
    code: 'options_invalid_value',
    message: `The option \`cssHash\` gave ${JSON.stringify(name)}`,
    fix: 'Return a class name that needs no escaping in CSS.',
    filename: options.filename,
  }, source);
}
