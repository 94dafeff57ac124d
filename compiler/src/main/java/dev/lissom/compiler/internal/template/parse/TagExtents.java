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
    for (int i = start; i < limit; i = Extents.next(text, i, limit)) {
      char c = text.charAt(i);
      if (i > start && startsMarkup(i)) {
        break;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth == 0) {
        return closesIndentedLines(i, indent) ? i + 1 : lastBraceOfLines(i, indent);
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

  private boolean closesIndentedLines(int brace, int indent) {
    return Indents.of(text, brace) <= indent;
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
    for (; i < limit; i = Extents.next(text, i, limit)) {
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
      if (text.startsWith("</sc", i)
          || (charAt(i - 1) == '\n' && (text.charAt(i) == '<' || startsBlockTag(i)))) {
        return i;
      }
    }
    return limit;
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
