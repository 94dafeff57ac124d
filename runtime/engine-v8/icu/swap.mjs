// ICU4J's data is big-endian, and V8 reads it only in the processor's order. Each format says
// here which of its stretches hold numbers, and how wide those are.

/** Reads the original and writes a copy, so a part that two others share may be swapped twice. */
class Part {
  constructor(from, to, start = 0) {
    this.from = from.subarray(start);
    this.to = to.subarray(start);
  }

  at(start) {
    return new Part(this.from, this.to, start);
  }

  u16(at) {
    return this.from.readUInt16BE(at);
  }

  u32(at) {
    return this.from.readUInt32BE(at);
  }

  /** Swaps the numbers of so many bits between two offsets. */
  swap(bits, start, end) {
    if (bits === 8 || end <= start) return;
    this.from.copy(this.to, start, start, end);
    this.to.subarray(start, end)[`swap${bits}`]();
  }

  /** Swaps and gives the table of numbers that most formats start with. */
  indexes(count) {
    this.swap(32, 0, 4 * count);
    return Array.from({ length: count }, (_, i) => this.u32(4 * i));
  }
}

function trie(part) {
  const options = part.u16(4);
  const isSecondKind = part.from.toString('latin1', 0, 4) === 'Tri2';
  const bits = [16, 32, 8][options & 7];
  const length = isSecondKind ? part.u16(8) << 2 : part.u16(8) | ((options & 0xf000) << 4);
  const values = 16 + 2 * part.u16(6);
  part.swap(32, 0, 4);
  part.swap(16, 4, values);
  part.swap(bits, values, values + (length * bits) / 8);
}

function resource(part, word) {
  const at = (word & 0x0fffffff) * 4;
  const type = word >>> 28;
  // These lie in the word itself or among the 16-bit units, and offset 0 means empty.
  if ([5, 6, 7, 9].includes(type) || at === 0) return;
  const children = (start, count) => {
    part.swap(32, start, start + 4 * count);
    for (let i = 0; i < count; i++) resource(part, part.u32(start + 4 * i));
  };
  if (type === 2) {
    // A table with 16-bit keys.
    const count = part.u16(at);
    part.swap(16, at, at + 2 + 2 * count);
    return children(at + 4 * ((count + 2) >> 1), count);
  }
  const count = part.u32(at);
  const body = at + 4;
  part.swap(32, at, body);
  switch (type) {
    case 0: // A string.
    case 3: // An alias.
      return part.swap(16, body, body + 2 * count);
    case 1: // Bytes, which may be a collation.
      if (formatOf(part.at(body)) === 'UCol') file(part.at(body));
      return;
    case 4: // A table with 32-bit keys.
      part.swap(32, body, body + 4 * count);
      return children(body + 4 * count, count);
    case 8: // An array.
      return children(body, count);
    case 14: // Integers.
      return part.swap(32, body, body + 4 * count);
    default:
      throw new Error(`ICU has a new type of resource: ${type}`);
  }
}

/** The width of each section of a collation, by the index that holds its offset. */
const COLLATION_BITS = { 5: 32, 9: 64, 11: 32, 12: 32, 13: 16, 14: 16, 15: 16, 16: 16 };

/** Each format, with the versions of it that are known here. */
const FORMATS = {
  ResB: {
    versions: [2, 3],
    swap(part) {
      const [root, , keysEnd, , , , , unitsEnd = 0] = part.indexes(1 + (part.u32(4) & 0xff));
      part.swap(16, 4 * keysEnd, 4 * unitsEnd);
      resource(part, root);
    },
  },
  UCol: {
    versions: [5],
    swap(part) {
      const offsets = part.indexes(part.u32(0));
      if (offsets[8] > offsets[7]) trie(part.at(offsets[7]));
      for (const [index, bits] of Object.entries(COLLATION_BITS)) {
        part.swap(bits, offsets[index], offsets[Number(index) + 1] ?? 0);
      }
    },
  },
  Nrm2: {
    versions: [5],
    swap(part) {
      const [trieAt, mappings, mappingsEnd] = part.indexes(part.u32(0) / 4);
      trie(part.at(trieAt));
      part.swap(16, mappings, mappingsEnd);
    },
  },
  Emoj: {
    versions: [1],
    swap(part) {
      const offsets = part.indexes(part.u32(0) / 4);
      trie(part.at(offsets[0]));
      part.swap(16, offsets[4], offsets[10]);
    },
  },
  'Brk ': {
    versions: [6],
    swap(part) {
      const [, , , , forward, forwardSize, reverse, reverseSize, trieAt, , , , statuses, statusesSize] =
        part.indexes(20);
      // The second field is four bytes, not a number.
      part.from.copy(part.to, 4, 4, 8);
      for (const [at, size] of [[forward, forwardSize], [reverse, reverseSize]]) {
        if (size === 0) continue;
        const [, , , , flags] = part.at(at).indexes(5);
        part.swap(flags & 4 ? 8 : 16, at + 20, at + size);
      }
      trie(part.at(trieAt));
      part.swap(32, statuses, statuses + statusesSize);
    },
  },
  Dict: {
    versions: [1],
    swap(part) {
      const [start, end, , , kind] = part.indexes(8);
      part.swap((kind & 7) === 1 ? 16 : 8, start, end);
    },
  },
};

function formatOf(part) {
  return part.from[2] === 0xda && part.from[3] === 0x27 ? part.from.toString('latin1', 12, 16) : '';
}

function file(part) {
  const name = formatOf(part);
  const version = part.from[16];
  if (!FORMATS[name]?.versions.includes(version)) {
    throw new Error(`ICU has a new format: '${name}', version ${version}`);
  }
  part.swap(16, 0, 2);
  part.swap(16, 4, 8);
  const isBigEndianAt = 8;
  part.to[isBigEndianAt] = 0;
  FORMATS[name].swap(part.at(part.u16(0)));
}

export function toLittleEndian(bytes) {
  const copy = Buffer.from(bytes);
  file(new Part(bytes, copy));
  return copy;
}
