/**
 * @template T
 * @param {T | null | undefined} from
 * @param {unknown} to
 * @param {any} step
 * @param {boolean} inclusive
 * @returns {(T extends string ? string : number)[]}
 */
export function count(from, to, step, inclusive) {
  if (from == null || to == null) return [];
  /** @param {string} rule */
  const invalid = (rule) => {
    const [a, b, by] = [from, to, step].map((value) => (typeof value === 'string' ? JSON.stringify(value) : String(value)));
    return new RangeError(`{#range ${a}${inclusive ? '..' : '...'}${b} step ${by}}: ${rule}`);
  };
  /** @type {any[]} */
  const bounds = [from, to];
  const isText = bounds.every((bound) => typeof bound === 'string' && [...bound].length === 1);
  const [first, last] = isText ? bounds.map((bound) => bound.codePointAt(0)) : bounds;
  if (![first, last].every(Number.isFinite)) throw invalid('the bounds must be two finite numbers or two single characters');
  if (!step || !(isText ? Number.isInteger : Number.isFinite)(step)) {
    throw invalid(`the step must be a ${isText ? 'whole' : 'finite'} number other than zero`);
  }
  // Within a billionth of a step, a value is the end: 0.1 * 3 is not quite 0.3.
  const distance = (last - first) / step;
  const end = Math.abs(distance - Math.round(distance)) <= 1e-9 ? Math.round(distance) : undefined;
  const length = end === undefined ? Math.floor(distance) + 1 : end + Number(inclusive);
  if (length > 1e6) throw invalid('a range may have at most 1,000,000 values');
  const values = [];
  for (let n = 0; n < length; n++) {
    const value = n === end ? last : first + n * step;
    values.push(isText ? String.fromCodePoint(value) : value);
  }
  return values;
}
