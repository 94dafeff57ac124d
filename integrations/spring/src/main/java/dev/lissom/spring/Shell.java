package dev.lissom.spring;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The HTML around a page. It is filled in one pass, so no value is taken for a placeholder. */
final class Shell {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("%lissom\\.(head|body|base|lang|nonce)%");

  /** Text and the names of placeholders, by turns. */
  private final List<String> parts = new ArrayList<>();

  Shell(String html) {
    Matcher placeholder = PLACEHOLDER.matcher(html);
    int end = 0;
    while (placeholder.find()) {
      parts.add(html.substring(end, placeholder.start()));
      parts.add(placeholder.group(1));
      end = placeholder.end();
    }
    parts.add(html.substring(end));
  }

  String fill(Map<String, String> values) {
    StringJoiner html = new StringJoiner("");
    for (int i = 0; i < parts.size(); i++) {
      html.add(i % 2 == 0 ? parts.get(i) : requireNonNull(values.get(parts.get(i))));
    }
    return html.toString();
  }
}
