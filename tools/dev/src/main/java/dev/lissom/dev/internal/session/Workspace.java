package dev.lissom.dev.internal.session;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.packages.PackageException;
import dev.lissom.build.internal.packages.Packages;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.settings.ProjectSettings;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.graph.ModuleGraph;
import dev.lissom.dev.internal.site.Urls;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What lasts until the settings or the installed packages change. */
final class Workspace implements AutoCloseable {
  private static final List<String> SETTINGS =
      List.of(
          ProjectSettings.FILE_NAME,
          "package.json",
          "package-lock.json",
          "yarn.lock",
          ".env",
          "tsconfig.",
          "jsconfig.",
          "svelte.config.",
          "vite.config.");

  final Project project;
  final ModuleGraph graph;

  /** The path of the base, decoded. */
  final String basePath;

  final Map<String, URI> proxies;

  private final Packages packages;
  private final long packageRevision;
  private final Set<String> checkedSpecifiers = new HashSet<>();

  /**
   * Reads the project.
   *
   * @param origin goes in front of every address, or is empty
   */
  Workspace(DevHost host, String origin) throws IOException, SettingsException {
    Project read = host.project();
    String path = Urls.pathOfBase(read.app().base());
    basePath = requireNonNullElse(Urls.decodePath(path), path);
    project =
        read.with(
            new ProjectSettings(
                read.settings().compilerOptions(), read.app().withBase(origin + path)));
    proxies = Urls.backEnds(project.app().proxy());
    project.warnings().forEach(host::report);
    Bundler bundler = host.startBundler(project);
    packages = bundler.packages();
    packageRevision = packages.revision();
    graph = new ModuleGraph(bundler, host::configure, host::report);
  }

  boolean isSettings(Path file) {
    String name = String.valueOf(file.getFileName());
    return project.root().equals(file.getParent())
        && !name.endsWith("~")
        && !name.matches(".*\\.(sw.|tmp)")
        && SETTINGS.stream().anyMatch(name::startsWith);
  }

  /**
   * Brings the graph up to date, and installs the packages that it lacks.
   *
   * @return false if packages have been installed, which only a new workspace will see
   */
  boolean load() throws IOException, PackageException, InterruptedException {
    graph.transform();
    Set<String> specifiers = graph.packageSpecifiers();
    if (!checkedSpecifiers.containsAll(specifiers)) {
      packages.installFor(specifiers);
      checkedSpecifiers.addAll(specifiers);
    }
    if (packages.revision() != packageRevision) {
      return false;
    }
    graph.bundlePackages();
    return true;
  }

  @Override
  public void close() {
    graph.close();
  }
}
