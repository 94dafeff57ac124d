package dev.lissom.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The modules of a large app come in one request, and behave as if each had been fetched. */
class ManyModulesTest {
  private static final int PARTS = 60;
  private static final String TEXT = "100% #1 é😀";

  @TempDir Path folder;
  private DevApp app;

  @BeforeEach
  void writeApp() {
    app = new DevApp(folder.resolve("app"));
    StringBuilder imports = new StringBuilder();
    StringBuilder tags = new StringBuilder();
    for (int i = 0; i < PARTS; i++) {
      app.write(
          "src/Part" + i + ".svelte",
          "<script>import { shared } from './shared.svelte.js';</script>"
              + "<p id=p%d>{shared.count} %s</p>".formatted(i, TEXT));
      imports.append("import Part%d from './Part%<d.svelte';".formatted(i));
      tags.append("<Part%d />".formatted(i));
    }
    app.write("src/shared.svelte.js", "export const shared = $state({ count: 0 });");
    app.write(
        "src/App.svelte",
        "<script>import { shared } from './shared.svelte.js';%s</script>".formatted(imports)
            + "<button onclick={() => shared.count++}>+</button>"
            + tags);
  }

  @AfterEach
  void stop() {
    app.close();
  }

  @Test
  void anUpdateSharesTheModulesThatThePageStartedWith() throws Exception {
    app.open();
    app.page.click("button");
    app.expectText("#p7", "1 " + TEXT);
    assertThat(requestedSources()).containsExactly("/src/main.js");

    app.edit("src/Part7.svelte", TEXT, "edited");

    app.expectText("#p7", "1 edited");
    assertThat(app.hasReloaded()).isFalse();
    assertThat(requestedSources()).containsExactly("/src/main.js", "/src/Part7.svelte");

    app.page.reload();
    app.expectText("#p7", "0 edited");
  }

  @Test
  void eachModuleRunsOnceInOrderAndKnowsItsAddress() throws Exception {
    app.write("src/a.js", "import './main.js'; window.ran = ['a']; window.stack = Error().stack;");
    app.write("src/b.js", "ran.push(new URL(import.meta.url).pathname);");
    app.write("src/c.js", "import '/plain.js'; ran.push('c');");
    app.write("public/plain.js", "ran.push('plain');");
    app.write("lissom.json", "{\"external\": [\"/plain.js\"]}");
    app.write(
        "src/main.js",
        "import './a.js'; import './b.js'; import './c.js';" + DevApp.MAIN + "ran.push('main');");
    app.open();

    assertThat(app.page.evaluate("ran")).isEqualTo(List.of("a", "/src/b.js", "plain", "c", "main"));
    assertThat(requestedSources())
        .containsExactlyInAnyOrder("/src/main.js", "/src/b.js", "/src/c.js");
    assertThat((String) app.page.evaluate("stack"))
        .contains(app.server.origin() + "/src/a.js?v=0:")
        .doesNotContain("data:");
  }

  @Test
  void aMissingExportNamesItsImporter() throws Exception {
    app.edit("src/Part7.svelte", "{ shared }", "{ sahred as shared }");
    app.open();

    assertThat(app.overlay().locator(".file").textContent()).isEqualTo("src/Part7.svelte");
    assertThat(app.overlay().locator("h1").textContent()).contains("sahred").hasSizeLessThan(300);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<meta http-equiv=Content-Security-Policy content=\"script-src 'self' 'unsafe-inline'\">",
        "<script type=importmap>{}</script>"
      })
  void aPageWithRulesOfItsOwnFetchesEachModule(String rule) throws Exception {
    app.edit("index.html", "<head>", "<head>" + rule);
    app.open();

    app.expectText("#p7", "0 " + TEXT);
    assertThat(requestedSources()).hasSizeGreaterThan(PARTS);
  }

  @SuppressWarnings("unchecked")
  private List<String> requestedSources() {
    return (List<String>)
        app.page.evaluate(
            "performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname)"
                + ".filter((path) => path.startsWith('/src/'))");
  }
}
