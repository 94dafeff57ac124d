package dev.lissom.browser.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** The system's Chromium, started once. Pages are lent out, since a new one costs a process. */
public final class Chromium {
  private static final List<String> COMMANDS =
      List.of("chromium", "chromium-browser", "google-chrome");

  private static BrowserContext context;
  private static final Deque<Page> idle = new ArrayDeque<>();

  private Chromium() {}

  /** A page to navigate; hand it back with {@link #release}. */
  public static Page borrow() {
    return idle.isEmpty() ? context().newPage() : idle.pop();
  }

  /** For a test that needs a context of its own, as for cookies or to turn JavaScript off. */
  public static Browser browser() {
    return context().browser();
  }

  public static void release(Page page) {
    idle.push(page);
  }

  private static BrowserContext context() {
    if (context == null) {
      context = launch();
    }
    return context;
  }

  private static BrowserContext launch() {
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    BrowserType.LaunchOptions options =
        new BrowserType.LaunchOptions()
            .setExecutablePath(find())
            .setArgs(
                List.of("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.*"));
    BrowserContext context = playwright.chromium().launch(options).newContext();
    context.setDefaultTimeout(15_000);
    return context;
  }

  private static Path find() {
    String chosen = System.getenv("CHROMIUM");
    if (chosen != null) {
      return Path.of(chosen);
    }
    for (String command : COMMANDS) {
      for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
        Path candidate = Path.of(folder, command);
        if (Files.isExecutable(candidate)) {
          return candidate;
        }
      }
    }
    throw new IllegalStateException("Install Chromium, or set CHROMIUM to its executable");
  }
}
