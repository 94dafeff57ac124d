// Hashes and random numbers, from the JDK.

const ALGORITHMS = ['SHA-1', 'SHA-256', 'SHA-384', 'SHA-512'];
const MOST_RANDOM_BYTES = 65536;
const CHUNK = 4096;

/** @param {ArrayBuffer | ArrayBufferView} data */
function bytesOf(data) {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  throw new TypeError('The data must be an ArrayBuffer or a view of one.');
}

/** @param {Uint8Array} bytes */
function pack(bytes) {
  let text = '';
  for (let i = 0; i < bytes.length; i += CHUNK) {
    text += String.fromCharCode(...bytes.subarray(i, i + CHUNK));
  }
  return text;
}

/** @param {string} text */
function unpack(text) {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** @param {import('../realm.js').Ask} ask */
export default function (ask) {
  /** @param {number} length */
  const random = (length) => unpack(ask('random', '', String(length)));

  const crypto = {
    /** @param {ArrayBufferView} array */
    getRandomValues(array) {
      const bytes = bytesOf(array);
      if (bytes.length > MOST_RANDOM_BYTES) {
        throw new DOMException(`Ask for at most ${MOST_RANDOM_BYTES} bytes.`, 'QuotaExceededError');
      }
      bytes.set(random(bytes.length));
      return array;
    },

    randomUUID() {
      const bytes = random(16);
      bytes[6] = (bytes[6] & 0x0f) | 0x40;
      bytes[8] = (bytes[8] & 0x3f) | 0x80;
      const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
      return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
    },

    subtle: {
      /**
       * @param {string | { name: string }} algorithm
       * @param {ArrayBuffer | ArrayBufferView} data
       */
      async digest(algorithm, data) {
        const name = (typeof algorithm === 'string' ? algorithm : algorithm.name).toUpperCase();
        if (!ALGORITHMS.includes(name)) {
          throw new DOMException(`Use one of ${ALGORITHMS.join(', ')}.`, 'NotSupportedError');
        }
        return unpack(ask('digest', name, pack(bytesOf(data)))).buffer;
      },
    },
  };
  return { crypto };
}
