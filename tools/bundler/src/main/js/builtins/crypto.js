// Node's hashes, which Java computes, and its random values.

import { java } from 'lissom:host';

/** @type {(data: unknown, encoding?: string) => any} */
const bytes = (data, encoding) => /** @type {any} */ (globalThis).Buffer.from(data, encoding);

/** @param {string} algorithm */
function createHash(algorithm) {
  /** @type {string[]} */
  const parts = [];
  return {
    /** @type {(data: unknown, encoding?: string) => object} */
    update(data, encoding) {
      const isText = typeof data === 'string' && /^(utf-?8)?$/i.test(encoding ?? '');
      parts.push(isText ? `t${data}` : `b${bytes(data, encoding).toString('latin1')}`);
      return this;
    },
    /** @param {string} [encoding] */
    digest(encoding) {
      const hex = java.hash(algorithm, ...parts);
      if (encoding === 'hex') return hex;
      const digest = bytes(hex, 'hex');
      if (encoding !== 'base64url') return encoding ? digest.toString(encoding) : digest;
      return digest.toString('base64').replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
    },
  };
}

export default {
  createHash,
  /** @type {(algorithm: string, data: unknown, encoding?: string) => unknown} */
  hash: (algorithm, data, encoding = 'hex') => /** @type {any} */ (createHash(algorithm).update(data)).digest(encoding),
  randomBytes: (/** @type {number} */ size) => bytes(crypto.getRandomValues(new Uint8Array(size))),
  randomFillSync: (/** @type {Uint8Array<ArrayBuffer>} */ array) => crypto.getRandomValues(array),
  getRandomValues: (/** @type {Uint8Array<ArrayBuffer>} */ array) => crypto.getRandomValues(array),
  randomUUID: () => crypto.randomUUID(),
  get webcrypto() {
    return crypto;
  },
};
