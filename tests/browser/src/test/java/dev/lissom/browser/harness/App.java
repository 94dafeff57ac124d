package dev.lissom.browser.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileOptions.Generate;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/**
 * An app under test, with {@code App.svelte} as its root.
 *
 * <pre>{@code
 * try (Tab tab = App.of(source).hydrate(mode)) {
 *   tab.click("button");
 *   tab.expectText("p", "1");
 * }
 * }</pre>
 */
public final class App {
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en"><head><meta charset="utf-8"><link rel="icon" href="data:,">\
      <link rel="stylesheet" href="client.css"><script type="module" src="client.js"></script>\
      %s</head><body><div id="app">%s</div></body></html>\
      """;

  private final Path folder;
  private final CompileOptions.Builder options = CompileOptions.builder();
  private Map<String, ?> props = Map.of();

  private App(Path folder) {
    this.folder = folder;
  }

  /** An app whose {@code App.svelte} has the given source. */
  public static App of(String source) {
    return new App(Workspace.newFolder()).with("App.svelte", source);
  }

  /** The app whose {@code App.svelte} is in a folder of the checkout. */
  public static App in(Path folder) {
    return new App(folder.toAbsolutePath().normalize());
  }

  /** Adds a component, module or other file to an app made by {@link #of}. */
  public App with(String name, String source) {
    assertThat(folder).startsWithRaw(Workspace.ROOT);
    Workspace.write(folder.resolve(name), source);
    return this;
  }

  /** Sets the root component's props, which reach both sides as JSON. */
  public App props(Map<String, ?> props) {
    this.props = props;
    return this;
  }

  /** Changes the compile options of every file. */
  public App options(Consumer<CompileOptions.Builder> change) {
    change.accept(options);
    return this;
  }

  /** Renders on the server, and fails on any error or warning in the console. */
  public Rendered render(Mode mode) {
    Path script = bundle(Generate.SERVER, mode).resolve("server.js");
    Map<String, ?> request = Map.of("file", script.toString(), "props", props);
    Rendered rendered = NodeWorker.shared().call("render", request, Rendered.class);
    assertThat(rendered.problems()).as("errors and warnings on the server").isEmpty();
    return rendered;
  }

  /** Mounts in an empty page. */
  public Tab mount(Mode mode) {
    return open(mode, "", "", /* hydrate= */ false);
  }

  /** Renders on the server and hydrates the result. A mismatch fails the test. */
  public Tab hydrate(Mode mode) {
    Rendered rendered = render(mode);
    return open(mode, rendered.head(), rendered.body(), /* hydrate= */ true);
  }

  private Tab open(Mode mode, String head, String body, boolean hydrate) {
    Path site = bundle(Generate.CLIENT, mode);
    Workspace.write(site.resolve("index.html"), PAGE.formatted(head, body));
    return Tab.open(site, props, hydrate);
  }

  private Path bundle(Generate side, Mode mode) {
    boolean dev = mode == Mode.DEVELOPMENT;
    Path out = Workspace.newFolder();
    Map<String, ?> request =
        Map.of(
            "folder", folder.toString(),
            "out", out.toString(),
            "runtime", Workspace.runtime().toString(),
            "side", side == Generate.CLIENT ? "client" : "server",
            "dev", dev);
    NodeWorker.shared()
        .bundle(request, options.rootDir(folder.toString()).generate(side).dev(dev).build());
    return out;
  }
}
