package dev.lissom.build.internal.server;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.BundleContext;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Bundles named components into one server bundle, whose format {@code docs/rendering.md} gives. A
 * later run compiles only what has changed.
 *
 * <pre>{@code
 * try (ServerBundler server = new ServerBundler(bundler, Mode.PRODUCTION)) {
 *   String text = server.bundle(Map.of("products/List", file)).text();
 * }
 * }</pre>
 */
public final class ServerBundler implements AutoCloseable {
  private static final int VERSION = 1;
  private static final String ENTRY = "server";

  /** A line that the header takes over, so that the map's lines stay right. */
  private static final String PLACEHOLDER = "//";

  private final Project project;
  private final BundleOptions options;
  private final BundleContext context;

  /**
   * esbuild labels each module with its path, which for the runtime leads into this machine's
   * cache.
   */
  private final Pattern runtimePath;

  /**
   * What one run made.
   *
   * @param text the server bundle, or null after an error
   * @param bundle the problems, the inputs and the missing packages
   */
  public record Result(@Nullable String text, Bundle bundle) {}

  public ServerBundler(Bundler bundler, BundleOptions.Mode mode) {
    project = bundler.project();
    options =
        PageModule.addTo(new BundleOptions(BundleOptions.Target.SERVER, mode), project)
            .entry(ENTRY, "virtual:" + ENTRY)
            .maps(BundleOptions.Maps.EXTERNAL)
            .baseExpression("globalThis.lissomBase ?? " + JsonText.of(project.app().base()))
            .flag("--format=cjs")
            .flag("--sources-content=false")
            .flag("--banner:js=" + PLACEHOLDER + "\n\"use strict\";")
            // The engines have no module loader.
            .flag("--supported:dynamic-import=false")
            // AsyncLocalStorage can follow `then`, but not a native `await`.
            .flag("--supported:async-await=false")
            // As a literal, one such pattern would keep V8 from parsing the whole bundle.
            .flag("--supported:regexp-unicode-property-escapes=false")
            // The engines count columns alike, and V8 stores the text compactly, only in ASCII.
            .flag("--charset=ascii");
    context = bundler.open(options);
    String runtimeName = Pattern.quote(bundler.runtimeFolder().getFileName() + "/");
    runtimePath = Pattern.compile("(?m)^(// |  \").*?" + runtimeName);
  }

  /** For package folders, plugins and {@code hmr}, which must be set before the first run. */
  public BundleOptions options() {
    return options;
  }

  /** Bundles the files as they are now. Faults in the project are in the result. */
  public synchronized Result bundle(Map<String, Path> components) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Map.Entry<String, Path> component : components.entrySet()) {
      if (component.getKey().contains("\n")) {
        throw new IOException(
            "The name of " + component.getValue() + " has a line break. Rename it.");
      }
      files.put(component.getKey(), project.show(project.root().resolve(component.getValue())));
    }
    options.virtualModule(
        "virtual:" + ENTRY, new Plugin.Loaded(entry(files), "js", project.root()));
    Bundle bundle = context.rebuild();
    return new Result(bundle.failed() ? null : text(files, bundle), bundle);
  }

  @Override
  public void close() {
    context.close();
  }

  /** A component's modules run when it is first rendered, so one that fails spares the rest. */
  private static String entry(Map<String, String> files) {
    StringBuilder loaders = new StringBuilder();
    for (Map.Entry<String, String> file : files.entrySet()) {
      String path =
          Path.of(file.getValue()).isAbsolute() ? file.getValue() : "./" + file.getValue();
      loaders.append("  [").append(JsonText.of(file.getKey()));
      loaders.append(", () => require(").append(JsonText.of(path)).append(").default],\n");
    }
    return """
        import { render as renderComponent } from 'svelte/server';
        import { nest, revive } from '%s';

        const loaders = new Map([
        %s]);
        const loaded = new Map();

        export function load(name) {
          if (!loaded.has(name)) loaded.set(name, loaders.get(name)());
          return loaded.get(name);
        }

        export function render(names, data, csp) {
          return renderComponent(nest(names.map(load)), { ...revive(data), csp });
        }
        """
        .formatted(PageModule.SPECIFIER, loaders);
  }

  private String text(Map<String, String> files, Bundle bundle) {
    Map<String, Object> header = new LinkedHashMap<>();
    header.put("version", VERSION);
    header.put("components", files);
    String script = Objects.requireNonNull(bundle.entries().get(ENTRY)).file();
    return "//lissom-server-bundle "
        + JsonText.of(header)
        + runtimePath.matcher(bundle.text(script)).replaceAll("$1").substring(PLACEHOLDER.length())
        + "//# sourceMappingURL=data:application/json;base64,"
        + Base64.getEncoder().encodeToString(bundle.files().get(script + ".map"))
        + "\n";
  }
}
