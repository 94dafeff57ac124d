package dev.lissom.browser.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * An app that is running in the browser. Closing it destroys the app, and fails the test if markup
 * is left behind or the page had an uncaught error or an error or warning in its console.
 */
public final class Tab implements AutoCloseable {
  private final Page page = Chromium.borrow();
  private final Path site;
  private final List<String> logs = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private final Consumer<ConsoleMessage> consoleListener = this::note;
  private final Consumer<String> errorListener = problems::add;

  private Tab(Path site) {
    this.site = site;
    page.onConsoleMessage(consoleListener);
    page.onPageError(errorListener);
  }

  static Tab open(Path site, Map<String, ?> props, boolean hydrate) {
    Tab tab = new Tab(site);
    try {
      tab.page.navigate(WebServer.urlOf(site));
      tab.page.evaluate(
          "([props, hydrate]) => harness.start(props, hydrate)",
          List.of(NodeWorker.toJson(props), hydrate));
      return tab;
    } catch (RuntimeException e) {
      tab.page.close();
      throw new AssertionError("The app did not start. Its console: " + tab.problems, e);
    }
  }

  /** For whatever this class does not offer. */
  public Page page() {
    return page;
  }

  public Bundle script() {
    return new Bundle(site.resolve("client.js"));
  }

  public Bundle styles() {
    return new Bundle(site.resolve("client.css"));
  }

  /** The app's markup without comments. */
  public String html() {
    return (String) page.evaluate("harness.html()");
  }

  /** Clicks with the mouse, and waits for the updates that follow at once. */
  public void click(String selector) {
    page.locator(selector).click();
    settle();
  }

  /** Changes some of the root component's props. */
  public void setProps(Map<String, ?> props) {
    page.evaluate("(props) => harness.setProps(props)", NodeWorker.toJson(props));
  }

  /** Runs JavaScript in the page, and waits for the updates that follow at once. */
  public Object evaluate(String script) {
    Object result = page.evaluate(script);
    settle();
    return result;
  }

  /** Waits until the elements that match the selector have exactly these texts, in order. */
  public void expectText(String selector, String... texts) {
    PlaywrightAssertions.assertThat(page.locator(selector)).hasText(texts);
  }

  /** What the page has logged since the last call. */
  public List<String> takeLogs() {
    return take(logs);
  }

  /** The errors and warnings since the last call, for a test that expects some. */
  public List<String> takeProblems() {
    return take(problems);
  }

  /** Unmounts the app now, for a test that looks at what follows. */
  public void destroy() {
    page.evaluate("harness.destroy()");
  }

  @Override
  public void close() {
    String leftBehind;
    try {
      destroy();
      leftBehind = html();
    } catch (RuntimeException e) {
      page.close();
      throw e;
    }
    // Leaving the page stops its timers, which could otherwise log into the next test.
    page.offConsoleMessage(consoleListener);
    page.offPageError(errorListener);
    page.navigate("about:blank");
    Chromium.release(page);
    assertThat(problems).as("errors and warnings in the browser").isEmpty();
    assertThat(leftBehind).as("markup left after unmounting").isEmpty();
  }

  private void settle() {
    page.evaluate("harness.settle()");
  }

  private List<String> take(List<String> messages) {
    settle();
    List<String> taken = List.copyOf(messages);
    messages.clear();
    return taken;
  }

  private void note(ConsoleMessage message) {
    boolean isProblem = message.type().equals("error") || message.type().equals("warning");
    (isProblem ? problems : logs).add(message.text());
  }
}
