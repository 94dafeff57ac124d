package dev.lissom.build.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.config.Invocation;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesBuildTest {
  @TempDir Path sources;

  @Test
  void listsEachPageWithItsLayoutsAndFiles() throws Exception {
    write("pages/+layout.svelte", layout("<style>main { color: red }</style>"));
    write("pages/products/+layout.svelte", layout(""));
    write("pages/Home.svelte", "<script>import Tag from '$lib/Tag.svelte';</script><Tag />");
    write("pages/products/List.svelte", "<h1>List</h1><style>h1 { color: green }</style>");
    write("lib/Tag.svelte", "<b>Tag</b><style>b { color: #00f }</style>");
    write("public/robots.txt", "Allow: /");

    PagesBuild.Result result = build();

    assertThat(result.problems()).isEmpty();
    Map<?, ?> home = page(result, "Home");
    Map<?, ?> list = page(result, "products/List");
    assertThat(list.get("mode")).isEqualTo("hydrate");
    assertThat(strings(list, "layouts")).containsExactly("+layout", "products/+layout");
    assertThat(strings(list, "styles")).hasSize(2).startsWith(strings(home, "styles").get(0));
    assertThat(text(result, strings(list, "styles").get(1)))
        .contains("green")
        .doesNotContain("red");
    assertThat(text(result, strings(home, "styles").get(1))).contains("#00f");
    assertThat(strings(list, "preloads")).isNotEmpty().isEqualTo(strings(home, "preloads"));
    assertThat(result.files().keySet())
        .containsAll(strings(list, "preloads"))
        .contains((String) list.get("script"), "server.cjs", "public/robots.txt")
        .filteredOn(path -> path.endsWith(".css"))
        .hasSize(3);
  }

  @Test
  void listsThePropsThatAPageAndItsLayoutsDeclare() throws Exception {
    write(
        "pages/+layout.svelte",
        "<script>let { children, user: me } = $props()</script>{me}{@render children()}");
    write("pages/Home.svelte", "<script>let title = $prop().as('the-title')</script>{title}");
    write("pages/Family.svelte", "<script>export let children</script>{children.length}");
    write("pages/all/+layout.svelte", "{@render this.children()}");
    write("pages/all/Empty.svelte", "");

    PagesBuild.Result result = build();

    assertThat(result.problems()).filteredOn(Problem::isError).isEmpty();
    assertThat(result.problems()).asString().doesNotContain("page_takes_all_props");
    assertThat(strings(page(result, "Home"), "props")).containsExactly("the-title", "user");
    assertThat(strings(page(result, "Family"), "props")).containsExactly("children", "user");
    assertThat(page(result, "Home").get("rest")).isEqualTo(false);
    assertThat(page(result, "all/Empty").get("rest")).isEqualTo(true);
  }

  @Test
  void sendsBrowsersOnlyTheStylesAndAssetsOfAServerOnlyPage() throws Exception {
    write(
        "pages/Terms.svelte",
        """
        <script module>export const csr = false;</script>
        <script>import logo from './logo.svg';</script>
        <img src={logo} alt="confidential">
        <style>img { background: url(./logo.svg) }</style>
        """);
    write("pages/logo.svg", "<svg/>");

    PagesBuild.Result result = build();

    Map<?, ?> terms = page(result, "Terms");
    assertThat(terms.get("mode")).isEqualTo("server");
    assertThat(terms.get("script")).isNull();
    assertThat(text(result, strings(terms, "styles").get(0))).contains("url(../assets/logo-");
    assertThat(result.files().keySet())
        .anyMatch(path -> path.startsWith("assets/logo-"))
        .noneMatch(path -> path.endsWith(".js"));
  }

  @Test
  void leavesAClientOnlyPageOutOfTheServerBundle() throws Exception {
    write("pages/Chart.svelte", "<script module>export const ssr = false</script>A canvas");

    PagesBuild.Result result = build();

    assertThat(page(result, "Chart").get("mode")).isEqualTo("client");
    assertThat(text(result, "server.cjs")).doesNotContain("A canvas");
    assertThat(text(result, (String) page(result, "Chart").get("script"))).contains("A canvas");
  }

  @Test
  void aCssModuleHasTheSameClassNamesEverywhere() throws Exception {
    String page =
        "<script>import styles from './box.module.css';</script><p class={styles.wide}></p>";
    write("pages/A.svelte", page);
    write("pages/box.module.css", ".wide { width: 100% }");
    write("pages/b/B.svelte", page);
    write("pages/b/box.module.css", ".wide { width: 90% }");

    PagesBuild.Result result = build();

    assertThat(result.problems()).isEmpty();
    List<String> names = new ArrayList<>();
    for (String name : List.of("A", "b/B")) {
      String css = text(result, strings(page(result, name), "styles").get(0));
      String quoted = '"' + css.substring(1, css.indexOf('{')) + '"';
      assertThat(text(result, "server.cjs")).contains(quoted);
      assertThat(text(result, (String) page(result, name).get("script"))).contains(quoted);
      names.add(quoted);
    }
    assertThat(names).doesNotHaveDuplicates();
  }

  @Test
  void onlyAPageWithNoScriptLinksTheStylesOfItsLazyModules() throws Exception {
    String lazy = "{#await import('../lib/Chart.svelte') then m}<m.default />{/await}";
    write("lib/Chart.svelte", "<i></i><style>i { --chart: 1 }</style>");
    write("pages/Live.svelte", lazy + "<b></b><style>b { --live: 1 }</style>");
    write("pages/Still.svelte", "<script module>export const csr = false;</script>" + lazy);

    PagesBuild.Result result = build();

    assertThat(strings(page(result, "Live"), "styles"))
        .map(sheet -> text(result, sheet))
        .singleElement()
        .asString()
        .contains("--live")
        .doesNotContain("--chart");
    assertThat(strings(page(result, "Still"), "styles"))
        .map(sheet -> text(result, sheet))
        .singleElement()
        .asString()
        .contains("--chart");
    String script = text(result, (String) page(result, "Live").get("script"));
    String sheet = script.replaceAll("(?s).*\"\\./(Chart-\\w+\\.css)\".*", "$1");
    assertThat(text(result, "assets/" + sheet)).contains("--chart");
  }

  @Test
  void buildsAProjectWithNoPages() throws Exception {
    assertThat(build().files().keySet()).containsExactly("manifest.json", "server.cjs");
  }

  @Test
  void reportsAWarningOnceAndTheErrorsOfEveryPage() throws Exception {
    write("pages/A.svelte", "<img src=\"/a.png\">");
    assertThat(build().problems()).hasSize(1);

    write("pages/A.svelte", "<script module>export const csr = false;</script>{#if a}");
    write("pages/B.svelte", "<script module>export const ssr = false;</script>{#if b}");
    PagesBuild.Result result = build();
    assertThat(result.files()).isEmpty();
    assertThat(result.problems())
        .extracting(problem -> problem.diagnostic().file())
        .containsExactlyInAnyOrder("pages/A.svelte", "pages/B.svelte");
  }

  @Test
  void takesOptionsFromTheNearestComponentThatDeclaresThem() throws Exception {
    write("pages/+layout.svelte", "<script context=\"module\">export const csr = false;</script>");
    write("pages/a/Inherits.svelte", "<script module>// export const csr = true;\n</script>");
    write(
        "pages/Quotes.svelte",
        "<script module>export const s = 'export const csr = true';</script>");
    write("pages/Prop.svelte", "<script>export const csr = true;</script>");
    write(
        "pages/Own.svelte",
        "<script lang=\"ts\" module>export const csr: boolean = true\nlet a</script>");

    assertThat(read().pages().values())
        .extracting(page -> page.name() + " " + page.mode().label())
        .containsExactly("Own hydrate", "Prop server", "Quotes server", "a/Inherits server");
  }

  @Test
  void refusesOptionsThatWouldHaveToRun() throws Exception {
    for (String script :
        List.of(
            "export const ssr = isFast();",
            "export const ssr = false || fast;",
            "export let ssr = false;",
            "export const a = f(1, 2), ssr = false;",
            "const off = false; export { off as ssr };")) {
      write("pages/A.svelte", "<script module>\n" + script + "</script>");
      assertThatThrownBy(this::read).hasMessageContainingAll("page_option_invalid", "A.svelte:2:");
    }
  }

  @Test
  void refusesPagesThatCannotBeShown() throws Exception {
    write("pages/+layout.svelte", "<script module>export const csr = false;</script>");
    write("pages/A.svelte", "<script module>export const ssr = false;</script>");
    assertThatThrownBy(this::read).hasMessageContainingAll("page_never_rendered", "A.svelte");

    write("pages/+page.svelte", "");
    assertThatThrownBy(this::read).hasMessageContainingAll("page_name_invalid", "+page.svelte");
  }

  @Test
  void checksTheShell() throws Exception {
    write("app.html", "%lissom.head%<p lang=\"%lissom.lang%\">%lissom.body%</p>");
    assertThat(read().shell().html()).contains("<p lang=");

    write("app.html", "%lissom.head%");
    assertThatThrownBy(this::read).hasMessageContaining("no `%lissom.body%`");
    write("app.html", "%lissom.head%\n%lissom.bdy%");
    assertThatThrownBy(this::read).hasMessageContainingAll("app.html:2:1", "`%lissom.bdy%`");
    write("app.html", "%lissom.head%%lissom.body%%lissom.body%");
    assertThatThrownBy(this::read).hasMessageContaining("second time");
  }

  private static String layout(String style) {
    return "<script>let { children } = $props();</script><main>{@render children()}</main>" + style;
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(sources.resolve(path).getParent());
    Files.writeString(sources.resolve(path), text);
  }

  @Test
  void whatTheStylesWereMadeFromIsAmongTheInputs(@TempDir Path elsewhere) throws Exception {
    Path kit = elsewhere.toRealPath();
    Path partial = Files.writeString(kit.resolve("_ink.scss"), "$ink: red;");
    Path template = Files.writeString(kit.resolve("mail.html"), "italic");
    String path = sources.toRealPath().relativize(kit).toString().replace('\\', '/');
    write("app.css", "@import 'tailwindcss'; @source '" + path + "';");
    write(
        "pages/A.svelte",
        "<script>import '../app.css';</script><p></p>"
            + "<style lang=\"scss\">@use '../%s/ink'; p { color: ink.$ink }</style>"
                .formatted(path));

    assertThat(build().inputs()).contains(partial, template, kit);
  }

  private PagesApp read() throws Exception {
    return PagesApp.read(PagesApp.projectIn(sources, Invocation.quiet(System.getenv())));
  }

  private PagesBuild.Result build() throws Exception {
    try (Bundler bundler =
        Bundler.start(PagesApp.projectIn(sources, Invocation.quiet(System.getenv())))) {
      return PagesBuild.run(bundler, List.of(), BundleOptions.Maps.NONE);
    }
  }

  private static String text(PagesBuild.Result result, String path) {
    return new String(result.files().get(path), UTF_8);
  }

  private static Map<?, ?> page(PagesBuild.Result result, String name) throws IOException {
    Map<?, ?> manifest = (Map<?, ?>) Json.parse(text(result, "manifest.json"));
    assertThat(manifest.get("version")).hasToString("1");
    return (Map<?, ?>) ((Map<?, ?>) manifest.get("pages")).get(name);
  }

  private static List<String> strings(Map<?, ?> page, String key) {
    return ((List<?>) page.get(key)).stream().map(String::valueOf).toList();
  }
}
