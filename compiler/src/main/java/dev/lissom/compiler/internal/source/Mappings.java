package dev.lissom.compiler.internal.source;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds the {@code mappings} field of a version 3 source map with one source and no names. */
public final class Mappings {
  private static final byte[] DIGITS = Segments.BASE_64.getBytes(StandardCharsets.ISO_8859_1);

  /** A comma, the source index and three numbers of seven digits. */
  private static final int LONGEST_SEGMENT = 23;

  private final Source source;
  private byte[] bytes = new byte[1024];
  private int size;

  // Each field of a segment is written as its distance from the one before.
  private int line;
  private int column = -1;
  private int sourceLine;
  private int sourceColumn;

  public Mappings(Source source) {
    this.source = source;
  }

  /**
   * Joins a place in the output, counted from 0, to an offset in the source. Places must come in
   * order; of two at one place, the first counts.
   */
  public void add(int generatedLine, int generatedColumn, int sourceOffset) {
    int newLines = generatedLine - line;
    if (newLines == 0 && generatedColumn == column) {
      return;
    }
    int needed = size + newLines + LONGEST_SEGMENT;
    if (needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, needed * 2);
    }
    if (newLines > 0 || column < 0) {
      for (; line < generatedLine; line++) {
        bytes[size++] = ';';
      }
      column = 0;
    } else {
      bytes[size++] = ',';
    }
    int originalLine = source.line(sourceOffset);
    int originalColumn = sourceOffset - source.lineStart(originalLine);
    number(generatedColumn - column);
    bytes[size++] = 'A';
    number(originalLine - sourceLine);
    number(originalColumn - sourceColumn);
    column = generatedColumn;
    sourceLine = originalLine;
    sourceColumn = originalColumn;
  }

  /** Base 64 VLQ: the sign in the lowest bit, then five bits a digit, lowest first. */
  private void number(int value) {
    int rest = value < 0 ? (-value << 1) | 1 : value << 1;
    while (rest >= 32) {
      bytes[size++] = DIGITS[(rest & 31) | 32];
      rest >>>= 5;
    }
    bytes[size++] = DIGITS[rest];
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, StandardCharsets.ISO_8859_1);
  }
}
