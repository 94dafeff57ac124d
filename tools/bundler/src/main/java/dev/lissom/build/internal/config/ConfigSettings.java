package dev.lissom.build.internal.config;

import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.AppSettings;
import dev.lissom.build.internal.settings.AppSettingsBuilder;
import dev.lissom.build.internal.settings.ConfigFunction;
import dev.lissom.build.internal.settings.CssSettings;
import dev.lissom.build.internal.settings.FileNames;
import dev.lissom.build.internal.settings.ImportRules;
import dev.lissom.build.internal.settings.ProjectSettings;
import dev.lissom.build.internal.settings.SettingsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes settings from the values of Vite's and Svelte's configs, and reports the rest. */
final class ConfigSettings {
  /** What only tunes Vite's own work, and makes no difference to the app. */
  private static final Set<String> HARMLESS =
      Set.of(
          "appType",
          "build.assetsInlineLimit",
          "build.chunkSizeWarningLimit",
          "build.commonjsOptions",
          "build.cssCodeSplit",
          "build.cssMinify",
          "build.cssTarget",
          "build.minify",
          "build.modulePreload",
          "build.reportCompressedSize",
          "build.rollupOptions.onwarn",
          "build.rollupOptions.output.manualChunks",
          "build.rollupOptions.output.codeSplitting",
          "build.sourcemap",
          "build.target",
          "build.terserOptions",
          "build.watch",
          "cacheDir",
          "clearScreen",
          "configFile",
          "css.devSourcemap",
          "hot",
          "inspector",
          "logLevel",
          "optimizeDeps",
          "resolve.dedupe",
          "resolve.tsconfigPaths",
          "ssr",
          "test",
          "vitePlugin",
          "worker");

  /** The keys that hold further keys. */
  private static final Set<String> GROUPS =
      Set.of("build", "build.rollupOptions", "compilerOptions", "css", "kit", "resolve");

  private static final Set<Object> MODULES = Set.of("es", "esm", "module");

  private static final String OUTPUT = "build.rollupOptions.output.";

  private final Path home;
  private final Path root;
  private final ConfigFile file;
  private final Draft draft;
  private final FunctionInConfig.Caller functions;
  private boolean hasOutputDir;

  /** What the files of one project come to. */
  static final class Draft {
    final ConfigRunner runner;
    final AppSettingsBuilder app;
    final List<Problem> problems = new ArrayList<>();
    final PluginSurvey plugins = new PluginSurvey();
    ProjectSettings settings;

    Draft(Path home, ConfigRunner runner) {
      this.runner = runner;
      app = new AppSettingsBuilder(home);
      settings = ProjectSettings.defaults(home);
    }
  }

  /** Vite's paths start from its root, which need not be the home of its config. */
  ConfigSettings(Path home, Path root, ConfigFile file, Draft draft) {
    this.home = home;
    this.root = root;
    this.file = file;
    this.draft = draft;
    functions = new FunctionInConfig.Caller(draft.runner, file);
  }

  void take(@Nullable Object config) {
    group("", config);
  }

  private void group(String prefix, @Nullable Object group) {
    for (Map.Entry<String, @Nullable Object> each : Values.properties(group).entrySet()) {
      Object value = each.getValue();
      if (value != null) {
        setting(prefix + each.getKey().replace("rolldownOptions", "rollupOptions"), value);
      }
    }
  }

  private void setting(String key, Object value) {
    String last = key.substring(key.lastIndexOf('.') + 1);
    switch (key) {
      case "root" -> set(key, "root", root.toString());
      case "base" -> base(value);
      case "publicDir", "envDir" -> set(key, last, inRoot(value));
      case "build.outDir", OUTPUT + "dir" -> outDir(key, value);
      case "build.rollupOptions.output" -> output(key, value);
      case "input", "build.rollupOptions.input" -> input(key, value);
      case "envPrefix",
          "mode",
          "build.assetsDir",
          "build.manifest",
          "build.emptyOutDir",
          "build.copyPublicDir",
          "resolve.extensions",
          "build.rollupOptions.external" ->
          set(key, last, value);
      case "resolve.conditions" -> conditions(key, value);
      case "assetsInclude" -> Values.flat(value).forEach(pattern -> assets(key, pattern));
      case "resolve.alias" -> aliases(key, value);
      case "kit.alias" ->
          Values.properties(value).forEach((name, path) -> kitAlias(key, name, path));
      case "define" -> Values.properties(value).forEach((name, code) -> row(key, key, name, code));
      case "server", "preview" -> new ServerConfig(this, key, draft.app.server(key)).take(value);
      case OUTPUT + FileNames.ENTRIES, OUTPUT + FileNames.CHUNKS, OUTPUT + FileNames.ASSETS ->
          fileNames(key, last, value);
      case "css.preprocessorOptions" -> styleOptions(key, value);
      case "css.postcss" -> postcss(key, value);
      case "plugins", "preprocess" -> Values.flat(value).forEach(plugin -> plugin(key, plugin));
      case "onwarn", "compilerOptions.warningFilter" -> warningFilter(key, last);
      default -> other(key, value);
    }
  }

