package dev.lissom.compiler.internal.js.print;

import dev.lissom.compiler.internal.source.Mappings;
import dev.lissom.compiler.internal.source.Printed;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Span;

/** The text being written, with its indentation and its source map. */
final class Output {
  /** Deeper code is not indented further, so that the output stays linear in the input. */
  private static final int MAX_INDENT = 60;

  private final Mappings mappings;
  private final StringBuilder text;
  private int line;
  private int lineStart;
  private int depth;

  Output(Source source) {
    mappings = new Mappings(source);
    text = new StringBuilder(source.length() + 1024);
  }

  int size() {
    return text.length();
  }

  int line() {
    return line;
  }

  /** Writes a character that is no line feed. */
  void write(char c) {
    text.append(c);
  }

  /** Writes text that has no line feed. */
  void write(String word) {
    text.append(word);
  }

  void write(String words, int from, int to) {
    text.append(words.substring(from, to));
  }

  /** Writes the first token of a node. */
  void write(String token, Span origin) {
    map(origin.start);
    write(token);
  }

  /** Writes text as it is, line feeds included. */
  void writeLines(String lines) {
    int from = 0;
    for (int to = lines.indexOf('\n'); to >= 0; to = lines.indexOf('\n', from)) {
      write(lines, from, to);
      lineFeed();
      from = to + 1;
    }
    write(lines, from, lines.length());
  }

  /** Joins what is written next to an offset in the source. */
  void map(int offset) {
    if (offset != Span.NOWHERE) {
      mappings.add(line, text.length() - lineStart, offset);
    }
  }

  /** Ends the line, and does not indent the next. */
  void lineFeed() {
    write('\n');
    line++;
    lineStart = text.length();
  }

  void newLine() {
    lineFeed();
    for (int i = Math.min(depth, MAX_INDENT); i > 0; i--) {
      write('\t');
    }
  }

  void indent() {
    depth++;
  }

  void dedent() {
    depth--;
  }

  Printed finish() {
    return new Printed(text.toString(), mappings.toString());
  }
}
