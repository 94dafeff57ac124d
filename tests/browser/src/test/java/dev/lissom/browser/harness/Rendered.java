package dev.lissom.browser.harness;

import java.util.List;

/**
 * What the server made of an app.
 *
 * @param logs what it printed with {@code console.log}
 * @param problems its console errors and warnings, and its uncaught errors
 */
public record Rendered(String head, String body, List<String> logs, List<String> problems) {
  /** The body without the comments that guide hydration. */
  public String html() {
    return body.replaceAll("(?s)<!--.*?-->|<!>", "");
  }
}