  private void other(String key, Object value) {
    if (GROUPS.contains(key) && Values.isObject(value)) {
      group(key + ".", value);
    } else if (HARMLESS.contains(key)
        || (key.equals(OUTPUT + "format") && MODULES.contains(value))) {
      return;
    } else if (key.startsWith("compilerOptions.") && !Values.isFunction(value)) {
      compilerOption(key, value);
    } else if (!key.equals("extensions") || !value.equals(List.of(".svelte"))) {
      ignore(
          key,
          "`" + key + "` has no effect in Lissom",
          "If the app does without it, write a lissom.json, which is read instead of this file.");
    }
  }

  /** Each item of a list is a whole copy of the output. */
  private void output(String key, Object value) {
    List<Object> outputs = Values.flat(value);
    if (outputs.size() > 1) {
      ignore(
          key, "Lissom writes only the first of these outputs", "Keep the one that the app needs.");
    }
    group(OUTPUT, outputs.isEmpty() ? null : outputs.get(0));
  }

  /** The output's own {@code dir} wins, wherever it stands. */
  private void outDir(String key, Object value) {
    if (!hasOutputDir) {
      hasOutputDir = set(key, "outDir", inRoot(value)) && key.startsWith(OUTPUT);
    }
  }

  private void warningFilter(String key, String name) {
    Problem warning =
        Problem.warning(
            "config_ignored",
            "`" + name + "` is not run",
            "List the codes to silence, and `config_ignored`, under `ignoreWarnings` in a lissom.json beside this file.");
    draft.problems.add(file.atKey(warning, key).advisory());
  }

  /** Scripts see the base as it is written, with or without a closing slash. */
  private void base(Object value) {
    if (set("base", "base", value)
        && value instanceof String text
        && text.matches("(/|https?:).*[^/]")) {
      row("base", "define", AppSettings.BASE_URL, JsonText.of(text));
    }
  }

  private void input(String key, Object value) {
    List<Object> files = new ArrayList<>();
    Object listed =
        Values.isObject(value) ? new ArrayList<>(Values.properties(value).values()) : value;
    for (Object item : Values.flat(listed)) {
      files.add(item instanceof String path ? inputFile(path).toString() : item);
    }
    set(key, "input", files);
    Values.properties(value)
        .forEach(
            (name, path) -> draft.app.nameInput(inputFile(String.valueOf(path)).normalize(), name));
  }

  /** It may be named from the root, with or without a slash, or from the config. */
  private Path inputFile(String path) {
    for (Path file : List.of(root.resolve(path), root.resolve("./" + path), home.resolve(path))) {
      if (Files.isRegularFile(file)) {
        return file;
      }
    }
    return root.resolve(path);
  }

  /** The one that depends on the mode is there anyway. */
  private void conditions(String key, Object value) {
    List<Object> names = Values.flat(value);
    names.removeAll(List.of("development|production", "browser"));
    set(key, "conditions", names);
  }

  private void assets(String key, Object value) {
    Pattern pattern = Values.pattern(value);
    if (pattern != null) {
      draft.app.addAssets(pattern);
    } else {
      set(key, "assetsInclude", value);
    }
  }

  private void aliases(String key, Object value) {
    Values.properties(value).forEach((name, target) -> row(key, "alias", name, target));
    for (Object item : value instanceof List ? Values.flat(value) : List.of()) {
      Object find = Values.properties(item).get("find");
      Object replacement = Values.properties(item).get("replacement");
      Pattern pattern = Values.pattern(find);
      if (pattern != null && replacement instanceof String text) {
        // JavaScript and Java agree on `$1` alone.
        String spelled =
            Matcher.quoteReplacement(text)
                .replaceAll("\\\\\\$(\\d)", "\\$$1")
                .replace("\\$&", "$0");
        draft.app.addRewrite(new ImportRules.Rewrite(pattern, spelled));
      } else {
        row(key, "alias", find instanceof String name ? name : "", replacement);
      }
    }
  }

