package dev.lissom.benchmarks;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times the way from the command to the first page, for Vite's dev server and for Lissom's. */
final class FirstPage {
  private static final int SAMPLES = 5;

  private FirstPage() {}

  /** The sides take turns, after one run each that unpacks their tools. */
  static void compare(Browser browser, TreeApp app, List<String> lissom) throws IOException {
    app.write(
        "vite.config.mjs",
        "import { svelte } from '@sveltejs/vite-plugin-svelte';"
            + " export default { plugins: [svelte()] };");
    app.write("svelte.config.mjs", "export default {};");
    List<String> vite =
        List.of("node", "node_modules/vite/bin/vite.js", "--force", "--host", "127.0.0.1");
    long[] theirs = new long[SAMPLES];
    long[] ours = new long[SAMPLES];
    for (int sample = -1; sample < SAMPLES; sample++) {
      theirs[Math.max(0, sample)] = time(browser, app, vite);
      ours[Math.max(0, sample)] = time(browser, app, lissom);
    }
    System.out.println("| From the command to the first page | Median | Least | Most |");
    System.out.println("|---|--:|--:|--:|");
    double gain = (double) row("vite", theirs) / row("lissom dev", ours);
    System.out.printf(Locale.ROOT, "%nGain: %.2f×%s%n%n", gain, gain >= 2 ? "" : ", missed");
  }

  private static long time(Browser browser, TreeApp app, List<String> command) throws IOException {
    try (BrowserContext withNoCache = browser.newContext()) {
      Page page = withNoCache.newPage();
      long start = System.currentTimeMillis();
      try (DevProcess server = new DevProcess(app, command)) {
        server.show(page);
        return System.currentTimeMillis() - start;
      }
    }
  }

  /** Returns the median. */
  private static long row(String name, long[] millis) {
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %,d ms | %,d ms | %,d ms |%n",
        name,
        millis[SAMPLES / 2],
        millis[0],
        millis[SAMPLES - 1]);
    return millis[SAMPLES / 2];
  }
}
