// An app may bring a build of V8 without ICU. That has no `Intl`, and its locale methods quietly
// ignore the locale. Each of them either gets its answer from Java or fails by name.

const FORMATTERS = [
  'Collator',
  'DateTimeFormat',
  'DisplayNames',
  'DurationFormat',
  'ListFormat',
  'Locale',
  'NumberFormat',
  'PluralRules',
  'RelativeTimeFormat',
  'Segmenter',
];
const FORMS = ['NFC', 'NFD', 'NFKC', 'NFKD'];
const CASE_METHODS = /** @type {const} */ ([
  ['toLowerCase', 'lower'],
  ['toUpperCase', 'upper'],
]);
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
const REMEDY = "Add Javet's i18n artifact for this platform, or set LISSOM_ENGINE to graaljs.";

export const isIntlMissing = typeof Intl === 'undefined';

/**
 * Adds the reason to the message with which V8 rejects a Unicode property.
 * @param {string} message
 */
export function explain(message) {
  return isIntlMissing && /^SyntaxError: Invalid regular expression: .*\\p\{.*property/is.test(message)
    ? `${message}. Unicode properties are not available on V8. ${REMEDY}`
    : message;
}

/** @type {Error | null} */
let refusal = null;

/** The first refusal since the last call, if there was one. */
export function takeRefusal() {
  const taken = refusal;
  refusal = null;
  return taken;
}

/**
 * @param {string} name
 * @returns {never}
 */
function refuse(name) {
  const error = new Error(`${name} is not available on V8, which has no locale data. ${REMEDY}`);
  refusal ??= error;
  throw error;
}

/**
 * @param {object} owner
 * @param {string} name
 * @param {unknown} value
 */
function define(owner, name, value) {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

/**
 * Libraries make formatters as they load, so only using one fails.
 * @param {string} name
 */
function formatter(name) {
  function Formatter() {
    return new Proxy({}, { get: () => refuse(name) });
  }
  Formatter.supportedLocalesOf = () => refuse(name);
  return Formatter;
}

/** @param {import('./realm.js').Ask} ask */
export function guardMissingIntl(ask) {
  define(globalThis, 'Intl', {
    ...Object.fromEntries(FORMATTERS.map((name) => [name, formatter(`Intl.${name}`)])),
    getCanonicalLocales: () => refuse('Intl.getCanonicalLocales'),
    supportedValuesOf: () => refuse('Intl.supportedValuesOf'),
  });

  /** @type {[Function, string][]} */
  const refused = [
    [Number, 'toLocaleString'],
    [BigInt, 'toLocaleString'],
    [Date, 'toLocaleString'],
    [Date, 'toLocaleDateString'],
    [Date, 'toLocaleTimeString'],
    [String, 'localeCompare'],
  ];
  for (const [type, method] of refused) {
    define(type.prototype, method, () => refuse(`${type.name}.prototype.${method}`));
  }

  /** @param {string} service */
  const caseMapper = (service) =>
    /** @this {string} */
    function (/** @type {string | string[]} */ locales = []) {
      return ask(service, String([locales].flat()[0] ?? ''), String(this));
    };
  define(String.prototype, 'toLocaleLowerCase', caseMapper('lower'));
  define(String.prototype, 'toLocaleUpperCase', caseMapper('upper'));

  // V8's own tables are old, and end before the astral planes.
  for (const [method, service] of CASE_METHODS) {
    const native = String.prototype[method];
    /** @this {string} */
    const mapCase = function () {
      const text = native.call(this);
      return BEYOND_LATIN_1.test(text) ? ask(service, 'und', String(this)) : text;
    };
    define(String.prototype, method, mapCase);
  }

  /** @this {string} */
  function normalize(form = 'NFC') {
    if (!FORMS.includes(form)) throw new RangeError(`The form must be one of ${FORMS.join(', ')}.`);
    return ask('normalize', form, String(this));
  }
  define(String.prototype, 'normalize', normalize);
}
