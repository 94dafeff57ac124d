package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.source.Mappings;
import dev.lissom.compiler.internal.source.Printed;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Spaces;

/** Writes a style by going through its text once, and copying, dropping or adding as told. */
final class CssOutput {
  final String text;
  final boolean minified;

  private final StringBuilder code = new StringBuilder();
  private final Mappings mappings;

  /** The offset in the source up to which everything is copied or dropped. */
  private int position;

  // The end of the code, counted only as far as the last mapping.
  private int counted;
  private int line;
  private int lineStart;

  CssOutput(Source source, int start, boolean minified) {
    text = source.text;
    mappings = new Mappings(source);
    position = start;
    this.minified = minified;
  }

  /** Copies up to an offset, with a mapping at the start of the stretch and of each line in it. */
  void copyTo(int end) {
    while (position < end) {
      int stop = position;
      while (stop < end && text.charAt(stop) != '\n') {
        stop++;
      }
      if (stop > position) {
        map();
      }
      stop = Math.min(stop + 1, end);
      code.append(text, position, stop);
      position = stop;
    }
  }

  /** Copies up to an offset, less the white space just before it. */
  void trimTo(int end) {
    int kept = end;
    while (kept > position && Spaces.isSpace(text.charAt(kept - 1))) {
      kept--;
    }
    copyTo(kept);
    dropTo(end);
  }

  /** Copies up to an offset; the white space just before it is left out when minifying. */
  void advanceTo(int end) {
    if (minified) {
      trimTo(end);
    } else {
      copyTo(end);
    }
  }

  void dropTo(int end) {
    position = Math.max(position, end);
  }

  /** Takes out all up to an offset. Unless minified, it stays to be read in a comment. */
  void commentOutTo(int end, String opening) {
    if (!minified) {
      code.append(opening);
      map();
      code.append(text.substring(position, end).replace("*/", "*\\/")).append("*/");
    }
    dropTo(end);
  }

  void add(String addition) {
    code.append(addition);
  }

  /** The first offset from here that is neither white space nor in a comment. */
  int afterTrivia(int start) {
    int end = start;
    while (Spaces.isSpace(text.charAt(end)) || text.startsWith("/*", end)) {
      end = text.charAt(end) == '/' ? text.indexOf("*/", end + 2) + 2 : end + 1;
    }
    return end;
  }

  private void map() {
    for (; counted < code.length(); counted++) {
      if (code.charAt(counted) == '\n') {
        line++;
        lineStart = counted + 1;
      }
    }
    mappings.add(line, counted - lineStart, position);
  }

  Printed finish() {
    return new Printed(code.toString(), mappings.toString());
  }
}
