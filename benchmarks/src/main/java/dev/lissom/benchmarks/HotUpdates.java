package dev.lissom.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times the way from a saved file to the updated page, in an app of 500 components. */
public final class HotUpdates {
  private static final int COMPONENTS = 500;
  private static final int CHILDREN = 5;
  private static final int FIRST_LEAF = COMPONENTS / CHILDREN;
  private static final int SAVES = 51;

  /** Longer than a frame, so that one update is over before the next begins. */
  private static final int PAUSE_MILLIS = 200;

  /** Notes the time of the first frame that is drawn with the change. */
  private static final String OBSERVER =
      """
      ([id, expected]) => {
        window.seen = new Promise((resolve) => {
          const observer = new MutationObserver(() => {
            const element = document.getElementById(id);
            if (element && element.textContent + getComputedStyle(element).order === expected) {
              observer.disconnect();
              requestAnimationFrame(() => setTimeout(() => resolve(String(Date.now()))));
            }
          });
          observer.observe(document, { subtree: true, childList: true, characterData: true });
          setTimeout(() => resolve('never'), 30000);
        });
      }
      """;

  private final Path app;
  private final int[] texts = new int[COMPONENTS];
  private final int[] styles = new int[COMPONENTS];

  private HotUpdates(Path app) {
    this.app = app;
  }

  /** Takes an empty folder, Chromium's executable, and the command that runs Lissom. */
  public static void main(String[] args) throws IOException, InterruptedException {
    HotUpdates benchmark = new HotUpdates(Path.of(args[0]));
    benchmark.writeApp();
    Map<String, String> variables = Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");
    try (Playwright playwright =
        Playwright.create(new Playwright.CreateOptions().setEnv(variables))) {
      BrowserType.LaunchOptions options =
          new BrowserType.LaunchOptions().setExecutablePath(Path.of(args[1]));
      benchmark.run(playwright.chromium().launch(options).newPage(), args[2]);
    }
  }

  private void run(Page page, String lissom) throws IOException, InterruptedException {
    long start = System.currentTimeMillis();
    Process server =
        new ProcessBuilder(lissom, "dev", app.toString(), "--port", "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      String line =
          requireNonNull(server.inputReader(UTF_8).readLine(), "The server did not start");
      page.setDefaultTimeout(300_000);
      page.navigate(line.substring(line.indexOf("http://")));
      page.waitForSelector("#c" + (COMPONENTS - 1));
      long firstPage = System.currentTimeMillis() - start;
      page.evaluate("import('/@lissom/client.js').then((client) => client.connected)");
      page.evaluate("window.isSamePage = true");

      System.out.println("| From save to frame | Median | Least | 90th percentile | Most |");
      System.out.println("|---|--:|--:|--:|--:|");
      measure(page, "The markup of a leaf", FIRST_LEAF, COMPONENTS, texts);
      measure(page, "The markup of a parent of 30", CHILDREN + 1, FIRST_LEAF / CHILDREN, texts);
      measure(page, "The CSS of any component", 0, COMPONENTS, styles);
      System.out.println("\nFrom the command to the first page: " + firstPage + " ms");
      if (page.evaluate("window.isSamePage") == null) {
        throw new IllegalStateException("The page reloaded");
      }
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  /** Edits components from a range in turn. No save is left out as a warm-up. */
  private void measure(Page page, String name, int from, int to, int[] edited)
      throws IOException, InterruptedException {
    long[] millis = new long[SAVES];
    for (int i = 0; i < SAVES; i++) {
      int number = from + i * 37 % (to - from);
      edited[number]++;
      page.evaluate(OBSERVER, List.of("c" + number, "Edit " + texts[number] + styles[number]));
      Thread.sleep(PAUSE_MILLIS);
      long saved = System.currentTimeMillis();
      writeComponent(number);
      millis[i] = Long.parseLong((String) page.evaluate("window.seen")) - saved;
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d ms | %d ms | %d ms | %d ms |%n",
        name,
        millis[SAVES / 2],
        millis[0],
        millis[SAVES * 9 / 10],
        millis[SAVES - 1]);
  }

  private void writeApp() throws IOException {
    Files.createDirectories(app.resolve("src"));
    Files.writeString(
        app.resolve("index.html"),
        "<!doctype html><body><script type=module src=/src/main.js></script>");
    Files.writeString(
        app.resolve("src/main.js"),
        "import { mount } from 'svelte'; import C0 from './C0.svelte';"
            + " mount(C0, { target: document.body });");
    for (int number = 0; number < COMPONENTS; number++) {
      writeComponent(number);
    }
  }

  /** The components form a tree, and all of them are on the page. */
  private void writeComponent(int number) throws IOException {
    StringBuilder imports = new StringBuilder();
    StringBuilder children = new StringBuilder();
    int end = Math.min(COMPONENTS, (number + 1) * CHILDREN + 1);
    for (int child = number * CHILDREN + 1; child < end; child++) {
      imports.append("import C" + child + " from './C" + child + ".svelte';\n");
      children.append("<C" + child + " depth={depth + 1} />\n");
    }
    Files.writeString(
        app.resolve("src/C" + number + ".svelte"),
        """
        <script>
          %s
          let { depth = 0 } = $props();
          let items = $state(['one', 'two']);
          let total = $derived(items.length + depth);
        </script>

        <section>
          <h2 id="c%d">Edit %d</h2>
          <button onclick={() => items.push('more')}>{total}</button>
          {#each items as item, i (i)}<span class:first={i === 0}>{item}</span>{/each}
          %s
        </section>

        <style>
          h2 { order: %d; font-size: 1rem; }
          .first { font-weight: bold; }
        </style>
        """
            .formatted(imports, number, texts[number], children, styles[number]));
  }
}
