/**
 * The values of a range block, each made when it is asked for.
 *
 * @param {any} from
 * @param {any} to
 * @param {any} step
 * @param {boolean} inclusive
 * @returns {(Iterable<number | string> & { length: number, at(n: number): number | string }) | null}
 */
export function range(from, to, step, inclusive) {
  if (from == null || to == null) return null;

  /** @param {unknown} value */
  const show = (value) => (typeof value === 'string' ? JSON.stringify(value) : String(value));
  /** @param {string} rule */
  const error = (rule) =>
    new RangeError(
      `{#range ${show(from)}${inclusive ? '..' : '...'}${show(to)} step ${show(step)}}: ${rule}`,
    );

  const characters = [from, to].every((bound) => typeof bound === 'string' && [...bound].length === 1);
  const first = characters ? from.codePointAt(0) : from;
  const last = characters ? to.codePointAt(0) : to;
  if (!Number.isFinite(first) || !Number.isFinite(last)) {
    throw error('the bounds must be two finite numbers or two single characters');
  }
  if (step === 0 || !(characters ? Number.isInteger(step) : Number.isFinite(step))) {
    throw error(`the step must be a ${characters ? 'whole' : 'finite'} number other than zero`);
  }

  const steps = (last - first) / step;
  const nearest = Math.round(steps);
  const meetsEnd = Math.abs(steps - nearest) <= 1e-9;
  const length = Math.max(0, meetsEnd ? nearest + Number(inclusive) : Math.floor(steps) + 1);
  if (length > 1e6) throw error('a range may have at most 1,000,000 values');

  /** @param {number} n */
  const at = (n) => {
    const value = meetsEnd && n === nearest ? last : first + n * step;
    return characters ? String.fromCodePoint(value) : value;
  };
  return {
    length,
    at,
    *[Symbol.iterator]() {
      for (let n = 0; n < length; n++) yield at(n);
    },
  };
}
