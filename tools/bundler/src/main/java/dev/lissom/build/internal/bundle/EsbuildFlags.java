package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.bundle.runtime.PreparedRuntime;
import dev.lissom.build.internal.bundle.runtime.RuntimeFeature;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.project.EnvFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.project.TsConfigs;
import dev.lissom.build.internal.settings.ImportRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Says in esbuild's terms what a bundle's options and its project ask for. */
final class EsbuildFlags {

  /** The oldest browsers that Vite builds for, too. */
  private static final String BROWSERS = "chrome111,edge111,firefox114,safari16.4";

  private EsbuildFlags() {}

  static List<String> of(
      Project project, TsConfigs tsConfigs, BundleOptions options, Set<RuntimeFeature> features) {
    List<String> flags = new ArrayList<>();
    // Nothing is written, and from the root a map's sources are the same wherever the output goes.
    Collections.addAll(flags, "--bundle", "--outdir=" + project.root(), "--allow-overwrite");
    Collections.addAll(flags, "--charset=utf8", "--loader:.pcss=css", "--loader:.postcss=css");
    flags.add("--tsconfig-raw=" + tsConfigs.forEsbuild());
    ImportRules imports = project.app().imports();
    List<String> conditions = new ArrayList<>(imports.conditions());
    conditions.add("svelte,module," + options.modeName());
    if (options.isServer()) {
      // The engines are neither Node nor a browser, and a package's build for workers needs
      // neither.
      conditions.add("worker");
    }
    flags.add("--conditions=" + String.join(",", conditions));
    if (options.isServer()) {
      Collections.addAll(flags, "--platform=neutral", "--main-fields=svelte,module,main");
      Collections.addAll(flags, "--external:node:async_hooks", "--loader:.css=empty");
      flags.add("--loader:.module.css=local-css");
    } else {
      Collections.addAll(flags, "--platform=browser", "--main-fields=svelte,browser,module,main");
      flags.add(options.isDev() ? "--target=esnext" : "--target=" + BROWSERS);
    }
    flags.add("--resolve-extensions=" + String.join(",", imports.extensions()));
    imports.externals().forEach(specifier -> flags.add("--external:" + specifier));
    flags.add(options.format == BundleOptions.Format.IIFE ? "--format=iife" : "--format=esm");
    if (options.format == BundleOptions.Format.SPLIT_ESM) {
      flags.add("--splitting");
    }
    if (options.maps != BundleOptions.Maps.NONE) {
      flags.add("--sourcemap=" + options.maps.name().toLowerCase(Locale.ROOT));
    }
    if (options.minify) {
      flags.add("--minify");
    }
    if (options.hashNames) {
      flags.add("--entry-names=" + Assets.FOLDER + "[name]-" + HashedNames.ENTRY_MARK + "[hash]");
      flags.add("--chunk-names=" + Assets.FOLDER + "[name]-" + HashedNames.CHUNK_MARK + "[hash]");
    }
    define(flags, PreparedRuntime.DEV, options.isDev());
    for (RuntimeFeature feature : RuntimeFeature.values()) {
      define(flags, feature.constant(), features.contains(feature));
    }
    defineEnvironment(flags, project, options);
    for (Map.Entry<String, String> name : project.app().defines().entrySet()) {
      flags.add("--define:" + name.getKey() + "=" + name.getValue());
    }
    flags.addAll(options.flags);
    return flags;
  }

  private static void defineEnvironment(
      List<String> flags, Project project, BundleOptions options) {
    Map<String, Object> env =
        EnvFiles.importMetaEnv(project, options.modeName(), options.isServer());
    define(flags, "import.meta.env", env);
    for (Map.Entry<String, Object> variable : env.entrySet()) {
      define(flags, "import.meta.env[" + JsonText.of(variable.getKey()) + "]", variable.getValue());
    }
    // Packages read it to be configured, and a page has no `process`.
    define(flags, "process.env", Map.of());
    for (String holder : List.of("", "global.", "globalThis.")) {
      define(flags, holder + "process.env.NODE_ENV", options.modeName());
    }
    if (!options.hmr) {
      flags.add("--define:import.meta.hot=undefined");
    }
  }

  private static void define(List<String> flags, String name, Object value) {
    flags.add("--define:" + name + "=" + JsonText.of(value));
  }
}
