package dev.lissom.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.lissom.browser.harness.Chromium;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.http.WebServer;
import dev.lissom.dev.internal.session.AppSite;
import dev.lissom.dev.internal.session.DevHost;
import dev.lissom.dev.internal.session.DevSession;
import dev.lissom.dev.internal.watch.Changes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** An app in a folder, the dev server on it, and a page of Chromium. */
final class DevApp implements DevHost, AutoCloseable {
  static final String INDEX =
      """
      <!doctype html><html><head><link rel="icon" href="data:," /></head>
      <body><script type="module" src="/src/main.js"></script></body></html>
      """;
  static final String MAIN =
      """
      import { mount } from 'svelte';
      import App from './App.svelte';
      mount(App, { target: document.body });
      """;

  final Path root;
  final List<Problem> reported = new CopyOnWriteArrayList<>();
  final List<Changes> changes = new CopyOnWriteArrayList<>();
  Page page;
  WebServer server;
  DevSession session;

  DevApp(Path root) {
    this.root = root;
    write("index.html", INDEX).write("src/main.js", MAIN);
  }

  DevApp write(String path, String text) {
    try {
      Files.createDirectories(root.resolve(path).getParent());
      Files.writeString(root.resolve(path), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  void edit(String path, String before, String after) throws IOException {
    String text = Files.readString(root.resolve(path));
    assertThat(text).contains(before);
    write(path, text.replace(before, after));
  }

  void open() throws Exception {
    serve(0);
    visit(server.origin());
  }

  void serve(int port) throws Exception {
    server = WebServer.listen(null, port);
    session = DevSession.open(this, "");
    server.serve(new AppSite(session), Map.of(), this::log);
  }

  void visit(String url) {
    page = page == null ? Chromium.borrow() : page;
    // A page that has not connected yet would catch up by reloading.
    page.navigate(url);
    page.evaluate(
        "url => import(url).then(client => client.connected)",
        URI.create(server.origin()).resolve(session.clientUrl()).toString());
    page.evaluate("window.isSamePage = true");
  }

  void expectText(String selector, String text) {
    await("([s, text]) => document.querySelector(s)?.textContent === text", selector, text);
  }

  void expectColor(String selector, String color) {
    await(
        "([s, color]) => document.querySelector(s)"
            + " && getComputedStyle(document.querySelector(s)).color === color",
        selector,
        color);
  }

  Locator overlay() {
    Locator overlay = page.locator("lissom-overlay dialog");
    overlay.waitFor();
    return overlay;
  }

  void expectNoOverlay() {
    await("() => !document.querySelector('lissom-overlay')");
  }

  boolean hasReloaded() {
    return page.evaluate("window.isSamePage") == null;
  }

  void stop() {
    server.close();
    session.close();
  }

  private void await(String condition, String... arguments) {
    page.waitForFunction(condition, List.of(arguments));
  }

  @Override
  public Project project() throws IOException, SettingsException {
    return Project.read(root, System.getenv());
  }

  @Override
  public void report(Problem problem) {
    reported.add(problem);
  }

  @Override
  public void log(String line) {}

  @Override
  public void filesChanged(Changes changed) {
    changes.add(changed);
  }

  @Override
  public void close() {
    if (page != null) {
      page.navigate("about:blank");
      Chromium.release(page);
    }
    stop();
  }
}
