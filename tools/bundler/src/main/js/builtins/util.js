// The parts of Node's `util` that tools use for their own messages and classes.

/** @param {any} value */
function inspect(value) {
  try {
    return value instanceof Error ? String(value) : (JSON.stringify(value) ?? String(value));
  } catch {
    return String(value);
  }
}

/** @type {(template: unknown, ...values: unknown[]) => string} */
function format(template, ...values) {
  const show = (/** @type {unknown} */ value) => (typeof value === 'string' ? value : inspect(value));
  const text = show(template).replace(/%[sdifjoO%]/g, (mark) =>
    mark === '%%' ? '%' : values.length > 0 ? show(values.shift()) : mark,
  );
  return [text, ...values.map(show)].join(' ');
}

/** @type {(one: any, other: any) => boolean} */
function isDeepStrictEqual(one, other) {
  if (Object.is(one, other)) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  if (Object.getPrototypeOf(one) !== Object.getPrototypeOf(other)) return false;
  if (one instanceof Date || one instanceof RegExp) return inspect([one, `${one}`]) === inspect([other, `${other}`]);
  if (one instanceof Map || one instanceof Set) return isDeepStrictEqual([...one], [...other]);
  const keys = Object.keys(one);
  return keys.length === Object.keys(other).length && keys.every((key) => isDeepStrictEqual(one[key], other[key]));
}

/** @param {Function} type */
const is = (type) => (/** @type {unknown} */ value) => value instanceof type;

export default {
  format,
  isDeepStrictEqual,
  inspect: Object.assign(inspect, { custom: Symbol.for('nodejs.util.inspect.custom') }),
  /** @type {(child: Function, parent: Function) => void} */
  inherits(child, parent) {
    Object.setPrototypeOf(Object.assign(child, { super_: parent }).prototype, parent.prototype);
  },
  /** @type {(original: Function) => (...args: unknown[]) => Promise<unknown>} */
  promisify:
    (original) =>
    (...args) =>
      new Promise((resolve, reject) => {
        original(...args, (/** @type {unknown} */ error, /** @type {unknown} */ value) =>
          error ? reject(error) : resolve(value),
        );
      }),
  deprecate: (/** @type {Function} */ original) => original,
  debuglog: () => () => {},
  styleText: (/** @type {unknown} */ _style, /** @type {string} */ text) => text,
  stripVTControlCharacters: (/** @type {string} */ text) => text,
  types: { isDate: is(Date), isNativeError: is(Error), isPromise: is(Promise), isRegExp: is(RegExp) },
  get TextDecoder() {
    return TextDecoder;
  },
  get TextEncoder() {
    return TextEncoder;
  },
};
