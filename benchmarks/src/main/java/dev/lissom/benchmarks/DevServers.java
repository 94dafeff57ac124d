package dev.lissom.benchmarks;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Times what a developer waits for in Chromium: the first page, and then each save. */
public final class DevServers {
  private DevServers() {}

  /** Takes a folder in which Vite is installed, an empty one, Chromium, and Lissom's launcher. */
  public static void main(String[] args) throws IOException, InterruptedException {
    TreeApp plain = new TreeApp(Path.of(args[0]), /* hasTailwind= */ false);
    TreeApp withTailwind = new TreeApp(Path.of(args[1]), /* hasTailwind= */ true);
    List<String> lissom = List.of(args[3], "dev", "--port", "0");
    Map<String, String> variables = Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");
    try (Playwright playwright =
        Playwright.create(new Playwright.CreateOptions().setEnv(variables))) {
      Browser browser =
          playwright
              .chromium()
              .launch(new BrowserType.LaunchOptions().setExecutablePath(Path.of(args[2])));
      FirstPage.compare(browser, plain, lissom);
      HotUpdates.measure(browser.newPage(), plain, withTailwind, lissom);
    }
  }
}
