package dev.lissom.cli;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The comment that ends each output, by which it is told from a source with such a name. */
final class OutputMark {
  private static final String MARK = "\n/* Compiled by Lissom. */\n";

  /** Room for the mark and for the address of a map, with every byte of its name escaped. */
  private static final int TAIL = 1024;

  private OutputMark() {}

  static String append(String code) {
    return code + MARK;
  }

  static boolean isOn(Path file) {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] tail = new byte[(int) Math.min(TAIL, in.length())];
      in.seek(in.length() - tail.length);
      in.readFully(tail);
      return new String(tail, StandardCharsets.ISO_8859_1).replace("\r", "").contains(MARK);
    } catch (IOException e) {
      return false;
    }
  }
}
