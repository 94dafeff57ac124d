package dev.lissom.compiler.internal.analyze.check;

import dev.lissom.compiler.internal.source.WordList;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The nestings of elements that an HTML parser does not leave as they are written. */
final class ContentModel {
  private static final Set<String> NONE = Set.of();
  private static final Set<String> HEADINGS = WordList.of("h1 h2 h3 h4 h5 h6");
  private static final Map<String, Set<String>> FORBIDDEN_DESCENDANTS = new HashMap<>();
  private static final Map<String, Set<String>> ONLY_CHILDREN = new HashMap<>();

  /** The elements that belong in a few parents alone, all of which list them. */
  private static final Set<String> NEED_OWN_PARENT =
      WordList.of("body caption col colgroup frame frameset head html tbody td tfoot th thead tr");

  static {
    for (String heading : HEADINGS) {
      FORBIDDEN_DESCENDANTS.put(heading, HEADINGS);
    }
    add(FORBIDDEN_DESCENDANTS, "a", "a");
    add(FORBIDDEN_DESCENDANTS, "button", "button");
    add(FORBIDDEN_DESCENDANTS, "dd dt", "dd dt");
    add(FORBIDDEN_DESCENDANTS, "form", "form");
    add(FORBIDDEN_DESCENDANTS, "optgroup", "optgroup");
    add(FORBIDDEN_DESCENDANTS, "option", "optgroup option");
    add(FORBIDDEN_DESCENDANTS, "rp rt", "rp rt");
    add(
        FORBIDDEN_DESCENDANTS,
        "p",
        "address article aside blockquote div dl fieldset footer form h1 h2 h3 h4 h5 h6 header"
            + " hgroup hr main menu nav ol p pre section table ul");

    add(ONLY_CHILDREN, "colgroup", "col template");
    add(ONLY_CHILDREN, "frameset", "frame");
    add(
        ONLY_CHILDREN,
        "head",
        "base basefont bgsound link meta noframes noscript script style template title");
    add(ONLY_CHILDREN, "html", "body frameset head");
    add(ONLY_CHILDREN, "table", "caption colgroup script style tbody template tfoot thead");
    add(ONLY_CHILDREN, "tbody tfoot thead", "script style template tr");
    add(ONLY_CHILDREN, "tr", "script style td template th");
  }

  private ContentModel() {}

  static boolean restrictsDescendants(String name) {
    return FORBIDDEN_DESCENDANTS.containsKey(name);
  }

  static boolean forbidsDescendant(String ancestor, String name) {
    return FORBIDDEN_DESCENDANTS.getOrDefault(ancestor, NONE).contains(name);
  }

  static boolean rejectsText(String parent) {
    return ONLY_CHILDREN.containsKey(parent);
  }

  static boolean allowsChild(String parent, String name) {
    Set<String> only = ONLY_CHILDREN.get(parent);
    if (only != null) {
      return only.contains(name);
    }
    return parent.equals("template")
        || !(NEED_OWN_PARENT.contains(name)
            || forbidsDescendant(parent, name)
            || (parent.equals("li") && name.equals("li")));
  }

  private static void add(Map<String, Set<String>> table, String parents, String children) {
    for (String parent : WordList.of(parents)) {
      table.put(parent, WordList.of(children));
    }
  }
}
