package dev.lissom.compiler.internal.analyze.a11y;

import dev.lissom.compiler.internal.js.fold.NumericText;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What can be known of an attribute's value without running the component. */
final class Values {
  private Values() {}

  /** Null if the attribute is absent, bare or computed. */
  static @Nullable String text(Element element, String name) {
    Attribute attribute = element.attribute(name);
    return attribute == null ? null : attribute.text();
  }

  static boolean isTrue(Element element, String name) {
    return "true".equals(text(element, name));
  }

  /** Whether the attribute is bare, or text that is not empty. */
  static boolean isSet(Element element, String name) {
    Attribute attribute = element.attribute(name);
    if (attribute == null) {
      return false;
    }
    String text = attribute.text();
    return text == null ? attribute.isBare() : !text.isEmpty();
  }

  /** As JavaScript converts it: a bare attribute is true, and so 1. A computed one gives NaN. */
  static double number(Attribute attribute) {
    String text = attribute.text();
    if (text == null) {
      return attribute.isBare() ? 1 : Double.NaN;
    }
    return NumericText.toNumber(text);
  }

  /** The words of a text, in lower case. */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>(2);
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || Spaces.isSpace(text.charAt(i))) {
        if (i > start) {
          words.add(text.substring(start, i).toLowerCase(Locale.ROOT));
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** Whether the character is an ASCII letter or digit, or an underscore. */
  static boolean isWordPart(char c) {
    return c < 0x80 && (c == '_' || Character.isLetterOrDigit(c));
  }
}
