package dev.lissom.dev.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.Assets;
import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.BundleContext;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The runtime and the packages that the app imports, bundled together so that each exists once.
 * Their files are named by content, so a browser fetches them once.
 */
final class PackageBundle {
  /** Always there, so that a first use of one of them changes no address and needs no reload. */
  private static final List<String> RUNTIME =
      List.of(
          "",
          "/animate",
          "/attachments",
          "/easing",
          "/events",
          "/internal/client",
          "/internal/disclose-version",
          "/internal/flags/async",
          "/internal/flags/legacy",
          "/internal/flags/tracing",
          "/internal/init-operations",
          "/legacy",
          "/motion",
          "/reactivity",
          "/reactivity/window",
          "/store",
          "/transition");

  private final Bundler bundler;
  private final Consumer<BundleOptions> configure;
  private final String base;
  private final Set<Path> runtime = new TreeSet<>();
  private Map<Path, String> urls = Map.of();
  private Map<String, byte[]> files = Map.of();
  private List<Problem> errors = List.of();
  private Set<Path> failed = Set.of();

  PackageBundle(Bundler bundler, Consumer<BundleOptions> configure) {
    this.bundler = bundler;
    this.configure = configure;
    base = bundler.project().app().base();
  }

  /**
   * Bundles again if one of these files is not in the bundle yet.
   *
   * @return whether addresses have changed that a page may have loaded
   */
  boolean include(Set<Path> wanted) throws IOException {
    if (urls.keySet().containsAll(wanted)) {
      errors = List.of();
      failed = Set.of();
      return false;
    }
    if (wanted.equals(failed)) {
      return false;
    }
    Set<Path> entries = new TreeSet<>(wanted);
    entries.addAll(runtime());
    entries.addAll(urls.keySet());
    BundleOptions all = options().format(BundleOptions.Format.SPLIT_ESM).hashNames(true);
    entries.forEach(file -> all.entry(nameOf(file), file.toString()));
    Bundle bundle = bundler.bundle(all);
    errors = bundle.problems().stream().filter(Problem::isError).toList();
    failed = bundle.failed() ? wanted : Set.of();
    if (bundle.failed()) {
      return false;
    }
    Map<Path, String> before = urls;
    files = new HashMap<>(bundle.files());
    urls = new HashMap<>();
    for (Path file : entries) {
      urls.put(file, base + publish(requireNonNull(bundle.entries().get(nameOf(file))), bundle));
    }
    return !urls.entrySet().containsAll(before.entrySet());
  }

  /** Null while the bundle has errors. */
  @Nullable String url(Path file) {
    return urls.get(file);
  }

  byte @Nullable [] file(String path) {
    return files.get(path);
  }

  List<Problem> errors() {
    return errors;
  }

  private BundleOptions options() {
    BundleOptions options =
        new BundleOptions(BundleOptions.Target.CLIENT, BundleOptions.Mode.DEVELOPMENT);
    configure.accept(options);
    return options;
  }

  private Set<Path> runtime() throws IOException {
    if (runtime.isEmpty()) {
      try (BundleContext context = bundler.open(options())) {
        for (String path : RUNTIME) {
          Plugin.Resolved found =
              context.resolve("svelte" + path, bundler.project().root().resolve("index.html"));
          runtime.add(Path.of(requireNonNull(found).path()));
        }
      }
    }
    return runtime;
  }

  /** The path of an entry point's script, or of one that adds its styles too. */
  private String publish(Bundle.Entry entry, Bundle bundle) {
    if (entry.css() == null) {
      return entry.file();
    }
    String url = JsonText.of(base + entry.file());
    String script =
        ClientScript.importLine(base)
            + ("import * as all from " + url + "; export * from " + url + ";")
            + "export default all.default;"
            + ClientScript.styleLine(entry.css(), bundle.text(entry.css()));
    byte[] bytes = script.getBytes(UTF_8);
    String path = Assets.path(Path.of("styled.js"), bytes);
    files.put(path, bytes);
    return path;
  }

  /** Readable in a stack trace, and still different for each file. */
  private String nameOf(Path file) {
    String shown = bundler.project().show(file);
    String name = shown.substring(shown.lastIndexOf("node_modules/") + "node_modules/".length());
    return name.replace('.', '-') + "-" + Integer.toUnsignedString(shown.hashCode(), 36);
  }
}
