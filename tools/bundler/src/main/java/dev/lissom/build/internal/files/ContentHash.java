package dev.lissom.build.internal.files;

/**
 * The hash in a file's name: 64-bit FNV-1a, mixed and cut to 50 bits. It guards against stale
 * caches, not forgers, and a digest of the JDK's takes longer to load than a small app to hash.
 */
public final class ContentHash {
  public static final int LENGTH = 10;

  private long state = 0xcbf29ce484222325L;

  public ContentHash add(byte[] bytes) {
    long hash = state;
    for (byte b : bytes) {
      hash = (hash ^ (b & 0xff)) * 0x100000001b3L;
    }
    state = hash;
    return this;
  }

  @Override
  public String toString() {
    long mixed = (state ^ (state >>> 32)) * 0x9e3779b97f4a7c15L;
    return Long.toString((mixed >>> 14) | (1L << 50), 32).substring(1);
  }
}
