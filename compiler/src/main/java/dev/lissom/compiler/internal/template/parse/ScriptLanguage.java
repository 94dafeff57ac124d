package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.source.Spaces;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a component is written in TypeScript. The markup before a script depends on the
 * answer, so this is a search of the text: the first script tag with a {@code lang} decides.
 */
final class ScriptLanguage {
  private static final String OPENING = "<script";
  private static final String LANG = "lang=";

  private ScriptLanguage() {}

  static boolean isTypeScript(String text) {
    boolean commentsEnd = true;
    int i = text.indexOf('<');
    while (i >= 0) {
      int next = i + 1;
      if (commentsEnd && text.startsWith("<!--", i)) {
        int end = text.indexOf("-->", i + 4);
        commentsEnd = end >= 0;
        next = Math.max(next, end);
      } else if (isScriptTag(text, i)) {
        next = tagEnd(text, i);
        String language = language(text.substring(i, next));
        if (language != null) {
          return language.equals("ts");
        }
      }
      i = text.indexOf('<', next);
    }
    return false;
  }

  private static boolean isScriptTag(String text, int start) {
    int end = start + OPENING.length();
    return text.startsWith(OPENING, start)
        && end < text.length()
        && Spaces.isSpace(text.charAt(end));
  }

  /** A quoted value may hold a {@code >}, as that of {@code generics} often does. */
  private static int tagEnd(String text, int start) {
    int i = start;
    while (i < text.length() && text.charAt(i) != '>') {
      char c = text.charAt(i);
      if ((c == '"' || c == '\'') && text.charAt(i - 1) == '=') {
        i = Math.max(i, text.indexOf(c, i + 1));
      }
      i++;
    }
    return i;
  }

  private static @Nullable String language(String tag) {
    for (int i = tag.lastIndexOf(LANG); i >= 0; i = tag.lastIndexOf(LANG, i - 1)) {
      int start = i + LANG.length();
      char quote = start < tag.length() ? tag.charAt(start) : ' ';
      boolean quoted = quote == '"' || quote == '\'';
      int from = quoted ? start + 1 : start;
      int end = from;
      while (end < tag.length() && "\"' >".indexOf(tag.charAt(end)) < 0) {
        end++;
      }
      if (end > from && (!quoted || (end < tag.length() && tag.charAt(end) == quote))) {
        return tag.substring(from, end);
      }
    }
    return null;
  }
}
