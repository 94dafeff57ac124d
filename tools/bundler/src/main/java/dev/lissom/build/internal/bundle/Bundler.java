package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.bundle.resolve.AliasPlugin;
import dev.lissom.build.internal.bundle.runtime.PreparedRuntime;
import dev.lissom.build.internal.esbuild.Esbuild;
import dev.lissom.build.internal.packages.Network;
import dev.lissom.build.internal.packages.Packages;
import dev.lissom.build.internal.plugins.PluginHost;
import dev.lissom.build.internal.plugins.Trace;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.styles.Styles;
import dev.lissom.toolchain.NativeTools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Makes bundles of one project. It owns an esbuild process and remembers what it has compiled; any
 * number of threads and contexts may share it.
 *
 * <pre>{@code
 * try (Bundler bundler = Bundler.start(Project.read(folder, System.getenv()))) {
 *   Bundle bundle = bundler.bundle(BundleOptions.forRelease().entry("main", "./src/main.js"));
 * }
 * }</pre>
 */
public final class Bundler implements AutoCloseable {
  final Project project;
  final Esbuild esbuild;
  final PreparedRuntime runtime;
  final Compilations compilations;

  /** Of the files that the config's plugins last changed, with maps. */
  final Map<Path, Trace> traces = new ConcurrentHashMap<>();

  private final PluginHost plugins;
  private final NativeTools tools;
  private final Map<String, Styles> styles = new ConcurrentHashMap<>();
  private volatile Packages packages;
  private volatile Consumer<String> notices = notice -> {};

  private Bundler(Project project, NativeTools tools, Esbuild esbuild, PreparedRuntime runtime) {
    this.project = project;
    this.esbuild = esbuild;
    this.runtime = runtime;
    compilations = new Compilations(project, esbuild, this::styles);
    plugins = new PluginHost(project, esbuild, notice -> notices.accept(notice));
    this.tools = tools;
    packages =
        new Packages(
            project.root(), tools, project.variables(), Network.standard(false), notice -> {});
  }

  public static Bundler start(Project project) throws IOException {
    return start(project, project.tools(), Runtime.getRuntime().availableProcessors());
  }

  /** Starts a bundler that compiles on so many threads. */
  public static Bundler start(Project project, NativeTools tools, int threads) throws IOException {
    PreparedRuntime runtime = PreparedRuntime.in(tools.cache());
    return new Bundler(project, tools, Esbuild.start(tools, threads), runtime);
  }

  public Project project() {
    return project;
  }

  /** Sets how installs reach the network, and who is told when one begins. */
  public void installWith(Network network, Consumer<String> notices) {
    this.notices = notices;
    packages = new Packages(project.root(), tools, project.variables(), network, notices);
  }

  /** Each bundle asks these to install what it imports; whoever only resolves must ask too. */
  public Packages packages() {
    return packages;
  }

  /** The plugins of the project's configs. */
  public PluginHost plugins() {
    return plugins;
  }

  public Esbuild esbuild() {
    return esbuild;
  }

  /** The folder that holds the runtime's modules, as bundles and resolutions name them. */
  public Path runtimeFolder() {
    return runtime.folder();
  }

  /** Bundles once. Faults in the project are in the result; an exception is the machine's. */
  public Bundle bundle(BundleOptions options) throws IOException {
    try (BundleContext context = open(options)) {
      return context.rebuild();
    }
  }

  /**
   * Prepares to bundle many times. The context reads {@code .env} and {@code tsconfig.json} once,
   * and must be closed before the bundler.
   */
  public BundleContext open(BundleOptions options) {
    return new BundleContext(this, options);
  }

  /**
   * Compiles a component or a module with runes as a bundle with these options would.
   *
   * @throws ProblemException if it has an error
   */
  public Compiled compile(Path file, BundleOptions options) throws IOException {
    return compilations.compile(file, options);
  }

  /** Whether a bundle with these options may run tools on a compiled component's CSS. */
  public boolean mayRestyle(Compiled compiled, BundleOptions options) throws IOException {
    return styles(options).mayHaveLaterSteps(compiled.source());
  }

  /** Every error and warning of a component or a module. */
  public List<Problem> check(Path file, BundleOptions options) throws IOException {
    return compilations.check(file, options);
  }

  /** The bundles of one mode share their tools, and what those have made. */
  Styles styles(BundleOptions options) {
    String mode = options.isDev() ? "development" : "production";
    List<Path> folders = List.copyOf(options.packageFolders);
    return styles.computeIfAbsent(
        mode + folders,
        key ->
            new Styles(
                new Styles.Context(
                    project, esbuild, packages, new AliasPlugin(project), folders, mode, notices)));
  }

  @Override
  public void close() {
    styles.values().forEach(Styles::close);
    plugins.close();
    esbuild.close();
  }
}
