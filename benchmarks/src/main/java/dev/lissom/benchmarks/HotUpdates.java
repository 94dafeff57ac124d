package dev.lissom.benchmarks;

import static dev.lissom.benchmarks.TreeApp.CHILDREN;
import static dev.lissom.benchmarks.TreeApp.COMPONENTS;
import static dev.lissom.benchmarks.TreeApp.FIRST_LEAF;

import com.microsoft.playwright.Page;
import dev.lissom.benchmarks.TreeApp.Edit;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times the way from a saved file to the updated page. */
final class HotUpdates {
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

  private final Page page;
  private final TreeApp app;

  private HotUpdates(Page page, TreeApp app, DevProcess server) throws IOException {
    this.page = page;
    this.app = app;
    server.show(page);
    page.evaluate("import('/@lissom/client.js').then((client) => client.connected)");
    page.evaluate("window.isSamePage = true");
  }

  static void measure(Page page, TreeApp plain, TreeApp withTailwind, List<String> lissom)
      throws IOException, InterruptedException {
    System.out.println("| From save to frame | Median | Least | 90th percentile | Most |");
    System.out.println("|---|--:|--:|--:|--:|");
    try (DevProcess server = new DevProcess(plain, lissom)) {
      HotUpdates updates = new HotUpdates(page, plain, server);
      updates.row("The markup of a leaf", FIRST_LEAF, COMPONENTS, Edit.TEXT);
      updates.row("The markup of a parent of 30", CHILDREN + 1, FIRST_LEAF / CHILDREN, Edit.TEXT);
      updates.row("The CSS of any component", 0, COMPONENTS, Edit.ORDER);
    }
    try (DevProcess server = new DevProcess(withTailwind, lissom)) {
      new HotUpdates(page, withTailwind, server)
          .row("A new class of Tailwind in a leaf", FIRST_LEAF, COMPONENTS, Edit.ORDER);
    }
  }

  /** Edits components from a range in turn. No save is left out as a warm-up. */
  private void row(String name, int from, int to, Edit edit)
      throws IOException, InterruptedException {
    long[] millis = new long[SAVES];
    for (int i = 0; i < SAVES; i++) {
      int number = from + i * 37 % (to - from);
      page.evaluate(OBSERVER, List.of(TreeApp.headingId(number), app.edit(number, edit)));
      Thread.sleep(PAUSE_MILLIS);
      long saved = System.currentTimeMillis();
      app.save(number);
      millis[i] = Long.parseLong((String) page.evaluate("window.seen")) - saved;
    }
    if (page.evaluate("window.isSamePage") == null) {
      throw new IllegalStateException("The page reloaded");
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
}
