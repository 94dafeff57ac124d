package dev.lissom.build.internal;

import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.modules.BundledPackages;
import dev.lissom.build.internal.modules.Outcome;
import dev.lissom.build.internal.modules.PackageBundler;
import dev.lissom.build.internal.modules.Source;
import dev.lissom.build.internal.modules.Transformer;
import dev.lissom.build.internal.packages.PackageException;
import dev.lissom.build.internal.packages.PackageFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.server.PageModule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Prepares a project's modules for a dev server, again and again. It lasts until the settings or
 * the installed packages change.
 */
public final class LiveBundler implements AutoCloseable {
  private final Bundler bundler;
  private final Transformer transformer;
  private final PackageBundler packageBundler;
  private final long packageRevision;
  private final PackageFiles packageFiles;

  private LiveBundler(Bundler bundler, Consumer<BundleOptions> configure) {
    this.bundler = bundler;
    packageFiles = PackageFiles.of(bundler.project().root());
    transformer = new Transformer(bundler, configure);
    packageBundler = new PackageBundler(bundler, configure);
    packageRevision = bundler.packages().revision();
  }

  /** For an app with a page of its own. The project's base is where the modules are served. */
  public static LiveBundler forApp(Project project, Tooling tooling) throws IOException {
    return new LiveBundler(tooling.start(project), options -> {});
  }

  /** For pages that a Java server chooses, with further {@code node_modules} folders. */
  public static LiveBundler forPages(Project project, Tooling tooling, List<Path> packageFolders)
      throws IOException {
    return new LiveBundler(
        tooling.start(project),
        options -> packageFolders.forEach(PageModule.addTo(options, project)::packageFolder));
  }

  public Project project() {
    return bundler.project();
  }

  /**
   * Reads a page of the app as it is now.
   *
   * @throws ProblemException if it is at fault
   */
  public LiveEntryPage page(String name) throws IOException {
    return new LiveEntryPage(bundler, name);
  }

  /** A page that has its links, as the config's plugins leave it. */
  public String finishPage(String name, String html) throws IOException {
    return bundler.plugins().transformPage(html, name, /* isEarly= */ false);
  }

  /** Turns each module into a script, as its file is now. */
  public List<Outcome> transform(Collection<Source> sources) throws IOException {
    return transformer.transform(sources);
  }

  /** To be called when files have come or gone. */
  public void forgetResolutions() {
    transformer.forgetResolutions();
  }

  /**
   * Installs packages if one of these imports is of one that is missing or out of date.
   *
   * @throws ProblemException if they cannot be installed
   */
  public void installFor(Collection<String> specifiers) throws InterruptedException {
    try {
      bundler.packages().installFor(specifiers);
    } catch (PackageException e) {
      throw new Problem(e.diagnostic(), null).raise();
    }
  }

  /** Whether any process has installed packages, which only a new bundler will see. */
  public boolean havePackagesChanged() {
    return bundler.packages().revision() != packageRevision;
  }

  /** What an install reads, some of which may lie outside the project's folder. */
  public Set<Path> packageFiles() {
    return packageFiles.paths();
  }

  /** Whether these changes may call for an install, as a new lockfile does. */
  public boolean affectsPackages(Collection<Path> changed) {
    return changed.stream().anyMatch(packageFiles::includes)
        && !PackageFiles.of(project().root()).stamp().equals(packageFiles.stamp());
  }

  /** Bundles these files of packages together with the runtime. */
  public BundledPackages bundlePackages(Set<Path> files) throws IOException {
    return packageBundler.bundle(files);
  }

  @Override
  public void close() {
    transformer.close();
    bundler.close();
  }
}
