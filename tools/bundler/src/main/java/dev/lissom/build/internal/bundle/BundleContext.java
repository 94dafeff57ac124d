package dev.lissom.build.internal.bundle;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.graph.CommonJs;
import dev.lissom.build.internal.bundle.graph.Detours;
import dev.lissom.build.internal.bundle.graph.Metafile;
import dev.lissom.build.internal.bundle.patterns.MetaImports;
import dev.lissom.build.internal.bundle.resolve.AliasPlugin;
import dev.lissom.build.internal.bundle.resolve.TsPathsPlugin;
import dev.lissom.build.internal.bundle.resolve.VirtualPlugin;
import dev.lissom.build.internal.bundle.runtime.ClassComponents;
import dev.lissom.build.internal.bundle.runtime.RuntimeFeature;
import dev.lissom.build.internal.bundle.runtime.RuntimePlugin;
import dev.lissom.build.internal.bundle.runtime.SvelteInternal;
import dev.lissom.build.internal.esbuild.BuildContext;
import dev.lissom.build.internal.esbuild.BuildRequest;
import dev.lissom.build.internal.esbuild.BuildResult;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.packages.PackageException;
import dev.lissom.build.internal.packages.Packages;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.project.SvelteFour;
import dev.lissom.build.internal.project.TsConfigs;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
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
  private final Detours detours;
  private final AbsentModules absent;
  private Splitting splitting;
  private @Nullable BuildContext build;

  BundleContext(Bundler bundler, BundleOptions options) {
    this.bundler = bundler;
    this.options = options;
    detours = new Detours(bundler.project);
    absent = new AbsentModules(bundler.project, detours);
    splitting = new Splitting(bundler, options, detours);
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
    if (splitting.hasChunks()) {
      forgetDetours();
    }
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
    // The bytes of a release must not depend on what was installed before.
    if (options.trimRuntime) {
      features.clear();
    }
    forgetDetours();
    return bundleAsItIs();
  }

  private Bundle bundleAsItIs() throws IOException {
    BundleAssembler assembler = new BundleAssembler(bundler, options, harvest);
    if (!bundler.project.plugins().errors().isEmpty()) {
      return assembler.failure(bundler.project.plugins().errors());
    }
    try {
      if (!options.isServer()) {
        bundler.styles(options).warmUp();
      }
      harvest.unused.clear();
      while (true) {
        harvest.clear();
        BuildResult result = build().run();
        if (!result.errors().isEmpty()) {
          if (!absent.standInFor(result.errors())) {
            return assembler.failure(result);
          }
          close();
          continue;
        }
        Outputs outputs = new Outputs(result, bundler.project, options);
        boolean hasUnusedStyles =
            options.trimRuntime && harvest.unused.addAll(unusedStyles(outputs.metafile));
        if (revise(outputs)) {
          close();
        } else if (!hasUnusedStyles) {
          harvest.warnings.addAll(absent.warnings(outputs.metafile));
          List<Problem> lacking = options.trimRuntime ? needsOfSvelte4(outputs) : List.of();
          return lacking.isEmpty()
              ? assembler.assemble(result, outputs, splitting)
              : assembler.failure(lacking);
        }
      }
    } catch (ProblemException e) {
      return assembler.failure(List.of(e.problem()));
    }
  }

  /** What would fail in the browser, since the code was written for Svelte 4's own runtime. */
  private List<Problem> needsOfSvelte4(Outputs outputs) throws IOException {
    Project project = bundler.project;
    List<Problem> errors =
        new ArrayList<>(SvelteInternal.errors(project, outputs.metafile, outputs.files));
    if (SvelteFour.isAt(project.root())) {
      errors.addAll(ClassComponents.errors(project, outputs.metafile));
    }
    return errors;
  }

  /** Returns whether a run has shown that esbuild needs other flags, plugins or entry points. */
  private boolean revise(Outputs outputs) throws IOException {
    boolean hasNewFeatures = options.trimRuntime && features.addAll(missingFeatures(outputs));
    // Chunks are planned for the imports as they finally lead.
    return new CommonJs(bundler.project).addDetours(outputs.metafile, detours)
        || splitting.revise(outputs, harvest.unused)
        || hasNewFeatures;
  }

  private void forgetDetours() {
    close();
    detours.clear();
    splitting = new Splitting(bundler, options, detours);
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
        TsConfigs tsConfigs = new TsConfigs(project);
        MetaImports.Resolver resolver = (specifier, file) -> resolve(specifier, file) != null;
        StylePlugin sheets = new StylePlugin(bundler, options, harvest);
        Plugin styles = new ImageSetPlugin(sheets);
        SveltePlugin components = new SveltePlugin(bundler, options, harvest, resolver);
        ScriptPlugin scripts = new ScriptPlugin(bundler, tsConfigs, options, resolver);
        Hooks hooks = new Hooks(bundler.plugins(), options, harvest);
        List<Plugin> plugins = new ArrayList<>(List.of(detours));
        options.plugins.forEach(plugin -> plugins.add(new PageStylePlugin(plugin, sheets)));
        plugins.add(new LooseUrlPlugin(project, harvest));
        plugins.add(new AliasPlugin(project));
        plugins.add(new PageStylePlugin(new VirtualPlugin(options.virtualModules), sheets));
        plugins.add(new RuntimePlugin(bundler.runtime));
        plugins.add(new PwaPlugin(project, harvest));
        plugins.add(new TsPathsPlugin(tsConfigs));
        plugins.add(new HookedImports(bundler, options, hooks));
        plugins.add(new CssImportPlugin(bundler, options));
        plugins.add(new CssModulePlugin(project, harvest, styles));
        plugins.add(new AssetPlugin(bundler, options, harvest));
        plugins.add(new HookedFiles(bundler, options, hooks, components, scripts, sheets));
        plugins.add(new ImageSetPlugin(components));
        plugins.add(scripts);
        plugins.add(styles);
        List<Map.Entry<String, String>> entries = new ArrayList<>();
        for (Map.Entry<String, String> name : options.outputNames().entrySet()) {
          entries.add(
              Map.entry(name.getValue(), requireNonNull(options.entries.get(name.getKey()))));
        }
        entries.addAll(splitting.entries());
        List<String> flags = EsbuildFlags.of(project, tsConfigs, options, features);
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
  private Set<String> unusedStyles(Metafile metafile) throws IOException {
    Set<String> unused = new HashSet<>();
    if (harvest.styledInPackages.isEmpty()) {
      return unused;
    }
    Path importer = bundler.project.root().resolve("package.json");
    for (String component : harvest.styledInPackages) {
      Plugin.Resolved module =
          metafile.used.contains(component) ? null : resolve("./" + component, importer);
      // One that is imported for its styles alone has no code in the output either.
      if (module != null && !module.sideEffects()) {
        unused.add(component);
      }
    }
    return unused;
  }

  private static Set<RuntimeFeature> missingFeatures(Outputs outputs) {
    Set<RuntimeFeature> missing = EnumSet.noneOf(RuntimeFeature.class);
    for (String path : outputs.files.keySet()) {
      if (path.endsWith(".js")) {
        String code = outputs.text(path);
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
