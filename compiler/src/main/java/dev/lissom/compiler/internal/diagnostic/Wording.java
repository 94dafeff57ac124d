package dev.lissom.compiler.internal.diagnostic;

import java.util.List;

/**
 * What a diagnostic says. {@code %1}, {@code %2} and so on stand for its details.
 *
 * @param isAdvisory whether the warning is newer than the first release, and so fails no build that
 *     did not ask for it
 */
public record Wording(boolean isError, boolean isAdvisory, String problem, String fix) {
  static Wording error(String problem, String fix) {
    return new Wording(true, false, problem, fix);
  }

  static Wording warning(String problem, String fix) {
    return new Wording(false, false, problem, fix);
  }

  static Wording advisory(String problem, String fix) {
    return new Wording(false, true, problem, fix);
  }

  public static String fill(String template, List<String> details) {
    if (details.isEmpty() || template.indexOf('%') < 0) {
      return template;
    }
    StringBuilder text = new StringBuilder(template.length() + 32);
    int from = 0;
    for (int i = template.indexOf('%'); i >= 0; i = template.indexOf('%', i + 1)) {
      int index = i + 1 < template.length() ? template.charAt(i + 1) - '1' : -1;
      if (index >= 0 && index < details.size()) {
        text.append(template, from, i).append(details.get(index));
        from = i + 2;
      }
    }
    return text.append(template, from, template.length()).toString();
  }
}
