/**
 * In development, warns of a subject for which a loop shows nothing, or not what was meant.
 *
 * @param {'items' | 'properties' | 'keys'} wanted `keys` where the block never looks one up
 * @param {string} code the subject as it is written
 * @returns {<T>(subject: T) => T}
 */
export function loopCheck(wanted, code) {
  /** @param {any} subject */
  function mistake(subject) {
    if (typeof subject === 'number') return ['a number, so the loop shows nothing', `{#range ${code} as n}`];
    if (typeof subject !== 'object' || subject === null) return null;
    if (subject instanceof Promise) return ['a promise, so the loop shows nothing', `{#await ${code} then value}`];
    if (wanted === 'items') {
      if (Symbol.iterator in subject || 'length' in subject) return null;
      return ['not iterable, so the loop shows nothing', `{#for key: value in ${code}}`];
    }
    if (Array.isArray(subject)) {
      return wanted === 'keys' ? ['an array, so the loop gives its indexes', `{#for item of ${code}}`] : null;
    }
    if (!(Symbol.iterator in subject) || 'length' in subject || Object.keys(subject).length > 0) return null;
    const names = typeof subject.get === 'function' ? '[key, value]' : 'item';
    return ['an iterable with no properties, so the loop shows nothing', `{#for ${names} of ${code}}`];
  }

  return (subject) => {
    const found = mistake(subject);
    if (found) console.warn(`[lissom] for_mistaken_subject\n\`${code}\` is ${found[0]}. Write \`${found[1]}\`.`);
    return subject;
  };
}
