package dev.lissom.maven.spring;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.lissom.browser.harness.Chromium;
import dev.lissom.maven.harness.Sandbox;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds {@code examples/spring-shop} once, and uses it in Chromium: packaged, and from its folder.
 */
class ShopIT {
  private static final String JAR = "target/spring-shop.jar";
  private static final String LIST = "src/main/svelte/pages/products/List.svelte";
  private static final String ERROR = "src/main/svelte/pages/error.svelte";
  private static final int PATIENCE_MILLIS = 45_000;

  /** Notes each element that leaves the page, as the server's do if hydration gives up on them. */
  private static final String WATCH_REMOVALS =
      """
      window.removed = [];
      new MutationObserver((changes) => {
        for (const node of changes.flatMap((change) => [...change.removedNodes])) {
          if (node instanceof Element) removed.push(node.localName);
        }
      }).observe(document, { childList: true, subtree: true });
      """;

  @TempDir static Path scratch;
  private static Sandbox shop;

  private final List<BrowserContext> contexts = new ArrayList<>();
  private final List<String> complaints = new ArrayList<>();

  @BeforeAll
  static void build() throws IOException {
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
    shop = new Sandbox(Path.of("../../examples/spring-shop"), scratch);
    assertThat(
            shop.build(
                "", "package", "lissom:check", "-Dlissom.checkTypes", "-Dlissom.failOnAllWarnings"))
        .contains("Built 3 pages", "Checked 9 files, with types");
  }

  @AfterEach
  void closeTabs() {
    contexts.forEach(BrowserContext::close);
  }

