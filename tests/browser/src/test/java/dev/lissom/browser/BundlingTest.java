package dev.lissom.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a bundler needs from the compiler's output. */
class BundlingTest {
  @InBothModes
  void sourceMapsLeadFromAStackFrameAndARuleToTheComponent(Mode mode) {
    App app =
        App.of(
            """
            <script lang="ts">
              interface Erased {
                by: 'the compiler';
              }
              function explode(): never {
                throw new Error('boom');
              }
            </script>

            <button class="fuse" onclick={explode}>Light</button>

            <style>
              .fuse { color: red; }
            </style>
            """);

    try (Tab tab = app.mount(mode)) {
      tab.click("button");
      String stack = String.join("\n", tab.takeProblems());
      Matcher frame = Pattern.compile("client\\.js:(\\d+):(\\d+)").matcher(stack);

      assertThat(frame.find()).as(stack).isTrue();
      int line = Integer.parseInt(frame.group(1));
      int column = Integer.parseInt(frame.group(2));
      assertThat(tab.script().originOf(line, column)).startsWith("App.svelte:6:");
      assertThat(tab.styles().originOf(".fuse")).isEqualTo("App.svelte:13:3");
    }
  }

  @InBothModes
  void aPureCallWhoseResultIsUnusedIsDropped(Mode mode) {
    App app =
        App.of(
            """
            <script module>
              const pure = /* @__PURE__ */ console.log('annotated');
              const impure = console.log('plain');
            </script>
            """);

    try (Tab tab = app.mount(mode)) {
      assertThat(tab.takeLogs()).containsExactly("plain");
    }
  }

  @InBothModes
  void viteIgnoreStaysInsideItsImport(Mode mode) {
    App app =
        App.of(
            """
            <script>
              const plugin = 'data:text/javascript,export default "loaded"';
            </script>

            {#await import(/* @vite-ignore */ plugin) then module}<p>{module.default}</p>{/await}
            """);

    try (Tab tab = app.mount(mode)) {
      tab.expectText("p", "loaded");
      assertThat(tab.script().text()).containsPattern("import\\(\\s*/\\* @vite-ignore \\*/");
    }
  }
}
