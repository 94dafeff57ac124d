const SIZE = 32;

/** What each file of ICU's data starts with. */
export function header(format, version) {
  const bytes = Buffer.alloc(SIZE);
  // Its size, the magic number, the size of the description, little-endian, ASCII, 16-bit text.
  bytes.set([SIZE, 0, 0xda, 0x27, 20, 0, 0, 0, 0, 0, 2, 0]);
  bytes.write(format, 12, 'latin1');
  bytes[16] = version;
  return bytes;
}
