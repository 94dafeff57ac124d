package dev.lissom.render;

import static dev.lissom.render.Bundles.failureOf;
import static dev.lissom.render.Bundles.html;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What scripts find around them. {@link NodeParityTest} holds the web APIs to Node's answers. */
class HostTest {
  private static final List<String> LOGGED = new ArrayList<>();

  private static Renderer renderer;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    ServerBundle bundle =
        new Bundles(folder)
            .async()
            .component(
                "Evaluate",
                """
                <script>
                  let { code } = $props();
                  const value = await (0, eval)(code);
                </script>
                {value}
                """)
            .component("Letters", "<script>\nconst ok = /\\p{L}/u.test('é');\n</script>{ok}")
            .bundle();
    renderer = Renderer.builder(bundle).engines(1).console(new Console(LOGGED::add)).build();
  }

  @AfterAll
  static void stop() {
    renderer.close();
  }

  @Test
  void scriptsHaveNoWayToJavaFilesOrSockets(@TempDir Path folder) throws IOException {
    String names =
        "Java java Packages Polyglot Graal load loadWithNewGlobal read readbuffer quit javet"
            + " require process fetch XMLHttpRequest WebSocket";
    Path module = Files.writeString(folder.resolve("secret.mjs"), "export default 'secret';");

    assertThat(value("'" + names + "'.split(' ').filter((name) => name in globalThis)")).isEmpty();
    assertThat(value("import('" + module.toUri() + "').then(() => 'read', () => 'refused')"))
        .isEqualTo("refused");
  }

  @Test
  void consoleGoesToTheLogger() {
    LOGGED.clear();

    value("console.warn('%c%s {0}', 'color: red', 'a', [1n]); console.error(new Error('b'))");

    assertThat(LOGGED).containsExactly("WARNING a {0} [\"1n\"]", "ERROR Error: b");
  }

  @Test
  void timersEndWithTheirRender() {
    value("setTimeout(() => (globalThis.fired = true), 200); 0");

    assertThat(value("new Promise((r) => setTimeout(() => r('fired' in globalThis), 250))"))
        .isEqualTo("false");
  }

  @Test
  void aTimerThatIsSetAfterTheReplyNeverFires(@TempDir Path folder) throws Exception {
    ServerBundle bundle =
        new Bundles(folder)
            .async()
            .component(
                "Leaves",
                "<script>(async () => { for (let i = 0; i < 99; i++) await i; setTimeout(() => null.x); })();</script>")
            .component("Waits", "{await new Promise((resolve) => setTimeout(resolve, 10, 'fine'))}")
            .bundle();
    try (Renderer own = Renderer.builder(bundle).engines(1).build()) {
      own.render("Leaves", null);

      assertThat(html(own.render("Waits", null))).isEqualTo("fine");
    }
  }

  @Test
  void anErrorInATimerFailsTheRender() {
    assertThat(failureOf(() -> value("new Promise(() => setTimeout(() => null.x))")))
        .hasMessageContaining("TypeError");
    assertThat(value("1")).isEqualTo("1");
  }

  @Test
  void randomValuesDiffer() {
    assertThat(value("crypto.randomUUID()"))
        .satisfies(id -> assertThat(UUID.fromString(id).version()).isEqualTo(4))
        .isNotEqualTo(value("crypto.randomUUID()"));
  }

  @Test
  void localeAwareCodeWorks() {
    assertLocal("new Intl.NumberFormat('de').format(1234.5)", "1.234,5");
    assertLocal("(1234.5).toLocaleString('de')", "1.234,5");
    assertLocal("[1234n].toLocaleString('de')", "1.234");
    assertLocal("new Date(0).toLocaleDateString('de', { timeZone: 'UTC' })", "1.1.1970");
    assertLocal("'a'.localeCompare('B')", "-1");
  }

  @Test
  void aUnicodePropertyWorks() {
    assertThat(html(renderer.render("Letters", null))).isEqualTo("true");
  }

  @Test
  void anAstralNameWorks(@TempDir Path folder) throws Exception {
    ServerBundle bundle =
        new Bundles(folder).component("Name", "<script>\nlet 𐐨 = [1];\n</script>{𐐨}").bundle();

    try (Renderer own = Renderer.builder(bundle).engines(1).build()) {
      assertThat(html(own.render("Name", null))).isEqualTo("1");
    }
  }

  @Test
  void aPackageGivesItsBuildForWorkers(@TempDir Path folder) throws Exception {
    ServerBundle bundle =
        new Bundles(folder)
            .file(
                "node_modules/place/package.json",
                """
                {"exports": {"browser": "./browser.js", "worker": "./worker.js", "default": "./node.js"}}
                """)
            .file("node_modules/place/browser.js", "export default document.title;")
            .file("node_modules/place/worker.js", "export default 'worker';")
            .file("node_modules/place/node.js", "export { sep as default } from 'node:path';")
            .component("Place", "<script>import place from 'place';</script>{place}")
            .bundle();

    try (Renderer own = Renderer.builder(bundle).engines(1).build()) {
      assertThat(html(own.render("Place", null))).isEqualTo("worker");
    }
  }

  private static void assertLocal(String code, String expected) {
    assertThat(value(code)).isEqualTo(expected);
  }

  private static String value(String code) {
    return html(renderer.render("Evaluate", Map.of("code", code)));
  }
}
