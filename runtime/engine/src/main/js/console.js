/** The level of `System.Logger` that each method writes at. */
const LEVELS = {
  error: 'ERROR',
  warn: 'WARNING',
  log: 'INFO',
  info: 'INFO',
  dir: 'INFO',
  table: 'INFO',
  group: 'INFO',
  groupCollapsed: 'INFO',
  debug: 'DEBUG',
  trace: 'DEBUG',
};

const SILENT = ['groupEnd', 'time', 'timeLog', 'timeEnd', 'count', 'countReset', 'clear'];

/** @param {import('./realm.js').Ask} ask */
export function createConsole(ask) {
  /** @type {Record<string, (...values: unknown[]) => void>} */
  const console = {};
  for (const [method, level] of Object.entries(LEVELS)) {
    console[method] = (...values) => void ask('log', level, format(values));
  }
  for (const method of SILENT) console[method] = () => {};
  console.assert = (holds, ...values) => {
    if (!holds) console.error('Assertion failed:', ...values);
  };
  return console;
}

/** @param {unknown[]} values */
function format([...values]) {
  if (typeof values[0] !== 'string') return values.map(show).join(' ');
  const text = String(values.shift()).replace(/%[sdifoOc]/g, (specifier) => {
    if (values.length === 0) return specifier;
    const value = values.shift();
    return specifier === '%c' ? '' : show(value);
  });
  return [text, ...values.map(show)].join(' ');
}

/** @param {unknown} value */
function show(value) {
  if (typeof value !== 'object' || value === null || value instanceof Error) return String(value);
  try {
    return JSON.stringify(value, (_, part) => {
      if (part instanceof Map || part instanceof Set) return [...part];
      return typeof part === 'bigint' ? `${part}n` : part;
    });
  } catch {
    return Object.prototype.toString.call(value);
  }
}
