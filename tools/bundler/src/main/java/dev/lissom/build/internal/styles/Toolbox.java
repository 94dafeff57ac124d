package dev.lissom.build.internal.styles;

import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.packages.NpmTools;
import dev.lissom.build.internal.packages.PackageException;
import dev.lissom.build.internal.packages.Packages;
import dev.lissom.build.internal.report.Problem;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.semver4j.Semver;

/** Finds the packages of the tools. A failed install is raised as a problem. */
final class Toolbox {
  /** What is used where a project has none of its own. */
  private static final Map<String, String> PINNED =
      Map.of(
          "less",
          "4.9.1",
          "postcss",
          "8.5.35",
          "sass",
          "1.108.2",
          "stylus",
          "0.64.0",
          "tailwindcss",
          "4.3.5");

  private interface Search<T> {
    T run() throws PackageException, InterruptedException;
  }

  private final Packages packages;
  private final NpmTools tools;
  private final Set<String> installed = new HashSet<>();

  Toolbox(Packages packages) {
    this.packages = packages;
    tools = new NpmTools(packages);
  }

  /** The project's own, or else the pinned one. */
  Path find(String name) throws IOException {
    return run(() -> tools.find(name, pinned(name)));
  }

  @Nullable Path own(String name) throws IOException {
    return run(() -> Optional.ofNullable(tools.own(name))).orElse(null);
  }

  Path cached(String name, String version) throws IOException {
    return run(() -> tools.cached(name, version));
  }

  /** Installs the project's packages, if it lists one of these that is missing or out of date. */
  synchronized void installFor(Collection<String> specifiers) throws IOException {
    if (!installed.containsAll(specifiers)) {
      run(() -> packages.installFor(specifiers));
      installed.addAll(specifiers);
    }
  }

  static String pinned(String name) {
    return String.valueOf(PINNED.get(name));
  }

  static @Nullable Semver versionOf(@Nullable Path folder) throws IOException {
    return folder != null
            && Json.parse(Files.readAllBytes(folder.resolve("package.json")))
                instanceof Map<?, ?> json
        ? Semver.parse(String.valueOf(json.get("version")))
        : null;
  }

  private static <T> T run(Search<T> search) throws IOException {
    try {
      return search.run();
    } catch (PackageException e) {
      throw new Problem(e.diagnostic(), null).raise();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while installing packages");
    }
  }
}
