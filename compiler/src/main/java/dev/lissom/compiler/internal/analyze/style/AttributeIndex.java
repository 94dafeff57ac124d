package dev.lissom.compiler.internal.analyze.style;

import dev.lissom.compiler.internal.css.SimpleSelector.ValueTest;
import dev.lissom.compiler.internal.source.Spaces;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements that may have an attribute of one name, by the values that it may have. */
final class AttributeIndex {
  /** The attributes whose values HTML has selectors compare without regard to case. */
  private static final String CASELESS =
      " accept-charset autocapitalize autocomplete behavior charset crossorigin decoding dir"
          + " direction draggable enctype enterkeyhint fetchpriority formenctype formmethod"
          + " formtarget hidden http-equiv inputmode kind loading method preload referrerpolicy rel"
          + " rev role rules scope shape spellcheck target translate type valign wrap ";

  private final String name;
  private final ElementSet present = new ElementSet();
  private final ElementSet withAnyValue = new ElementSet();
  private final ElementSet withClassDirective = new ElementSet();

  /** The elements where this is written as plain text, which Svelte trusts over a later spread. */
  private final ElementSet settled = new ElementSet();

  private final Map<String, ElementList> byValue = new LinkedHashMap<>();
  private final Map<String, ElementList> byWord = new LinkedHashMap<>();

  /** The name is in lower case. */
  AttributeIndex(String name) {
    this.name = name;
  }

  void add(int element, AttributeNode node, boolean afterSpread) {
    if (settled.get(element)) {
      return;
    }
    present.set(element);
    if (node.kind() == AttributeKind.CLASS) {
      withClassDirective.set(element);
      file(byWord, node.name, element);
    } else if (node.kind() != AttributeKind.ATTRIBUTE) {
      withAnyValue.set(element);
    } else {
      addValues(element, (Attribute) node, afterSpread);
    }
  }

  private void addValues(int element, Attribute attribute, boolean afterSpread) {
    boolean merges = name.equals("class") || name.equals("style");
    if (!afterSpread && (attribute.isBare() || (attribute.text() != null && !merges))) {
      settled.set(element);
    }
    Set<String> values = PossibleValues.of(attribute, name.equals("class"));
    if (values == null) {
      withAnyValue.set(element);
      return;
    }
    for (String value : values) {
      file(byValue, value, element);
      for (String word : words(value)) {
        file(byWord, word, element);
      }
    }
  }

  private static void file(Map<String, ElementList> index, String key, int element) {
    ElementList elements = index.get(key);
    if (elements == null) {
      elements = new ElementList();
      index.put(key, elements);
    }
    elements.add(element);
  }

  /** The elements that may pass a test, or with no test have the attribute. */
  ElementSet select(@Nullable ValueTest test, ElementSet withSpread) {
    ElementSet found = withSpread.copy();
    if (test == null) {
      found.or(present);
      return found;
    }
    found.andNot(settled);
    found.or(withAnyValue);
    char operator = test.operator();
    if (operator != '~') {
      found.or(withClassDirective);
    }
    boolean caseless = isCaseless(test.flags());
    if (!caseless && (operator == '~' || operator == '=')) {
      ElementList elements = (operator == '~' ? byWord : byValue).get(test.value());
      if (elements != null) {
        elements.addTo(found);
      }
      return found;
    }
    String expected = caseless ? test.value().toLowerCase(Locale.ROOT) : test.value();
    for (Map.Entry<String, ElementList> entry : (operator == '~' ? byWord : byValue).entrySet()) {
      String value = caseless ? entry.getKey().toLowerCase(Locale.ROOT) : entry.getKey();
      if (passes(value, operator, expected)) {
        entry.getValue().addTo(found);
      }
    }
    return found;
  }

  private boolean isCaseless(String flags) {
    if (flags.contains("i")) {
      return true;
    }
    return !flags.contains("s") && !name.equals("class") && CASELESS.contains(" " + name + " ");
  }

  private static boolean passes(String value, char operator, String expected) {
    return switch (operator) {
      case '^' -> value.startsWith(expected);
      case '$' -> value.endsWith(expected);
      case '*' -> value.contains(expected);
      case '|' -> value.equals(expected) || value.startsWith(expected + "-");
      default -> value.equals(expected);
    };
  }

  private static List<String> words(String value) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= value.length(); i++) {
      if (i == value.length() || Spaces.isSpace(value.charAt(i))) {
        words.add(value.substring(start, i));
        start = i + 1;
      }
    }
    return words;
  }
}
