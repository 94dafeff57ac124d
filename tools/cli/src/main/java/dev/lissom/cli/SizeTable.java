package dev.lissom.cli;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.zip.GZIPOutputStream;

/** Lists what a browser will download, with the size of scripts and styles over the wire. */
final class SizeTable {
  private static final int SIZE_WIDTH = 12;

  private SizeTable() {}

  static String of(SortedMap<String, byte[]> files) throws IOException {
    List<String> paths = new ArrayList<>();
    int width = 0;
    for (String path : files.keySet()) {
      if (!path.endsWith(".map") && !path.startsWith(".")) {
        paths.add(path);
        width = Math.max(width, path.length());
      }
    }
    StringBuilder table = new StringBuilder();
    row(table, width, "File", "Size", "Gzipped");
    for (String path : paths) {
      byte[] contents = requireNonNull(files.get(path));
      boolean isCode = path.endsWith(".js") || path.endsWith(".css") || path.endsWith(".html");
      row(
          table,
          width,
          path,
          kilobytes(contents.length),
          isCode ? kilobytes(gzipped(contents)) : "");
    }
    return table.toString();
  }

  private static void row(
      StringBuilder table, int width, String path, String size, String gzipped) {
    String line = path + " ".repeat(width - path.length()) + padded(size) + padded(gzipped);
    table.append(line.stripTrailing()).append('\n');
  }

  private static String padded(String cell) {
    return " ".repeat(Math.max(1, SIZE_WIDTH - cell.length())) + cell;
  }

  private static String kilobytes(int bytes) {
    long tenths = (bytes + 50L) / 100;
    return tenths / 10 + "." + tenths % 10 + " kB";
  }

  private static int gzipped(byte[] contents) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(contents);
    }
    return packed.size();
  }
}