  @Test
  void theJarHoldsNoBuildTool() throws IOException {
    try (ZipFile jar = new ZipFile(shop.path(JAR).toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .noneMatch(name -> name.matches(".*(esbuild|pnpm|jetty|dev\\.properties|\\.svelte).*"))
          .filteredOn(name -> name.startsWith("BOOT-INF/lib/lissom"))
          .map(name -> name.replaceAll(".*/|-\\d.*", ""))
          .containsExactlyInAnyOrder(
              "lissom-engine", "lissom-pages", "lissom-render", "lissom-spring-boot-starter");
    }
  }

  @Test
  void theJarWorksAlone(@TempDir Path empty) throws Exception {
    Files.copy(shop.path(JAR), empty.resolve("shop.jar"));
    try (RunningApp app = new RunningApp(empty, "-jar", "shop.jar")) {
      worksWithoutJavaScript(app.url("/"));
      hydratesAndSubmits(app.url("/"));
    }
  }

  @Test
  void theJarWorksUnderAContextPathAndNeverEntersDevelopmentMode() throws Exception {
    try (RunningApp app =
        new RunningApp(
            shop.path(""),
            "-jar",
            JAR,
            "--server.servlet.context-path=/shop",
            "--lissom.dev.enabled=true")) {
      worksWithoutJavaScript(app.url("/shop/"));
      hydratesAndSubmits(app.url("/shop/"));

      assertThat(app.log()).contains("Svelte pages: 3").doesNotContain("Development mode");
    }
  }

  @Test
  void fromItsFolderEachSaveReachesThePageAndTheServer() throws Exception {
    try (RunningApp app =
        new RunningApp(
            shop.path(""),
            "-cp",
            classPath(),
            "com.example.shop.ShopApplication",
            "--server.servlet.context-path=/shop")) {
      // Svelte's development build reports mismatches that its production build lets pass.
      hydratesAndSubmits(app.url("/shop/"));
      Page page = open(app.url("/shop/"), true);
      page.evaluate("window.mark = 'kept'");

      edit(LIST, "Fresh from the kiln", "Still warm");
      assertThat(page.locator("h1")).hasText("Still warm");
      assertThat(page.request().get(app.url("/shop/")).text()).contains("Still warm");
      edit("src/main/svelte/lib/app.css", "#2d2824", "#010203");
      assertThat(page.locator("h1")).hasCSS("color", "rgb(1, 2, 3)");
      assertThat(page.evaluate("window.mark")).isEqualTo("kept");
      assertThat(complaints).isEmpty();

      // Without a reload, the open page would lack the prop that it declares again.
      page.evaluate("document.body.id = 'before'");
      edit(LIST, "let { products, page, pages }:", "const pages = 1; let { products, page }:");
      assertThat(page.locator("#before")).hasCount(0);
      page.waitForLoadState();
      assertThat(page.locator("nav >> text=2")).hasCount(0);
      edit(LIST, "const pages = 1;", "let pages: number = $prop();");
      assertThat(page.locator("nav >> text=2")).hasCount(1);

      recovers(page, "{#if}", "pages/products/List.svelte:");
      recovers(page, "{page.missing.name}", "TypeError");

      page.navigate(app.url("/shop/nowhere"));
      edit(ERROR, "Nothing on this shelf", "Bare shelf");
      assertThat(page.locator("h1")).hasText("Bare shelf");
      edit("src/main/svelte/app.html", "<body>", "<body class=\"new\">");
      assertThat(page.locator("body")).hasClass("new");
    }
  }

  private void worksWithoutJavaScript(String home) {
    Page page = open(home, false);

    assertThat(page).hasTitle("Kiln & Clay");
    assertThat(page.locator("article")).hasCount(8);
    assertThat(page.locator("ul")).hasCSS("display", "grid");
    page.click("text=Add a piece");
    submits(page, home, "Plain mug");
    page.click("nav >> text=2");
    assertThat(page.locator("article h2").last()).hasText("Porridge bowl");
    assertThat(complaints).isEmpty();

    assertThat(page.request().post(home + "products/new").status()).isEqualTo(403);
    assertThat(page.navigate(home + "nowhere").status()).isEqualTo(404);
    assertThat(page.locator("h1")).hasText("Nothing on this shelf");
    complaints.clear();
  }

  private void hydratesAndSubmits(String home) {
    Page page = open(home, true);

    assertThat(page.evaluate("removed")).isEqualTo(List.of());
    page.click("button:text('Jug')");
    assertThat(page.locator("article h2")).hasText(new String[] {"Water jug", "Cider jug"});

    page.navigate(home + "products/new");
    assertThat(page.evaluate("removed")).isEqualTo(List.of());
    page.fill("#name", "Draft");
    assertThat(page.locator("aside h2")).hasText("Draft");
    page.fill("#name", "");
    submits(page, home, "</script><!-- jug");
    assertThat(page.evaluate("removed")).isEqualTo(List.of());
    assertThat(complaints).isEmpty();
    page.close();
  }

  private static void submits(Page page, String home, String name) {
    page.fill("#price", "a lot");
    page.click("form button");
    assertThat(page.locator("#name-error")).hasText("Give it a name.");
    assertThat(page.locator("#price-error")).hasText("Ask from 1 to 999.99.");
    page.waitForLoadState();
    assertThat(page.locator("#price")).hasValue("a lot");

    page.fill("#name", name);
    page.fill("#price", "12.5");
    page.click("form button");
    page.waitForURL(home);
    assertThat(page.locator("[role=status]")).hasText(name + " is on the shelf.");
    assertThat(page.locator("article").first()).containsText(name + " €12.50");
  }

  /** A request shows a fault of the source, and its page reloads by itself once that is mended. */
  private static void recovers(Page page, String fault, String report) throws IOException {
    String url = page.url();
    // An open page may reload by itself at the fault, which would cut off the request below.
    page.navigate("about:blank");
    edit(LIST, "Still warm", fault);
    page.waitForCondition(() -> page.request().get(url).status() == 500);
    page.navigate(url);
    assertThat(page.locator("body > pre")).containsText(report);

    edit(LIST, fault, "Still warm");
    assertThat(page.locator("h1")).hasText("Still warm");
  }

  /** Module scripts have run by the time that a page has loaded. */
  private Page open(String url, boolean hasJavaScript) {
    BrowserContext context =
        Chromium.browser()
            .newContext(new Browser.NewContextOptions().setJavaScriptEnabled(hasJavaScript));
    contexts.add(context);
    context.setDefaultTimeout(PATIENCE_MILLIS);
    context.addInitScript(WATCH_REMOVALS);
    Page page = context.newPage();
    page.onPageError(complaints::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error") || message.type().equals("warning")) {
            complaints.add(message.text());
          }
        });
    page.navigate(url);
    return page;
  }

  private static void edit(String path, String from, String to) throws IOException {
    assertThat(shop.read(path)).contains(from);
    shop.write(path, shop.read(path).replace(from, to));
  }

  /** What an IDE, or {@code spring-boot:run}, starts the app with. */
  private static String classPath() throws IOException {
    Path libraries = Files.createDirectories(scratch.resolve("libraries"));
    try (FileSystem jar = FileSystems.newFileSystem(shop.path(JAR));
        Stream<Path> files = Files.list(jar.getPath("BOOT-INF/lib"))) {
      for (Path file : files.toList()) {
        Files.copy(file, libraries.resolve(file.getFileName().toString()));
      }
    }
    return shop.path("target/classes") + File.pathSeparator + libraries + File.separator + "*";
  }
}
