import { fault } from 'lissom:host';
import { isDeepStrictEqual } from 'node:util';

/** @type {(value: unknown, message?: unknown) => void} */
function assert(value, message = 'An assertion failed') {
  if (!value) throw message instanceof Error ? message : fault('ERR_ASSERTION', String(message));
}

/** @type {(test: (one: unknown, other: unknown) => boolean) => (one: unknown, other: unknown, message?: unknown) => void} */
const comparing = (test) => (one, other, message) => assert(test(one, other), message);

export default Object.assign(assert, {
  ok: assert,
  strict: assert,
  fail: (/** @type {unknown} */ message) => assert(false, message),
  equal: comparing((one, other) => String(one) === String(other)),
  strictEqual: comparing(Object.is),
  notStrictEqual: comparing((one, other) => !Object.is(one, other)),
  deepEqual: comparing(isDeepStrictEqual),
  deepStrictEqual: comparing(isDeepStrictEqual),
});
