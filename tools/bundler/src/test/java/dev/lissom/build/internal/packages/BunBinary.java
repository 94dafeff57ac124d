package dev.lissom.build.internal.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Writes a small {@code bun.lockb}, as far as it holds pins. Its first package is the app. */
final class BunBinary {
  /** Takes the index of the package that it is locked to. */
  record Need(String name, String range, int locked) {}

  private record Row(String name, String version, String integrity, List<Need> needs) {}

  private static final int TABLE = 128;
  private static final int LIST_BYTES = 512;

  private final List<Row> rows = new ArrayList<>();
  private final ByteBuffer out = ByteBuffer.allocate(8192).order(ByteOrder.LITTLE_ENDIAN);
  private final StringBuilder strings = new StringBuilder();

  BunBinary add(String name, String version, String integrity, Need... needs) {
    rows.add(new Row(name, version, integrity, List.of(needs)));
    return this;
  }

  byte[] bytes() {
    int count = rows.size();
    int lists = TABLE + count * 253;
    out.put("#!/usr/bin/env bun\nbun-lockfile-format-v0\n".getBytes(UTF_8)).putInt(2);
    out.position(86).putLong(count).putLong(8).putLong(8).putLong(TABLE).putLong(lists);
    int[] starts = new int[6];
    for (int i = 0; i < starts.length; i++) {
      int at = lists + i * LIST_BYTES;
      starts[i] = at + 16;
      out.putLong(at, starts[i]).putLong(at + 8, at + LIST_BYTES);
    }
    int need = 0;
    for (int i = 0; i < count; i++) {
      Row row = rows.get(i);
      string(TABLE + 8 * i, row.name);
      int origin = TABLE + 16 * count + 64 * i;
      out.put(origin, (byte) (i == 0 ? 1 : 2)).position(origin + 16);
      for (String part : row.version.split("\\.", -1)) {
        out.putInt(Integer.parseInt(part));
      }
      out.position(TABLE + 80 * count + 8 * i).putInt(need).putInt(row.needs.size());
      if (!row.integrity.isEmpty()) {
        byte[] hash = Base64.getDecoder().decode(row.integrity.substring("sha512-".length()));
        out.position(TABLE + 96 * count + 88 * i + 20).put((byte) 4).put(hash);
      }
      for (Need each : row.needs) {
        out.putInt(starts[2] + 4 * need, each.locked);
        string(starts[3] + 26 * need, each.name);
        string(starts[3] + 26 * need++ + 18, each.range);
      }
    }
    return out.put(starts[5], strings.toString().getBytes(UTF_8)).array();
  }

  private void string(int at, String text) {
    if (text.length() <= 8) {
      out.put(at, text.getBytes(UTF_8));
    } else {
      out.putInt(at, strings.length()).putInt(at + 4, text.length() | Integer.MIN_VALUE);
      strings.append(text);
    }
  }
}
