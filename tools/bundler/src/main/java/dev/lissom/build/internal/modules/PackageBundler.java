package dev.lissom.build.internal.modules;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.BundleContext;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Bundles the runtime and files of packages together, so that each exists once. */
public final class PackageBundler {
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
  private final Set<Path> runtime = new TreeSet<>();

  public PackageBundler(Bundler bundler, Consumer<BundleOptions> configure) {
    this.bundler = bundler;
    this.configure = configure;
  }

  /** Bundles these files, and the runtime's. */
  public BundledPackages bundle(Set<Path> wanted) throws IOException {
    Set<Path> files = new TreeSet<>(wanted);
    files.addAll(runtime());
    BundleOptions all = options().format(BundleOptions.Format.SPLIT_ESM).hashNames(true);
    files.forEach(file -> all.entry(nameOf(file), file.toString()));
    Bundle bundle = bundler.bundle(all);
    Map<Path, BundledPackages.Entry> entries = new HashMap<>();
    for (Path file : bundle.failed() ? Set.<Path>of() : files) {
      Bundle.Entry entry = requireNonNull(bundle.entries().get(nameOf(file)));
      entries.put(file, new BundledPackages.Entry(entry.file(), entry.css()));
    }
    List<Problem> errors = bundle.problems().stream().filter(Problem::isError).toList();
    return new BundledPackages(entries, bundle.files(), errors);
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

  /** Readable in a stack trace, and still different for each file. */
  private String nameOf(Path file) {
    String shown = bundler.project().show(file);
    String name = shown.substring(shown.lastIndexOf("node_modules/") + "node_modules/".length());
    return name.replace('.', '-') + "-" + Integer.toUnsignedString(shown.hashCode(), 36);
  }
}
