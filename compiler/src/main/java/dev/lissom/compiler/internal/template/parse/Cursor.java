package dev.lissom.compiler.internal.template.parse;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.diagnostic.Code;
import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.js.parse.JsChars;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Identifiers;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Spaces;
import org.jspecify.annotations.Nullable;

/** A position in the source, and the small steps that move it. */
final class Cursor {
  final String text;
  final char[] chars;

  /** Where the component ends. The white space at the end of a file is not part of it. */
  int end;

  int position;

  /** Whether a broken tag, which then ends at {@link #end}, is being read again. */
  boolean mends;

  /** Present where the parse goes on after an error. */
  @Nullable Mender mender;

  Cursor(Source source) {
    text = source.text;
    chars = source.chars;
    end = Spaces.skipBack(text, text.length());
  }

  boolean atEnd() {
    return position >= end;
  }

  char peek() {
    return chars[position];
  }

  boolean at(char c) {
    return chars[position] == c;
  }

  boolean at(String token) {
    return text.startsWith(token, position);
  }

  boolean eat(char c) {
    boolean found = at(c);
    if (found) {
      position++;
    }
    return found;
  }

  boolean eat(String token) {
    boolean found = at(token);
    if (found) {
      position += token.length();
    }
    return found;
  }

  /** Moves past a keyword and the white space that must follow it. */
  boolean eatKeyword(String keyword) {
    boolean found = eat(keyword);
    if (found) {
      requireSpace();
    }
    return found;
  }

  /** Whether a word comes next that is not just the start of a longer one. */
  boolean atWord(String word) {
    return at(word) && !Characters.isWordPart(chars[position + word.length()]);
  }

  boolean eatWord(String word) {
    return atWord(word) && eat(word);
  }

  void expect(char c) {
    if (!eat(c)) {
      reject(missing(String.valueOf(c)));
      if (c == '}') {
        requireNonNull(mender).skip(position, end);
      }
    }
  }

  void expect(String token) {
    if (!eat(token)) {
      throw missing(token);
    }
  }

  /** Throws unless mending. */
  void reject(Fault fault) {
    if (!mends) {
      throw fault;
    }
  }

  /** Throws unless the parse goes on after an error, which this one lets it do at once. */
  void report(Fault fault) {
    mender(fault).report(fault);
  }

  /** Who takes a fault; it is thrown on if nobody does. */
  Mender mender(Fault fault) {
    if (mender == null) {
      throw fault;
    }
    return mender;
  }

  /** Ends a tag in braces. */
  void closeBrace() {
    skipSpace();
    expect('}');
  }

  void skipSpace() {
    position = afterSpace(position);
  }

  int afterSpace(int from) {
    int i = from;
    while (i < end && Spaces.isSpace(chars[i])) {
      i++;
    }
    return i;
  }

  void requireSpace() {
    int start = position;
    skipSpace();
    if (position == start) {
      reject(here(SyntaxCode.EXPECTED_WHITESPACE));
    }
  }

  void requireMore() {
    if (atEnd()) {
      reject(unexpectedEnd());
    }
  }

  /** Moves to the next occurrence of a token, or else to the end. */
  void skipTo(String token) {
    int found = text.indexOf(token, position);
    position = found < 0 ? end : found;
  }

  /** Moves past a JavaScript comment, if one begins here. */
  boolean skipComment() {
    if (eat("//")) {
      while (!atEnd() && !at('\n')) {
        position++;
      }
      return true;
    }
    if (eat("/*")) {
      skipTo("*/");
      eat("*/");
      return true;
    }
    return false;
  }

  /** The text from an offset up to here. */
  String since(int start) {
    return text.substring(start, position);
  }

  boolean atIdentifier() {
    return !atEnd() && JsChars.isNameStart(text.codePointAt(position));
  }

  boolean atPattern() {
    return atIdentifier() || at('{') || at('[');
  }

  /** Where the next thing starts after the name that stands here. */
  int afterName() {
    return afterSpace(Characters.identifierEnd(text, position));
  }

  /** Reads the name of a variable. */
  Identifier identifier() {
    if (!atIdentifier()) {
      reject(here(SyntaxCode.EXPECTED_IDENTIFIER));
      return Missing.at(position);
    }
    int start = position;
    position = Characters.identifierEnd(text, start);
    String name = since(start);
    if (Identifiers.isReserved(name)) {
      reject(SyntaxCode.UNEXPECTED_RESERVED_WORD.at(start, start, name));
    }
    return new Identifier(start, position, name);
  }

  Fault here(Code code, String... details) {
    return code.at(position, position, details);
  }

  Fault missing(String token) {
    return here(SyntaxCode.EXPECTED_TOKEN, token);
  }

  Fault unexpectedEnd() {
    return SyntaxCode.UNEXPECTED_EOF.at(end, end);
  }
}
