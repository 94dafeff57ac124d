package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.js.parse.JsChars;

/** What the name of a tag makes it. */
final class TagNames {
  private TagNames() {}

  /** A name with a capital first, or one with dots. */
  static boolean isComponent(String name) {
    if (name.isEmpty()) {
      return false;
    }
    int first = name.codePointAt(0);
    boolean capital = Character.getType(first) == Character.UPPERCASE_LETTER;
    boolean letter = JsChars.isNameStart(first) && first != '_' && first != '$';
    if (!capital && !(letter && name.indexOf('.') > 0)) {
      return false;
    }
    int end = Characters.identifierEnd(name, 0);
    while (end < name.length()) {
      int next = Characters.identifierEnd(name, end + 1);
      if (name.charAt(end) != '.' || (next == end + 1 && !capital)) {
        return false;
      }
      end = next;
    }
    return true;
  }

  /** A name such as {@code div}, {@code my-element}, {@code ns:name} or {@code !doctype}. */
  static boolean isElement(String name) {
    int length = name.length();
    if (name.startsWith("!")) {
      int end = 1;
      while (end < length && Characters.isLetter(name.charAt(end))) {
        end++;
      }
      return end == length && length > 1;
    }
    if (length == 0 || !Characters.isLetter(name.charAt(0))) {
      return false;
    }
    int end = 1;
    while (end < length && Characters.isAlphanumeric(name.charAt(end))) {
      end++;
    }
    if (end == length) {
      return true;
    }
    return name.charAt(end) == ':'
        ? isLocalName(name.substring(end + 1))
        : name.charAt(end) == '-' && hasOnlyCustomCharacters(name, true);
  }

  /** Whether {@code customElements.define} takes a name of this shape. */
  static boolean isCustomElement(String name) {
    return name.indexOf('-') > 0
        && Characters.isLetter(name.charAt(0))
        && hasOnlyCustomCharacters(name, false);
  }

  /** Whether HTML ends an open element when the next one opens directly inside it. */
  static boolean endsBefore(String open, String next) {
    return switch (open) {
      case "p" -> endsParagraph(next);
      case "li", "optgroup" -> next.equals(open);
      case "dt", "dd" -> next.equals("dt") || next.equals("dd");
      case "rt", "rp" -> next.equals("rt") || next.equals("rp");
      case "option" -> next.equals("option") || next.equals("optgroup");
      case "thead", "tbody" -> next.equals("tbody") || next.equals("tfoot");
      case "tfoot" -> next.equals("tbody");
      case "tr" -> next.equals("tr") || next.equals("tbody");
      case "td", "th" -> next.equals("td") || next.equals("th") || next.equals("tr");
      default -> false;
    };
  }

  private static boolean endsParagraph(String name) {
    return switch (name) {
      case "address", "article", "aside", "blockquote", "div", "dl", "fieldset", "footer" -> true;
      case "form", "h1", "h2", "h3", "h4", "h5", "h6", "header", "hgroup", "hr", "main" -> true;
      case "menu", "nav", "ol", "p", "pre", "section", "table", "ul" -> true;
      default -> false;
    };
  }

  private static boolean isLocalName(String name) {
    if (name.length() < 2 || !Characters.isLetter(name.charAt(0)) || name.endsWith("-")) {
      return false;
    }
    for (int i = 1; i < name.length(); i++) {
      if (!Characters.isAlphanumeric(name.charAt(i)) && name.charAt(i) != '-') {
        return false;
      }
    }
    return true;
  }

  private static boolean hasOnlyCustomCharacters(String name, boolean allowCapitals) {
    int i = 0;
    while (i < name.length()) {
      int c = name.codePointAt(i);
      if (!isCustomCharacter(c) || (!allowCapitals && c >= 'A' && c <= 'Z')) {
        return false;
      }
      i += Character.charCount(c);
    }
    return true;
  }

  /** The HTML Standard's PCENChar, and the ASCII capitals. */
  private static boolean isCustomCharacter(int c) {
    if (c < 0x80) {
      return Characters.isWordPart(c) || c == '-' || c == '.';
    }
    return c == 0xB7
        || (c >= 0xC0 && c <= 0x1FFF && c != 0xD7 && c != 0xF7 && c != 0x37E)
        || c == 0x200C
        || c == 0x200D
        || c == 0x203F
        || c == 0x2040
        || (c >= 0x2070 && c <= 0x218F)
        || (c >= 0x2C00 && c <= 0x2FEF)
        || (c >= 0x3001 && c <= 0xD7FF)
        || (c >= 0xF900 && c <= 0xFDCF)
        || (c >= 0xFDF0 && c <= 0xFFFD)
        || (c >= 0x10000 && c <= 0xEFFFF);
  }
}
