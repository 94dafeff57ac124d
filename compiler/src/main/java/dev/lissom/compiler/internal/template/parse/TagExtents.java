package dev.lissom.compiler.internal.template.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.parse.Extents;
import dev.lissom.compiler.internal.source.Indents;
import dev.lissom.compiler.internal.source.Spaces;

/** Guesses where a broken tag, or a broken part of one, ends. */
final class TagExtents {
  private final String text;
  private final int limit;

  TagExtents(Cursor cursor) {
    text = cursor.text;
    limit = cursor.end;
  }

  /** Just after the brace that closes the one at an offset, unless other markup comes first. */
  int closingBrace(int start) {
    int indent = Indents.of(text, start);
    int depth = 0;
    for (int i = start; i < limit; i = next(i)) {
      char c = text.charAt(i);
      if (i > start && startsMarkup(i)) {
        break;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth == 0) {
        return Indents.of(text, i) <= indent ? i + 1 : lastBraceOfLines(i, indent);
      }
      if (c == '\n') {
        i = Math.min(Spaces.skip(text, i), limit) - 1;
        if (i + 1 < limit && Indents.of(text, i + 1) <= indent) {
          int closed = afterClosers(i + 1);
          if (closed != NOWHERE) {
            return closed;
          }
          if (text.charAt(i + 1) == '<' || depth == 1) {
            break;
          }
        }
      }
    }
    return NOWHERE;
  }

  /** As in a script, but a template of several lines is likely a stray backtick and the next. */
  private int next(int i) {
    int next = Extents.next(text, i, limit);
    return text.charAt(i) == '`' && !Indents.sameLine(text, i, next) ? i + 1 : next;
  }

  /** A brace on a deeper line may have lost its opening one: the tag's own is then further down. */
  private int lastBraceOfLines(int brace, int indent) {
    int i = brace;
    do {
      i = Spaces.skip(text, Indents.lineEnd(text, i, limit));
    } while (i < limit && Indents.of(text, i) > indent && text.charAt(i) != '<');
    int closed = i < limit ? afterClosers(i) : NOWHERE;
    return closed == NOWHERE ? brace + 1 : closed;
  }

  /** The end of closing brackets that start a line, if the last is a brace that no code follows. */
  private int afterClosers(int first) {
    int i = first;
    while (i < limit && ")]}".indexOf(text.charAt(i)) >= 0) {
      i++;
    }
    int next = Spaces.skip(text, i);
    boolean goesOn =
        next < limit
            && Indents.sameLine(text, i, next)
            && (",;:?.=|&".indexOf(text.charAt(next)) >= 0 || text.startsWith("else", next));
    return i > first && text.charAt(i - 1) == '}' && !goesOn ? i : NOWHERE;
  }

  /** Where the code stops after a brace that nothing closes. */
  int unclosedBrace(int start, int fault, boolean inAttribute) {
    int depth = 0;
    int i = start + 1;
    for (; i < limit; i = next(i)) {
      char c = text.charAt(i);
      if (c == '\n'
          || startsMarkup(i)
          || (c == '<' && Characters.isLetter(charAt(i + 1)))
          || (c == '{' && i >= fault && depth == 0)
          || (inAttribute && depth == 0 && endsValue(i))) {
        break;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    return Math.max(start + 1, Spaces.skipBack(text, i));
  }

  /** Where the value stops after a quote that nothing closes. */
  int unclosedQuote(int quote) {
    int i = quote + 1;
    while (i < limit && text.charAt(i) != '\n' && text.charAt(i) != '<' && !endsValue(i)) {
      int closed = text.charAt(i) == '{' ? closingBrace(i) : NOWHERE;
      if (text.charAt(i) == '{' && closed == NOWHERE) {
        return unclosedBrace(i, i + 1, true);
      }
      i = closed == NOWHERE ? i + 1 : closed;
    }
    return i;
  }

  /** Whether the tag ends here, or another attribute starts. */
  private boolean endsValue(int i) {
    char c = text.charAt(i);
    if (c == '>') {
      return charAt(i - 1) != '=' && charAt(i - 1) != ' ';
    }
    if (c == '"') {
      return Spaces.isSpace(charAt(i + 1)) || charAt(i + 1) == '>';
    }
    int end = i + 1;
    while (c == ' ' && (Characters.isWordPart(charAt(end)) || ":-|".indexOf(charAt(end)) >= 0)) {
      end++;
    }
    return end > i + 1 && (text.startsWith("=\"", end) || text.startsWith("={", end));
  }

  /** Whether what stands here is far more likely markup than JavaScript. */
  private boolean startsMarkup(int i) {
    return text.startsWith("/>", i) || text.startsWith("</", i) || startsBlockTag(i);
  }

  boolean startsBlockTag(int i) {
    return charAt(i) == '{'
        && "#:/@".indexOf(charAt(i + 1)) >= 0
        && Characters.isLetter(charAt(i + 2))
        && !text.startsWith("@attach", i + 1);
  }

  /** Just after a character that ends a tag on this line; absent if another tag comes first. */
  int after(char closer, int from) {
    for (int i = from; i < limit && "<{\n".indexOf(text.charAt(i)) < 0; i++) {
      if (text.charAt(i) == closer) {
        return i + 1;
      }
    }
    return NOWHERE;
  }

  /** Where a script with no closing tag ends: at the first line that starts with markup. */
  int unclosedScript(int from) {
    for (int i = from; i < limit; i++) {
      if (isScriptEnd(i)
          || (charAt(i - 1) == '\n' && (text.charAt(i) == '<' || startsBlockTag(i)))) {
        return i;
      }
    }
    return limit;
  }

  /** Whether what is left of a script's closing tag stands here. */
  boolean isScriptEnd(int i) {
    if (charAt(i - 1) != '\n') {
      return text.startsWith("</sc", i);
    }
    String line = text.substring(i, Indents.lineEnd(text, i, Math.min(limit, i + 12))).strip();
    return line.startsWith("</") || line.equals("<") || line.endsWith("pt>");
  }

  /** Where the next line that is not blank starts. */
  int nextLine(int from) {
    return Math.min(Spaces.skip(text, Indents.lineEnd(text, from, limit)), limit);
  }

  /** Whether a tag starts its line, and the line after it is indented more. */
  boolean leadsDeeperLines(int start) {
    int next = nextLine(start);
    return Indents.startsLine(text, start)
        && next < limit
        && Indents.of(text, next) > Indents.of(text, start);
  }

  /** The branch or closing tag that lines up with a tag, after the deeper lines; or nothing. */
  int partnerOf(int start) {
    int indent = Indents.of(text, start);
    int i = nextLine(start);
    while (i < limit && Indents.of(text, i) > indent) {
      i = nextLine(i);
    }
    boolean found = i < limit && Indents.of(text, i) == indent && startsBlockTag(i);
    return found && (charAt(i + 1) == ':' || charAt(i + 1) == '/') ? i : NOWHERE;
  }

  /** Whether the layout gives content, or a closing tag, to an opening tag that is not finished. */
  boolean hasContent(String name, int start, int end) {
    int next = Spaces.skip(text, end);
    if (next >= limit || Indents.sameLine(text, end, next)) {
      return text.substring(end, Indents.lineEnd(text, end, limit)).contains("</" + name);
    }
    return Indents.of(text, next) > Indents.of(text, start) || text.startsWith("</" + name, next);
  }

  private char charAt(int i) {
    return i < limit ? text.charAt(i) : 0;
  }
}