  private void kitAlias(String key, String name, @Nullable Object path) {
    Object target =
        path instanceof String text
            ? home.resolve(text.replace("/*", "")).normalize().toString()
            : path;
    row(key, "alias", name.replace("/*", ""), target);
  }

  private void fileNames(String key, String setting, Object value) {
    if (Values.isFunction(value)) {
      draft.app.setFileNames(setting, function(List.of(key.split("\\.", -1))));
    } else {
      set(key, setting, value);
    }
  }

  ConfigFunction function(List<String> keys) {
    return new FunctionInConfig(functions, keys);
  }

  private void plugin(String key, Object plugin) {
    Map<?, ?> facts = plugin instanceof Map<?, ?> map ? map : Map.of();
    String specifier = facts.get(Values.PACKAGE) instanceof String text ? text : null;
    if (specifier != null && ToolPackages.isBuiltIn(specifier)) {
      List<Object> arguments = Values.flat(facts.get(Values.ARGUMENTS));
      builtIn(
          key,
          specifier,
          facts.get(Values.EXPORT),
          arguments.isEmpty() ? Map.of() : arguments.get(0));
      return;
    }
    draft.plugins.add(file, key, facts);
  }

  private void builtIn(String key, String specifier, @Nullable Object export, Object options) {
    if (specifier.equals(ToolPackages.PREPROCESS)) {
      set(key, "css", Map.of("preprocess", ToolPackages.PREPROCESS));
      styleOptions(key, options);
      if (Values.properties(options).containsKey("replace")) {
        Problem error =
            Problem.error(
                "needs_node",
                "The option `replace` of `" + specifier + "` is not applied",
                "Use `define`, or a preprocessor of your own with a `markup` function.");
        draft.plugins.miss(file.atKey(error, "replace"));
      }
    } else if ("vitePreprocess".equals(export)) {
      set(
          key,
          "css",
          Map.of("preprocess", !Objects.equals(Values.properties(options).get("style"), false)));
    } else if ("svelte".equals(export)) {
      take(options);
    }
  }

  /** Takes the options of Sass, Less and Stylus that Lissom has; the rest tune how they run. */
  private void styleOptions(String key, Object languages) {
    for (Map.Entry<String, @Nullable Object> language : Values.properties(languages).entrySet()) {
      String name = language.getKey();
      for (Map.Entry<String, @Nullable Object> option :
          Values.properties(language.getValue()).entrySet()) {
        if (CssSettings.isOption(name, option.getKey())) {
          String place = key + "." + name + "." + option.getKey();
          set(
              place,
              "css",
              Map.of(name, Collections.singletonMap(option.getKey(), option.getValue())));
        }
      }
    }
  }

  private void postcss(String key, Object value) {
    if (value instanceof String) {
      set(key, "css", Map.of("postcss", inRoot(value)));
    } else {
      draft.app.setPostcss(draft.runner.postcssOf(file));
    }
  }

  private void compilerOption(String key, Object value) {
    try {
      draft.settings = draft.settings.override(key, JsonText.of(value), home);
    } catch (SettingsException e) {
      ignore(key, e.diagnostic().message(), e.diagnostic().fix());
    }
  }

  private Object inRoot(Object value) {
    return value instanceof String path ? root.resolve(path).toString() : value;
  }

  private void row(String key, String setting, String name, @Nullable Object value) {
    set(key, setting, Collections.singletonMap(name, value));
  }

  /** False, with a warning at the key, if the setting cannot have the value. */
  boolean set(String key, String setting, Object value) {
    String fix = draft.app.set(setting, value);
    if (fix != null) {
      ignore(key, "Lissom cannot use this value for `" + key + "`", fix);
    }
    return fix == null;
  }

  /** A build does without the servers' settings anyway. */
  void ignoreInServer(String key, String message, String fix) {
    if (draft.runner.invocation.isServing()) {
      ignore(key, message, fix);
    }
  }

  private void ignore(String key, String message, String fix) {
    draft.problems.add(file.atKey(Problem.warning("config_ignored", message, fix), key));
  }
}
