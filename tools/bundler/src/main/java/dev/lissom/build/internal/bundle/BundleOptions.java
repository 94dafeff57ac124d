package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.esbuild.Plugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What to bundle, and for where. Everything is off unless it is set. */
public final class BundleOptions {
  /** Where the bundle runs. It chooses the generator and the export conditions. */
  public enum Target {
    CLIENT,
    SERVER
  }

  /** Chooses the runtime's checks, the export conditions and the {@code .env} files. */
  public enum Mode {
    DEVELOPMENT,
    PRODUCTION
  }

  /** The form of the scripts. */
  public enum Format {
    /** A module for each entry point. */
    ESM,
    /** The same, with chunks for shared code and for dynamic imports. */
    SPLIT_ESM,
    /** A plain script for each entry point. */
    IIFE
  }

  /** Where source maps go. */
  public enum Maps {
    NONE,
    /** Into a {@code .map} file that a comment names. */
    LINKED,
    /** Into a {@code .map} file, with no comment. */
    EXTERNAL
  }

  final Target target;
  final Mode mode;
  final Map<String, String> entries = new LinkedHashMap<>();
  final Map<String, Plugin.Loaded> virtualModules = new ConcurrentHashMap<>();
  final List<Plugin> plugins = new ArrayList<>();
  final List<Path> packageFolders = new ArrayList<>();
  final List<String> flags = new ArrayList<>();
  Format format = Format.ESM;
  Maps maps = Maps.NONE;
  boolean minify;
  boolean hashNames;
  boolean trimRuntime;
  boolean hmr;
  boolean isForStyles;
  boolean marksRoot;
  @Nullable String baseExpression;

  /** How many bundles wait for this one, which is a worker's script or a style sheet of theirs. */
  int depth;

  public BundleOptions(Target target, Mode mode) {
    this.target = target;
    this.mode = mode;
  }

  /** What ships to browsers: minified, split, hashed, mapped, and with a trimmed runtime. */
  public static BundleOptions forRelease() {
    return new BundleOptions(Target.CLIENT, Mode.PRODUCTION)
        .format(Format.SPLIT_ESM)
        .maps(Maps.LINKED)
        .minify(true)
        .hashNames(true)
        .trimRuntime(true);
  }

  /**
   * Adds an entry point.
   *
   * @param name of its output, without an extension
   * @param specifier as a module in the project's root would import it
   */
  public BundleOptions entry(String name, String specifier) {
    entries.put(name, specifier);
    return this;
  }

  /** Adds an entry point that is JavaScript in memory; its imports start from the directory. */
  public BundleOptions virtualEntry(String name, String code, Path directory) {
    return virtualModule("virtual:" + name, new Plugin.Loaded(code, "js", directory))
        .entry(name, "virtual:" + name);
  }

  /**
   * Adds a module in memory. Its text may be replaced between the runs of a context, and names that
   * start with {@code virtual:} may be added.
   */
  public BundleOptions virtualModule(String specifier, Plugin.Loaded module) {
    virtualModules.put(specifier, module);
    return this;
  }

  /** Adds a plugin, which is asked before Lissom's own. */
  public BundleOptions plugin(Plugin plugin) {
    plugins.add(plugin);
    return this;
  }

  /** Adds a {@code node_modules} folder, which is searched after the project's own. */
  public BundleOptions packageFolder(Path folder) {
    packageFolders.add(folder);
    return this;
  }

  /** Adds a flag of esbuild, such as {@code --global-name=app}; it overrides Lissom's. */
  public BundleOptions flag(String flag) {
    flags.add(flag);
    return this;
  }

  public BundleOptions format(Format format) {
    this.format = format;
    return this;
  }

  public BundleOptions maps(Maps maps) {
    this.maps = maps;
    return this;
  }

  public BundleOptions minify(boolean minify) {
    this.minify = minify;
    return this;
  }

  /** Puts scripts and style sheets into {@code assets/}, named by their content. */
  public BundleOptions hashNames(boolean hashNames) {
    this.hashNames = hashNames;
    return this;
  }

  /**
   * Leaves out the runtime's support for what the bundle never turns on, such as hydration, and the
   * styles of libraries' unused components. It is only for a bundle that holds every user of its
   * runtime.
   */
  public BundleOptions trimRuntime(boolean trimRuntime) {
    this.trimRuntime = trimRuntime;
    return this;
  }

  /** Says that the scripts will be thrown away, so that no work is spent on their order. */
  public BundleOptions forStyles() {
    isForStyles = true;
    return this;
  }

  /** Has URLs under a relative base start with {@link Assets#ROOT_MARK}, so that files may move. */
  public BundleOptions marksRoot(boolean marksRoot) {
    this.marksRoot = marksRoot;
    return this;
  }

  /** Compiles components so that they can be swapped in place. */
  public BundleOptions hmr(boolean hmr) {
    this.hmr = hmr;
    return this;
  }

  /**
   * For a base that is known only at run time: JavaScript that gives it, with its closing slash,
   * when an imported asset's module runs. Style sheets then use relative URLs.
   */
  public BundleOptions baseExpression(String javaScript) {
    baseExpression = javaScript;
    return this;
  }

  /** The options for a file that is bundled on its own, as an asset of this bundle. */
  BundleOptions apart(Path file) {
    BundleOptions apart = new BundleOptions(Target.CLIENT, mode);
    apart.packageFolders.addAll(packageFolders);
    apart.baseExpression = baseExpression;
    apart.marksRoot = marksRoot;
    apart.depth = depth + 1;
    // A server's bundle must come to the same bytes, and so to the same URL.
    return apart.minify(!isDev()).entry("apart", file.toString());
  }

  /** The name of each entry point's output. Hashed files share one folder. */
  Map<String, String> outputNames() {
    Map<String, String> names = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (String entry : entries.keySet()) {
      String name = hashNames ? Assets.safeName(entry) : entry;
      while (!taken.add(name)) {
        name += "_";
      }
      names.put(entry, name);
    }
    return names;
  }

  boolean isDev() {
    return mode == Mode.DEVELOPMENT;
  }

  boolean isServer() {
    return target == Target.SERVER;
  }

  public String modeName() {
    return isDev() ? "development" : "production";
  }
}
