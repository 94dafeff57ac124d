package dev.lissom.render;

import static dev.lissom.render.Bundles.failureOf;
import static dev.lissom.render.Bundles.html;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lissom.render.RenderException.Reason;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RendererTest {
  private static final RenderRequest HELLO =
      RenderRequest.of("Hello").withProps(Map.of("name", "Ada"));

  private static String text;
  private static Renderer renderer;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    text =
        new Bundles(folder)
            .async()
            .component(
                "Hello",
                """
                <script>let { name } = $props();</script>
                <svelte:head><title>{name}</title></svelte:head><p>{name}</p>
                """)
            .component("Outer", "<main title={$$props.name}><slot /></main>")
            .component(
                "Inner",
                "<script>let { children } = $props();</script><div>{@render children()}</div>")
            .component(
                "Written",
                """
                <script>
                  import Outer from './Outer.svelte';
                  import Inner from './Inner.svelte';
                  import Hello from './Hello.svelte';
                  let props = $props();
                </script>
                <Outer {...props}><Inner {...props}><Hello {...props} /></Inner></Outer>
                """)
            .component(
                "Late",
                """
                <script>
                  import { getContext, hydratable } from 'svelte';
                  const token = getContext('csrf');
                  await new Promise((resolve) => setTimeout(resolve, 5));
                  const value = await hydratable('key', async () => 'é');
                </script>
                <p>{token} {value}</p>
                """)
            .file(
                "src/check.ts", "export function check(n: number) {\n  throw Error('no ' + n);\n}")
            .component(
                "Throws",
                """
                <script lang="ts">
                  import { check } from './check';
                  let { how }: { how: string } = $props();
                  const recurse = (): number => recurse() + 1;
                  if (how === 'module') check(1);
                  if (how === 'text') throw 'plain text';
                  if (how === 'recursion') recurse();
                  await null;
                  if (how === 'late') throw new Error('too late');
                </script>
                <p>é😀
                  {how === 'markup' && how.missing.name}</p>
                """)
            .component("Broken", "<script module>\nthrow new Error('at load');\n</script>")
            .file("src/logo.png", "x".repeat(10_000))
            .component("Logo", "<script>import logo from './logo.png';</script>{logo}")
            .text();
    renderer = Renderer.builder(ServerBundle.of(text)).engines(1).base("/shop").build();
  }

  @AfterAll
  static void stop() {
    renderer.close();
  }

  @AfterEach
  void theNextRequestSucceeds() {
    assertThat(html(renderer.render(HELLO))).isEqualTo("<p>Ada</p>");
    assertThat(renderer.replacedEngines()).isZero();
  }

  @Test
  void theClassPathChoosesTheEngine() {
    assertThat(renderer.engineName()).isEqualTo(System.getProperty("expected.engine"));
  }

  @Test
  void theBundleNamesNoFolderOutsideTheProject() {
    assertThat(text.lines())
        .filteredOn(line -> line.contains("node_modules/svelte/"))
        .isNotEmpty()
        .noneMatch(line -> line.contains("../"));
  }

  @Test
  void givesHeadBodyAndData() {
    Rendered page = renderer.render(HELLO);

    assertThat(page.head()).endsWith("<title>Ada</title>");
    assertThat(page.body()).isEqualTo("<!--[--><p>Ada</p><!--]-->");
    assertThat(page.data())
        .isEqualTo("{\"version\":1,\"props\":{\"name\":\"Ada\"},\"context\":{}}")
        .isEqualTo(renderer.data(HELLO));
    assertThat(page.scriptHashes()).isEmpty();
  }

  @Test
  void layoutsGiveWhatNestedComponentsGive() {
    Rendered page = renderer.render(HELLO.withLayouts(List.of("Outer", "Inner")));

    assertThat(html(page)).isEqualTo("<main title=\"Ada\"><div><p>Ada</p></div></main>");
    assertThat(page.body()).isEqualTo(renderer.render("Written", Map.of("name", "Ada")).body());
  }

  @Test
  void contextLastsAcrossAwaitsButNotAcrossRequests() {
    RenderRequest late = RenderRequest.of("Late");

    assertThat(html(renderer.render(late.withContext("csrf", "t0k")))).isEqualTo("<p>t0k é</p>");
    assertThat(html(renderer.render(late))).isEqualTo("<p> é</p>");
  }

  @Test
  void anInlinedScriptHasANonceOrAHash() {
    RenderRequest late = RenderRequest.of("Late");
    Rendered withNonce = renderer.render(late.withNonce("abc="));

    assertThat(withNonce.head()).contains("<script nonce=\"abc=\">");
    assertThat(withNonce.scriptHashes()).isEmpty();
    assertThat(renderer.render(late).scriptHashes())
        .singleElement()
        .asString()
        .matches("sha256-.{44}");
    assertThatThrownBy(() -> late.withNonce("\"><b>")).hasMessageContaining("Base64");
  }

  @Test
  void assetsStartWithTheBase() {
    assertThat(html(renderer.render("Logo", null))).matches("/shop/assets/logo-.+\\.png");
  }

  @Test
  void aFailureNamesTheFileAndLine() {
    assertThrown("markup", 12, "TypeError");
    assertThrown("late", 9, "Error: too late");
    assertThrown("recursion", 4, "RangeError");
    assertThrown("text", 0, "plain text");
    assertThat(assertThrown("module", 5, "Error: no 1").getStackTrace()[0])
        .hasToString("<js>.check(src/check.ts:2)");
  }

  @Test
  void aModuleThatThrowsFailsEachTimeAndSparesTheRest() {
    for (int i = 0; i < 2; i++) {
      assertThat(failureOf(() -> renderer.render("Broken", null)))
          .hasMessageStartingWith("src/Broken.svelte:2: Error: at load");
    }
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    RenderException failure = failureOf(() -> renderer.render(HELLO.withLayouts(List.of("Gone"))));

    assertThat(failure.reason()).isEqualTo(Reason.UNKNOWN_COMPONENT);
    assertThat(failure).hasMessageContainingAll("'Gone'", "Hello, Inner");
  }

  @Test
  void refusesBundlesThatItCannotRun() {
    assertBad("export default 1;\n", "is not a server bundle");
    assertBad(text.replace("{\"version\":1", "{\"version\":2"), "version 2");
    assertBad(text.substring(0, text.length() / 4), "cut short");
    assertBad(text.replaceFirst("\"use strict\";", "let let;"), "cannot load");
  }

  @Test
  void takesANewBundleWhileItRuns(@TempDir Path folder) throws Exception {
    ServerBundle next =
        new Bundles(folder).inDevelopment().component("Hello", "<p>New</p>").bundle();
    try (Renderer live = Renderer.builder(ServerBundle.of(text)).engines(2).build()) {
      assertThat(html(live.render(HELLO))).isEqualTo("<p>Ada</p>");

      live.replace(next);

      assertThat(html(live.render(HELLO))).isEqualTo("<p>New</p>");
      assertThat(live.bundle().components()).containsExactly("Hello");
    }
  }

  private static void assertBad(String bundle, String message) {
    RenderException failure = failureOf(() -> renderer.replace(ServerBundle.of(bundle)));
    assertThat(failure.reason()).isEqualTo(Reason.BAD_BUNDLE);
    assertThat(failure).hasMessageContaining(message);
  }

  private static RenderException assertThrown(String how, int line, String message) {
    RenderException failure = failureOf(() -> renderer.render("Throws", Map.of("how", how)));
    assertThat(failure).hasMessageStartingWith("src/Throws.svelte").hasMessageContaining(message);
    assertThat(failure.reason()).isEqualTo(Reason.SCRIPT_FAILED);
    assertThat(failure.file()).isEqualTo("src/Throws.svelte");
    assertThat(failure.line()).as(how).isEqualTo(line);
    return failure;
  }
}
