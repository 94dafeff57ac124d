package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.source.Indents;
import dev.lissom.compiler.internal.source.Spaces;

/** Guesses where broken code ends, from its brackets and its indentation. */
public final class Extents {
  private final String text;
  private final int start;
  private final int limit;
  private final int indent;
  private final boolean startsLine;
  private int lineIndent;
  private int braces;
  private int brackets;

  /** Whether a line so far is indented more than the first. */
  private boolean indented;

  private Extents(String text, int start, int limit) {
    this.text = text;
    this.start = start;
    this.limit = limit;
    indent = Indents.of(text, start);
    lineIndent = indent;
    startsLine = Indents.startsLine(text, start);
  }

  /** The end of the statement or class member that starts at an offset: always after that. */
  static int ofStatement(String text, int start, int limit) {
    return Math.max(start + 1, Spaces.skipBack(text, new Extents(text, start, limit).statement()));
  }

  private int statement() {
    boolean isLoop = text.startsWith("for", start);
    // Where it ends if the open brace of code with no indentation is never closed.
    int unlessClosed = limit;
    for (int i = start; i < limit; i = next(text, i, limit)) {
      char c = text.charAt(i);
      if (c == '\n') {
        int first = Math.min(Spaces.skip(text, i), limit);
        if (first < limit && !continuesAt(first)) {
          if (braces == 0 || indented || lineIndent < indent) {
            return Math.min(i, unlessClosed);
          }
          unlessClosed = Math.min(i, unlessClosed);
        }
        i = first - 1;
      } else if (c == '}' && braces == 0) {
        if (i > start && !closesIndentedLines()) {
          return i;
        }
      } else if (c == ';' && braces == 0 && !(isLoop && brackets > 0)) {
        if (lineIndent <= indent) {
          return i + 1;
        }
      } else {
        count(c);
        unlessClosed = braces == 0 ? limit : unlessClosed;
      }
    }
    return unlessClosed;
  }

  private void count(char c) {
    braces += c == '{' ? 1 : c == '}' ? -1 : 0;
    brackets += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
  }

  private boolean continuesAt(int first) {
    lineIndent = Indents.of(text, first);
    indented |= lineIndent > indent;
    return lineIndent > indent
        || (lineIndent == indent
            && (")]}.?:".indexOf(text.charAt(first)) >= 0 || startsClause(text, first)));
  }

  /** Whether a brace ends a body whose opening brace is missing. */
  private boolean closesIndentedLines() {
    return indented && startsLine;
  }

  /** Whether a word stands here that can only go on with a statement. */
  static boolean startsClause(String text, int offset) {
    String word = text.substring(offset, JsChars.skipNameParts(text, offset, text.length()));
    return word.equals("else") || word.equals("catch") || word.equals("finally");
  }

  /** The offset after a character, or after the string or comment that it opens, if that ends. */
  public static int next(String text, int at, int limit) {
    char c = text.charAt(at);
    if (c == '"' || c == '\'' || c == '`') {
      for (int i = at + 1; i < limit && (c == '`' || text.charAt(i) != '\n'); i++) {
        if (text.charAt(i) == c) {
          return i + 1;
        }
        i += text.charAt(i) == '\\' ? 1 : 0;
      }
    } else if (text.startsWith("//", at)) {
      return Indents.lineEnd(text, at, limit);
    } else if (text.startsWith("/*", at)) {
      int close = text.indexOf("*/", at + 2);
      return close < 0 || close + 2 > limit ? limit : close + 2;
    } else if (c == '\\' && at + 1 < limit) {
      return at + 2;
    }
    return at + 1;
  }
}
