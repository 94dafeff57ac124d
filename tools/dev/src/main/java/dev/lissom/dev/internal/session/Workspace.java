package dev.lissom.dev.internal.session;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.LiveBundler;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.DeprecationDigest;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.graph.ModuleGraph;
import dev.lissom.dev.internal.site.Urls;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** What lasts until the settings or the installed packages change. */
final class Workspace implements AutoCloseable {
  final Project project;
  final LiveBundler bundler;
  final ModuleGraph graph;

  /** The path of the base, decoded. */
  final String basePath;

  private final DevHost host;
  private final DeprecationDigest deprecations;
  private final Set<String> checkedSpecifiers = new HashSet<>();

  /**
   * Reads the project.
   *
   * @param origin goes in front of every address; if it is empty, that of the settings does
   */
  Workspace(DevHost host, String origin) throws IOException, SettingsException {
    this.host = host;
    deprecations = new DeprecationDigest(host.warningPolicy());
    Project read = host.project();
    String path = Urls.pathOfBase(read.app().base());
    basePath = requireNonNullElse(Urls.decodePath(path), path);
    Project served = read.withBase(origin + path);
    String named = origin.isEmpty() ? read.app().server().origin() : "";
    project =
        named.isEmpty() ? served : served.with(served.app().withOrigin(host.originFor(named)));
    project.warnings().forEach(host::report);
    bundler = host.startBundler(project);
    graph = new ModuleGraph(bundler, this::warn);
  }

  /**
   * Brings the graph up to date, and installs the packages that it lacks.
   *
   * @return false if packages have been installed, which only a new workspace will see
   */
  boolean load() throws IOException, InterruptedException {
    graph.transform();
    deprecations.takeSummaries().forEach(host::report);
    Set<String> specifiers = graph.packageSpecifiers();
    if (!checkedSpecifiers.containsAll(specifiers)) {
      bundler.installFor(specifiers);
      checkedSpecifiers.addAll(specifiers);
    }
    if (bundler.havePackagesChanged()) {
      return false;
    }
    graph.bundlePackages();
    return true;
  }

  private void warn(Problem warning) {
    if (!deprecations.absorb(warning)) {
      host.report(warning);
    }
  }

  @Override
  public void close() {
    bundler.close();
    project.app().server().close();
  }
}
