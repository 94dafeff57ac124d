package dev.lissom.build.internal;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.app.AppBuild;
import dev.lissom.build.internal.app.Manifest;
import dev.lissom.build.internal.app.Starter;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.packages.PackageException;
import dev.lissom.build.internal.packages.Packages;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.server.ServerBundler;
import dev.lissom.build.internal.settings.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * The jobs on an app that run once and end. Faults in its files are in the results; an {@link
 * IOException} is the machine's.
 */
public final class App {
  /**
   * How a build went. After an error nothing has been written.
   *
   * @param files what was generated, by path; the copies of {@code public/} are not among them
   */
  public record Built(SortedMap<String, byte[]> files, List<Problem> problems) {}

  private final Project project;

  public App(Project project) {
    this.project = project;
  }

  /** Whether a starter may be written there. */
  public static boolean isVacant(Path folder) throws IOException {
    return Starter.fits(folder);
  }

  /** Writes a small app to begin with. */
  public static void create(Path folder, boolean withTailwind) throws IOException {
    Starter.write(folder, withTailwind);
  }

  /** Whether it has a page, or a script for the pages of a back end. */
  public boolean hasInput() {
    return !LiveEntryPage.names(project).isEmpty() || !LiveEntryPage.scripts(project).isEmpty();
  }

  public Path outputFolder() {
    return project.outputFolder();
  }

  public boolean isBuilt() {
    return Manifest.isIn(outputFolder())
        || Files.isRegularFile(outputFolder().resolve(Layout.INDEX));
  }

  /** The base of the last build, which a flag may have set. */
  public String builtBase() throws IOException {
    return requireNonNullElse(Manifest.baseOf(outputFolder()), project.app().base());
  }

  /** Builds for production, into the output folder. */
  public Built build(Tooling tooling) throws IOException {
    try (Bundler bundler = tooling.start(project)) {
      AppBuild.Result result = AppBuild.run(bundler);
      return new Built(result.files(), result.problems());
    }
  }

  /** Bundles components for the renderer, each under its name. */
  public ServerCode serverBundle(Map<String, Path> components, Tooling tooling) throws IOException {
    try (Bundler bundler = tooling.start(project);
        ServerBundler server = new ServerBundler(bundler, BundleOptions.Mode.PRODUCTION)) {
      return ServerCode.of(server.bundle(components));
    }
  }

  /**
   * Lists packages in {@code package.json}, and installs them.
   *
   * @return the ranges that are new or changed, by name
   * @throws ProblemException if they cannot be installed
   */
  public Map<String, String> addPackages(
      List<String> requests, boolean forDevelopment, Tooling tooling) throws InterruptedException {
    Packages packages =
        new Packages(
            project.root(),
            project.tools(),
            project.variables(),
            tooling.network(),
            tooling.notices());
    try {
      return packages.add(requests, forDevelopment);
    } catch (PackageException e) {
      throw new Problem(e.diagnostic(), null).raise();
    }
  }
}
