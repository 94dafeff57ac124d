package dev.lissom.build.internal.tailwind;

import java.util.HashSet;
import java.util.Set;

/**
 * Finds what may be a class name or a theme's variable in a file of any language. It is generous,
 * since Tailwind drops what it does not know, and a class that is missed leaves a page unstyled.
 */
final class Candidates {
  /** Room for a data URL. It bounds the time that unclosed brackets take. */
  private static final int LONGEST_GROUP = 8192;

  /** Beyond it a word is more likely data, and is not taken apart. */
  private static final int LONGEST_CHAIN = 512;

  private final String text;
  private final Set<String> found = new HashSet<>();

  private Candidates(String text) {
    this.text = text;
  }

  static Set<String> in(String text) {
    Candidates scan = new Candidates(text);
    for (int at = 0; at < text.length(); ) {
      at = scan.word(at);
    }
    return scan.found;
  }

  /** Of a style sheet, only the variables count. */
  static Set<String> variablesIn(String text) {
    Set<String> found = in(text);
    found.removeIf(word -> !word.startsWith("--"));
    return found;
  }

  /** Takes the word that starts here, and returns where the next one may start. */
  private int word(int start) {
    int firstGroup = -1;
    int end = start;
    while (end < text.length()) {
      char c = text.charAt(end);
      int next = isPlain(c) ? end + 1 : opensGroup(start, end) ? groupEnd(end) : -1;
      if (next < 0 || (firstGroup >= 0 && end - firstGroup > LONGEST_GROUP)) {
        break;
      }
      firstGroup = firstGroup < 0 && !isPlain(c) ? end : firstGroup;
      end = next;
    }
    if (end == start) {
      return start + 1;
    }
    chain(start, end);
    if (start > 0 && text.charAt(start - 1) == '\\' && isPlain(text.charAt(start))) {
      // It follows an escape such as `\n`.
      chain(start + 1, end);
    }
    // The brackets may as well be a list of names.
    return firstGroup >= 0 ? firstGroup + 1 : end;
  }

  /** Takes {@code class:flex}, {@code div.p-1.5.flex} and {@code :flex} apart too. */
  private void chain(int start, int end) {
    add(start, end);
    int from = start;
    for (int at = start; at < end && end - start <= LONGEST_CHAIN; at++) {
      char c = text.charAt(at);
      if (!isPlain(c)) {
        at = groupEnd(at) - 1;
      } else if (c == '.' && !isDecimalPoint(at, end)) {
        add(from, at);
        from = at + 1;
      } else if (c == ':' && start > 0 && "{,".indexOf(text.charAt(start - 1)) >= 0) {
        // The key of an object.
        add(from, at);
      }
    }
    if (from > start) {
      add(from, end);
    }
  }

  private boolean isDecimalPoint(int at, int end) {
    if (at == 0
        || !isDigit(text.charAt(at - 1))
        || at + 1 == end
        || !isDigit(text.charAt(at + 1))) {
      return false;
    }
    // In `.p-4.2xl:flex` a variant follows.
    return !text.startsWith("xl:", at + 2);
  }

  private void add(int first, int last) {
    int start = text.startsWith("class:", first) ? first + "class:".length() : first;
    int end = last;
    while (start < end && ":./%".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (end > start && ":./".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    if (start < end && mayBeName(start, end)) {
      found.add(text.substring(start, end));
    }
  }

  private boolean mayBeName(int start, int end) {
    char first = text.charAt(start);
    String word = text.substring(start, end);
    if (first == '[') {
      // A property, or a variant.
      int colon = word.indexOf(':');
      return groupEnd(start) < end ? colon > 0 : colon > 1 && isProperty(word, colon);
    }
    return (first >= 'a' && first <= 'z')
        || (word.length() > 1 && (first == '-' || first == '!' || first == '@'))
        || word.indexOf(':') > 0;
  }

  private static boolean isProperty(String word, int colon) {
    for (int at = 1; at < colon; at++) {
      char c = word.charAt(at);
      if (!(c == '-' || (c >= 'a' && c <= 'z') || (word.startsWith("[--") && isPlain(c)))) {
        return false;
      }
    }
    return true;
  }

  private boolean opensGroup(int start, int at) {
    char c = text.charAt(at);
    char before = at == start ? ':' : text.charAt(at - 1);
    return c == '(' ? before == '-' || before == '/' : c == '[' && "-/:!@.".indexOf(before) >= 0;
  }

  /** After the bracket that closes this one; -1 if white space comes first, or a wrong one. */
  private int groupEnd(int start) {
    StringBuilder closers = new StringBuilder();
    char quote = 0;
    int limit = Math.min(text.length(), start + LONGEST_GROUP);
    for (int at = start; at < limit && text.charAt(at) > ' '; at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"' || c == '`') {
        quote = c;
      } else if (c == '$' && text.startsWith("{", at + 1)) {
        return -1;
      } else if ("[({".indexOf(c) >= 0) {
        closers.append("])}".charAt("[({".indexOf(c)));
      } else if ("])}".indexOf(c) >= 0) {
        if (closers.charAt(closers.length() - 1) != c) {
          return -1;
        }
        closers.setLength(closers.length() - 1);
        if (closers.isEmpty()) {
          return at + 1;
        }
      }
    }
    return -1;
  }

  private static boolean isPlain(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || isDigit(c)
        || "-_:/.!@*%".indexOf(c) >= 0
        || (c > 127 && Character.isLetter(c));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
