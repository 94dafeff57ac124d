// These methods make a list as long as their subject in one step. Where that is too long for it,
// V8 ends the process instead of throwing, or cannot be stopped for minutes.

// Sloppy guards would get their string in a box, and the global object for null.
'use strict';

{
  /**
   * @param {any} owner
   * @param {string[]} names
   * @param {number} longest
   * @param {(self: any, first: any) => number | undefined} lengthOf
   */
  const guard = (owner, names, longest = 2 ** 25, lengthOf = (self) => self?.length) => {
    for (const name of names) {
      const native = owner[name];
      const { [name]: guarded } = {
        /** @param {unknown[]} args */
        [name](...args) {
          const length = lengthOf(this, args[0]) ?? 0;
          if (length > longest) {
            throw new RangeError(`A length of ${length} is too much for ${name}, which takes ${longest}.`);
          }
          return Reflect.apply(native, this, args);
        },
      };
      owner[name] = Object.defineProperty(guarded, 'length', { value: native.length });
    }
  };

  guard(String.prototype, ['match', 'replace', 'replaceAll', 'split']);
  guard(Array.prototype, ['fill', 'flat', 'toReversed', 'toSorted', 'toSpliced', 'with']);
  guard(JSON, ['parse'], 2 ** 27, (_, text) => text?.length);
}
