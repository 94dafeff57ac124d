package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.esbuild.BuildContext;
import dev.lissom.build.internal.esbuild.BuildRequest;
import dev.lissom.build.internal.esbuild.BuildResult;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.packages.PackageException;
import dev.lissom.build.internal.packages.Packages;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A bundle that is made again and again. Only what has changed is compiled and parsed anew. */
public final class BundleContext implements AutoCloseable {
  private final Bundler bundler;
  private final BundleOptions options;
  private final Harvest harvest = new Harvest();
  private final Set<RuntimeFeature> features;
  private @Nullable BuildContext build;

  BundleContext(Bundler bundler, BundleOptions options) {
    this.bundler = bundler;
    this.options = options;
    features =
        options.trimRuntime
            ? EnumSet.noneOf(RuntimeFeature.class)
            : EnumSet.allOf(RuntimeFeature.class);
  }

  /**
   * Bundles the files as they are now, installing packages if the imports call for it. Faults in
   * the project are in the result.
   */
  public synchronized Bundle rebuild() throws IOException {
    Packages packages = bundler.packages();
    long revision = packages.revision();
    Bundle bundle = bundleAsItIs();
    try {
      // Another process may have installed them while this bundle was being made.
      if (!packages.installFor(ImportedPackages.of(bundle)) && packages.revision() == revision) {
        return bundle;
      }
    } catch (PackageException e) {
      return new BundleAssembler(bundler, options, harvest)
          .failure(List.of(new Problem(e.diagnostic(), null)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while installing packages");
    }
    if (options.trimRuntime) {
      // The bytes of a release must not depend on what was installed before.
      features.clear();
      close();
    }
    return bundleAsItIs();
  }

  private Bundle bundleAsItIs() throws IOException {
    BundleAssembler assembler = new BundleAssembler(bundler, options, harvest);
    try {
      if (!options.isServer()) {
        bundler.styles(options).warmUp();
      }
      harvest.unused.clear();
      while (true) {
        harvest.clear();
        BuildResult result = build().run();
        boolean isTrimmed = options.trimRuntime && result.errors().isEmpty();
        boolean hasUnusedStyles = isTrimmed && harvest.unused.addAll(unusedStyles(result));
        if (isTrimmed && features.addAll(missingFeatures(result))) {
          close();
        } else if (!hasUnusedStyles) {
          return assembler.assemble(result);
        }
      }
    } catch (ProblemException e) {
      return assembler.failure(List.of(e.problem()));
    }
  }

  /**
   * Resolves a module's import as the bundle would; null if there is no such module.
   *
   * @throws ProblemException if the import is at fault in some other way
   */
  public Plugin.@Nullable Resolved resolve(String specifier, Path importer) throws IOException {
    String folder = String.valueOf(importer.getParent());
    return build()
        .resolve(new Plugin.Import(specifier, importer.toString(), folder, "import-statement"));
  }

  @Override
  public void close() {
    synchronized (harvest) {
      if (build != null) {
        build.close();
        build = null;
      }
    }
  }

  /** It has a lock of its own, since a plugin may resolve while a rebuild is under way. */
  private BuildContext build() throws IOException {
    synchronized (harvest) {
      if (build == null) {
        Project project = bundler.project;
        StylePlugin sheets = new StylePlugin(bundler, options, harvest);
        List<Plugin> plugins = new ArrayList<>();
        options.plugins.forEach(plugin -> plugins.add(new PageStylePlugin(plugin, sheets)));
        plugins.add(new LooseUrlPlugin(project, harvest));
        plugins.add(new AliasPlugin(project));
        plugins.add(new PageStylePlugin(new VirtualPlugin(options.virtualModules), sheets));
        plugins.add(new RuntimePlugin(bundler.runtime));
        plugins.add(new AssetPlugin(bundler, options, harvest));
        plugins.add(new SveltePlugin(bundler, options, harvest));
        plugins.add(new ScriptPlugin(project, options.isServer()));
        plugins.add(sheets);
        Map<String, String> entries = new LinkedHashMap<>();
        for (Map.Entry<String, String> name : options.outputNames().entrySet()) {
          entries.put(name.getValue(), requireNonNull(options.entries.get(name.getKey())));
        }
        List<String> flags = EsbuildFlags.of(project, options, features);
        build =
            bundler.esbuild.open(
                new BuildRequest(project.root(), entries, flags, options.packageFolders, plugins));
      }
      return build;
    }
  }

  /**
   * esbuild keeps the styles, global ones too, of the components that it shakes out of a library.
   */
  private Set<String> unusedStyles(BuildResult result) throws IOException {
    Set<String> unused = new HashSet<>();
    if (harvest.styledInPackages.isEmpty()) {
      return unused;
    }
    Set<String> used = new Metafile(result.metafile()).used;
    Path importer = bundler.project.root().resolve("package.json");
    for (String component : harvest.styledInPackages) {
      Plugin.Resolved module =
          used.contains(component) ? null : resolve("./" + component, importer);
      // One that is imported for its styles alone has no code in the output either.
      if (module != null && !module.sideEffects()) {
        unused.add(component);
      }
    }
    return unused;
  }

  private static Set<RuntimeFeature> missingFeatures(BuildResult result) {
    Set<RuntimeFeature> missing = EnumSet.noneOf(RuntimeFeature.class);
    for (Map.Entry<String, byte[]> file : result.files().entrySet()) {
      if (file.getKey().endsWith(".js")) {
        String code = new String(file.getValue(), ISO_8859_1);
        for (RuntimeFeature feature : RuntimeFeature.values()) {
          if (code.contains(feature.marker())) {
            missing.add(feature);
          }
        }
      }
    }
    return missing;
  }
}
