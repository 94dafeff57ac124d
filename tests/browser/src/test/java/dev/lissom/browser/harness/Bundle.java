package dev.lissom.browser.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.nio.file.Path;
import java.util.Map;

/** One file that the bundler wrote for the browser, with its source map beside it. */
public record Bundle(Path file) {
  public String text() {
    return contentOf(file.toFile(), UTF_8);
  }

  /** Where a place came from, as {@code App.svelte:line:column}. All count from 1. */
  public String originOf(int line, int column) {
    Map<String, ?> place = Map.of("map", file + ".map", "line", line, "column", column);
    return NodeWorker.shared().call("locate", place, String.class);
  }

  /** Where the first occurrence of {@code code} came from. */
  public String originOf(String code) {
    String text = text();
    assertThat(text.contains(code)).as("%s holds %s", file, code).isTrue();
    String before = text.substring(0, text.indexOf(code));
    int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
    return originOf(line, before.length() - before.lastIndexOf('\n'));
  }
}
