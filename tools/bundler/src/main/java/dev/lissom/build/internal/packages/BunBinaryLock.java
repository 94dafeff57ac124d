package dev.lissom.build.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code bun.lockb} in format 2, which Bun wrote until it turned to text. It has a table of
 * packages, stored column by column, and then six lists, into which the table points.
 */
final class BunBinaryLock {
  private static final String HEADER = "#!/usr/bin/env bun\nbun-lockfile-format-v0\n";
  private static final int FORMAT = 2;

  /** The format's number, a hash and the file's size follow the header. */
  private static final int TABLE = HEADER.length() + 4 + 32 + 8;

  /** A column of the table, by the bytes of a row that come before it and its own. */
  private record Column(int before, int width) {}

  private static final Column NAME = new Column(0, 8);
  private static final Column ORIGIN = new Column(16, 64);
  private static final Column DEPENDENCIES = new Column(80, 8);
  private static final Column FACTS = new Column(96, 88);

  private static final int DEPENDENCY_BYTES = 26;
  private static final int ROOT = 1;
  private static final int REGISTRY = 2;
  private static final int MEMBER = 72;

  /** A folder, a tarball on this machine, and a link. */
  private static final List<Integer> LOCAL = List.of(4, 8, 64);

  private static final Map<Integer, String> HASHES =
      Map.of(1, "sha1", 2, "sha256", 3, "sha384", 4, "sha512");

  /** Takes the index of a package. */
  private record Need(int of, String name, String range, int resolved) {}

  private final ByteBuffer bytes;
  private final int count;
  private final int table;
  private final int strings;
  private final List<@Nullable Pin> pins = new ArrayList<>();
  private final List<@Nullable String> members = new ArrayList<>();
  private final List<Need> needs = new ArrayList<>();

  private BunBinaryLock(byte[] contents) {
    bytes = ByteBuffer.wrap(contents).order(ByteOrder.LITTLE_ENDIAN);
    require(text(0, HEADER.length()).equals(HEADER) && bytes.getInt(HEADER.length()) == FORMAT);
    count = bytes.getInt(TABLE);
    table = bytes.getInt(TABLE + 24);
    require(count > 0 && count < contents.length / 100);
    // Each list comes after where it starts and ends.
    int[] lists = new int[6];
    for (int i = 0, at = bytes.getInt(TABLE + 32); i < lists.length; i++) {
      lists[i] = bytes.getInt(at);
      at = bytes.getInt(at + 8);
    }
    strings = lists[5];
    for (int row = 0; row < count; row++) {
      readPackage(row);
      int first = bytes.getInt(cell(DEPENDENCIES, row));
      int end = first + bytes.getInt(cell(DEPENDENCIES, row) + 4);
      for (int i = first; i < end; i++) {
        int at = lists[3] + i * DEPENDENCY_BYTES;
        needs.add(new Need(row, string(at), string(at + 18), bytes.getInt(lists[2] + i * 4)));
      }
      require(needs.size() < contents.length);
    }
  }

  /** Null if it is damaged or of another format, or has a package from Git or from an address. */
  static @Nullable BunBinaryLock read(Path file) throws PackageException {
    try {
      return new BunBinaryLock(Texts.bytes(file));
    } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
      return null;
    }
  }

  void addTo(Lockfile lock) {
    for (Need need : needs) {
      // A peer or an optional package may have none.
      Pin pin = need.resolved >= 0 && need.resolved < count ? pins.get(need.resolved) : null;
      Pin parent = pins.get(need.of);
      String member = members.get(need.of);
      if (member != null) {
        lock.list(member, need.name, need.range, pin);
      } else if (parent != null && pin != null) {
        lock.add(pin);
        lock.add(parent).put(need.name, pin);
      }
    }
  }

  private void readPackage(int row) {
    int origin = cell(ORIGIN, row);
    int kind = bytes.get(origin);
    require(kind == ROOT || kind == REGISTRY || kind == MEMBER || LOCAL.contains(kind));
    members.add(kind == ROOT ? "" : kind == MEMBER ? string(origin + 8) : null);
    String name = string(cell(NAME, row));
    if (kind == REGISTRY) {
      pins.add(new Pin(name, version(origin + 16), "", integrity(cell(FACTS, row) + 20)));
    } else {
      pins.add(LOCAL.contains(kind) ? new Pin(name, "", "file:" + string(origin + 8), "") : null);
    }
  }

  private String version(int at) {
    String prerelease = string(at + 16);
    return Integer.toUnsignedString(bytes.getInt(at))
        + "."
        + Integer.toUnsignedString(bytes.getInt(at + 4))
        + "."
        + Integer.toUnsignedString(bytes.getInt(at + 8))
        + (prerelease.isEmpty() ? "" : "-" + prerelease);
  }

  private String integrity(int at) {
    String algorithm = HASHES.get((int) bytes.get(at));
    if (algorithm == null) {
      return "";
    }
    int bits = algorithm.equals("sha1") ? 160 : Integer.parseInt(algorithm.substring(3));
    byte[] hash = new byte[bits / 8];
    bytes.get(at + 1, hash);
    return algorithm + "-" + Base64.getEncoder().encodeToString(hash);
  }

  private int cell(Column column, int row) {
    return table + column.before * count + column.width * row;
  }

  /** Eight bytes hold a short one, and otherwise its place and length, with the top bit set. */
  private String string(int at) {
    int length = bytes.getInt(at + 4);
    return length < 0
        ? text(strings + bytes.getInt(at), length & Integer.MAX_VALUE)
        : text(at, 8).replace("\0", "");
  }

  private String text(int at, int length) {
    return new String(bytes.array(), at, length, UTF_8);
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException();
    }
  }
}
