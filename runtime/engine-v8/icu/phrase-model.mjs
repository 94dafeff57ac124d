// V8's ICU splits no Chinese or Japanese into words unless it finds a model for breaking lines at
// phrases. ICU4J has none and JavaScript never uses it, so this makes an empty one.

import { header } from './header.mjs';

const FEATURES = ['BW1', 'BW2', 'BW3', 'TW1', 'TW2', 'TW3', 'TW4', 'UW1', 'UW2', 'UW3', 'UW4', 'UW5', 'UW6'];
const TABLE32 = 4 << 28;
const EMPTY_ARRAY = 8 << 28;
const EMPTY_INTEGERS = 14 << 28;
const NO_FALLBACK = 1;
const KEYS_AT = 32;

function words(numbers) {
  const bytes = Buffer.alloc(4 * numbers.length);
  numbers.forEach((number, i) => bytes.writeInt32LE(number, 4 * i));
  return bytes;
}

export function emptyPhraseModel() {
  const names = FEATURES.flatMap((feature) => [`${feature}Keys\0`, `${feature}Values\0`]);
  const text = names.join('');
  const keys = Buffer.concat([Buffer.from(text)], 4 * Math.ceil(text.length / 4));
  const table = words([
    names.length,
    ...names.map((name) => KEYS_AT + text.indexOf(name)),
    ...FEATURES.flatMap(() => [EMPTY_ARRAY, EMPTY_INTEGERS]),
  ]);
  const keysEnd = (KEYS_AT + keys.length) / 4;
  const end = keysEnd + table.length / 4;
  const indexes = words([TABLE32 | keysEnd, 7, keysEnd, end, end, names.length, NO_FALLBACK, keysEnd]);
  return Buffer.concat([header('ResB', 2), indexes, keys, table]);
}
