package dev.lissom.build.internal.styles;

import java.util.List;
import java.util.Set;

/** Tells whether a style sheet is written for Tailwind, without starting it. */
public final class TailwindRules {
  /** No other tool has these. */
  private static final Set<String> OWN =
      Set.of("apply", "reference", "tailwind", "theme", "utility");

  /** In a project with Tailwind these count too, since an import may lead to it. */
  private static final Set<String> LIKELY =
      Set.of("config", "custom-variant", "import", "plugin", "screen", "source", "variant");

  private static final List<String> FUNCTIONS = List.of("theme(", "--alpha(", "--spacing(");

  private TailwindRules() {}

  public static boolean areIn(String css, boolean hasTailwind) {
    if (hasTailwind && FUNCTIONS.stream().anyMatch(css::contains)) {
      return true;
    }
    CssTokens tokens = new CssTokens(css);
    for (int at = css.indexOf('@') < 0 ? -1 : tokens.next(0); at >= 0; at = tokens.next(at + 1)) {
      String name = tokens.atRule(at);
      int rest = tokens.afterSpace(at + 1 + name.length());
      // `@apply --name` is a mixin of CSS itself.
      if ((OWN.contains(name) && !css.startsWith("--", rest))
          || (hasTailwind && LIKELY.contains(name))
          || (name.equals("import") && (tokens.string(rest) + "/").startsWith("tailwindcss/"))) {
        return true;
      }
    }
    return false;
  }
}
