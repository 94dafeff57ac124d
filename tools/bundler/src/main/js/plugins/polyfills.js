// Stands for a plugin that brings Node's globals and modules to the browser, which Lissom cannot.

const GLOBAL = /(?<![\w$.'"`/-])(Buffer(?=\.\w+\(|\()|global(?=\.\w|\[)|process(?=\.(?!env\b)\w+[(.]))/g;
const MODULE = /(?:\bfrom|\brequire\()\s*['"](?:node:)?(assert|buffer|events|stream|string_decoder|util|zlib)['"]/;

/**
 * A plugin that fails at the first module that would need the real one.
 *
 * @param {string} specifier
 */
export function polyfills(specifier) {
  const plugin = {
    name: specifier,
    $from: specifier,
    /** @type {(this: { resolve: Function }, code: string, id: string) => Promise<void>} */
    async transform(code, id) {
      if (!/\.([cm]?[jt]sx?|svelte)$/.test(id)) return;
      const bare = code.replace(/\/\*[^]*?\*\/|(?<!:)\/\/.*/g, '');
      const [, module] = MODULE.exec(bare) ?? [];
      const isMissing = module && !(await this.resolve(`${module}/package.json`, id));
      const needed = isMissing ? module : bare.match(GLOBAL)?.find((name) => !isProvidedFor(name, bare));
      if (needed) throw new Error(`${id} uses Node's \`${needed}\`, and Lissom adds no polyfills`);
    },
  };
  return new Proxy(() => plugin, { get: (make, key) => (typeof key === 'symbol' || key === 'then' ? undefined : make) });
}

/**
 * Whether the code tests for the name, or has one of its own.
 *
 * @param {string} name
 * @param {string} code
 */
function isProvidedFor(name, code) {
  return new RegExp(`(typeof|import|function|class|as) ${name}\\b|[({,]\\s*${name}\\s*[,)}]|\\b${name}\\s*=[^=]`).test(code);
}
