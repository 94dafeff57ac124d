package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.diagnostic.CssCode;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.source.Span;
import java.util.HexFormat;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A place in a style's text, and the pieces that both rules and selectors are made of. */
final class CssScanner {
  private static final int LONGEST_HEX_ESCAPE = 6;

  final String text;
  private final char[] chars;
  int position;

  /** By their starts, since text may be read twice; absent unless a tool wants them. */
  @Nullable TreeMap<Integer, Span> comments;

  CssScanner(Source source, int start) {
    text = source.text;
    chars = source.chars;
    position = start;
  }

  boolean atEnd() {
    return position >= text.length();
  }

  char peek() {
    return chars[position];
  }

  /** The character at an offset no further than the end, where it is NUL. */
  char charAt(int offset) {
    return chars[offset];
  }

  boolean sees(String token) {
    return text.startsWith(token, position);
  }

  boolean eat(char c) {
    if (chars[position] != c) {
      return false;
    }
    position++;
    return true;
  }

  boolean eat(String token) {
    if (!sees(token)) {
      return false;
    }
    position += token.length();
    return true;
  }

  void expect(char c) {
    if (!eat(c)) {
      throw SyntaxCode.EXPECTED_TOKEN.at(position, position, String.valueOf(c));
    }
  }

  int afterSpace(int offset) {
    int end = offset;
    while (Spaces.isSpace(chars[end])) {
      end++;
    }
    return end;
  }

  void skipSpace() {
    position = afterSpace(position);
  }

  void skipSpaceAndComments() {
    skipSpace();
    while (atComment()) {
      skipComment();
      skipSpace();
    }
  }

  private boolean atComment() {
    return chars[position] == '/' && chars[position + 1] == '*';
  }

  private void skipComment() {
    int close = text.indexOf("*/", position + 2);
    if (close < 0) {
      int end = endOfContent();
      throw SyntaxCode.EXPECTED_TOKEN.at(end, end, "*/");
    }
    if (comments != null) {
      comments.put(position, new Span(position, close + 2));
    }
    position = close + 2;
  }

  Fault unexpectedEnd() {
    int end = endOfContent();
    return SyntaxCode.UNEXPECTED_EOF.at(end, end);
  }

  private int endOfContent() {
    return Spaces.skipBack(text, text.length());
  }

  String identifier() {
    int start = position;
    if (!CssText.isDigit(chars[chars[start] == '-' ? start + 1 : start])) {
      while (CssText.isNamePart(chars[position])) {
        position++;
      }
      if (chars[position] == '\\') {
        return escapedIdentifier(new StringBuilder().append(text, start, position));
      }
    }
    if (position == start) {
      throw CssCode.CSS_EXPECTED_IDENTIFIER.at(start, start);
    }
    return text.substring(start, position);
  }

  private String escapedIdentifier(StringBuilder name) {
    while (true) {
      if (eat('\\')) {
        escape(name);
      } else if (CssText.isNamePart(chars[position])) {
        name.append(chars[position++]);
      } else {
        return name.toString();
      }
    }
  }

  private void escape(StringBuilder name) {
    if (atEnd()) {
      throw unexpectedEnd();
    }
    int start = position;
    int codePoint = 0;
    while (position - start < LONGEST_HEX_ESCAPE && HexFormat.isHexDigit(chars[position])) {
      codePoint = codePoint * 16 + HexFormat.fromHexDigit(chars[position++]);
    }
    if (position == start) {
      name.append('\\').append(chars[position++]);
      return;
    }
    if (!eat("\r\n") && Spaces.isSpace(chars[position])) {
      position++;
    }
    if (codePoint == '\\') {
      name.append('\\');
    }
    name.appendCodePoint(Character.isValidCodePoint(codePoint) ? codePoint : 0xFFFD);
  }

  /**
   * Moves to the semicolon or brace that ends a value or a prelude.
   *
   * @param content receives the text passed, without its comments
   * @return whether there was anything but space and comments
   */
  boolean skipValue(@Nullable StringBuilder content) {
    int valueStart = position;
    boolean found = false;
    boolean inUrl = false;
    char quote = 0;
    while (!atEnd()) {
      int start = position;
      char c = chars[position];
      if (c == '\\') {
        position = Math.min(position + 1, text.length() - 1);
      } else if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (inUrl) {
        inUrl = c != ')';
      } else if (c == '(') {
        inUrl = position - 3 >= valueStart && text.startsWith("url", position - 3);
      } else if (c == ';' || c == '{' || c == '}') {
        return found;
      } else if (atComment()) {
        skipComment();
        continue;
      }
      position++;
      found = found || !Spaces.isSpace(c);
      if (content != null) {
        content.append(chars, start, position - start);
      }
    }
    throw unexpectedEnd();
  }
}
