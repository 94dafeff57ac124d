package dev.lissom.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.lissom.browser.harness.BuiltApp;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code lissom build} writes, at work. */
class BuiltAppTest {
  private static final String DOT =
      "<svg xmlns='http://www.w3.org/2000/svg' width='4' height='4'/>";

  @TempDir Path folder;

  @Test
  void theStarterRuns() throws Exception {
    try (BuiltApp app = new BuiltApp(folder)) {
      app.lissom("new", ".");
      app.lissom("build");

      Page page = app.open("/");
      assertThat(page.locator("p")).containsText("3 steps to go");
      page.getByLabel("Ship it").check();
      assertThat(page.locator("svg")).hasText("50%");
      page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/starter.png")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/shop/", "./"})
  void everyKindOfUrlFollowsTheBase(String base) throws Exception {
    try (BuiltApp app = new BuiltApp(folder)) {
      app.write(
          "index.html",
          """
          <link rel="stylesheet" href="src/page.css">
          <img src="/open.svg"><img srcset="./src/dot.svg 1x, /open.svg 2x">
          <script type="module">
            import { mount } from 'svelte';
            import App from '/src/App.svelte';
            mount(App, { target: document.body });
          </script>
          """);
      app.write("public/open.svg", DOT);
      app.write("src/dot.svg", DOT);
      app.write("src/a b.svg", DOT + " ");
      app.write(
          "src/page.css", "body { background: url(./dot.svg), url(/open.svg), url(a%20b.svg) }");
      app.write("src/twice.ts", "export const twice = (n: number) => n * 2;");
      app.write(
          "src/worker.js",
          "import { twice } from './twice'; onmessage = (e) => postMessage(twice(e.data));");
      app.write("src/pages/Late.svelte", "<b>late</b><style>b { color: rgb(1, 2, 3) }</style>");
      app.write(
          "src/App.svelte",
          """
          <script>
            import dot from './dot.svg';
            import open from '/open.svg';
            import inlined from './dot.svg?inline';
            import Doubler from './worker.js?worker';

            const pages = import.meta.glob('./pages/*.svelte', { import: 'default' });
            const named = (name) => new URL(`./${name}.svg`, import.meta.url).href;
            const urls = [dot, open, inlined, named('a b'), new URL('dot.svg', import.meta.url)];
            let sum = $state(0);
            const plain = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
            for (const worker of [new Doubler(), plain]) {
              worker.onmessage = (event) => (sum += event.data);
              worker.postMessage(3);
            }
          </script>

          {#each urls as src}<img {src} alt="" />{/each}
          {#await pages['./pages/Late.svelte']() then Late}<Late />{/await}
          <output>{sum}</output>
          """);
      app.lissom("build", "--base", base);

      Page page = app.open("/shop/");
      assertThat(page.locator("b")).hasCSS("color", "rgb(1, 2, 3)");
      assertThat(page.locator("output")).hasText("12");
      assertThat(page.locator("img")).hasCount(7);
      page.waitForFunction("[...document.images].every((image) => image.naturalWidth > 0)");
    }
  }

  @Test
  void theTrimmedRuntimeKeepsWhatTheAppTurnsOn() throws Exception {
    try (BuiltApp app = new BuiltApp(folder)) {
      app.write("lissom.json", "{\"compilerOptions\": {\"experimental\": {\"async\": true}}}");
      app.write(
          "index.html",
          """
          <main><!--[--><button id="served">0</button><!--]--></main><aside></aside>
          <script>document.querySelector('button').title = 'kept'</script>
          <script type="module" src="/main.js"></script>
          """);
      app.write(
          "Count.svelte",
          "<script>let n = $state(0)</script><button onclick={() => n++}>{n}</button>");
      app.write(
          "Slow.svelte",
          "<svelte:boundary>{await Promise.resolve('came')}{#snippet pending()}…{/snippet}</svelte:boundary>");
      app.write(
          "main.js",
          """
          import { hydrate, mount } from 'svelte';
          import Count from './Count.svelte';
          import Slow from './Slow.svelte';
          hydrate(Count, { target: document.querySelector('main') });
          mount(Slow, { target: document.querySelector('aside') });
          """);
      app.lissom("build");

      Page page = app.open("/");
      page.click("button");
      assertThat(page.locator("#served[title=kept]")).hasText("1");
      assertThat(page.locator("aside")).hasText("came");
    }
  }
}
