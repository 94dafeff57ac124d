package dev.lissom.build.internal.project;

import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.script.Literal;
import dev.lissom.build.internal.script.LiteralReader;
import dev.lissom.build.internal.settings.AppSettingsBuilder;
import dev.lissom.build.internal.settings.ProjectSettings;
import dev.lissom.build.internal.settings.SettingsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes settings from what Svelte's and Vite's config files state, and reports the rest. */
final class ViteConfig {
  private static final List<String> EXTENSIONS =
      List.of(".js", ".mjs", ".ts", ".mts", ".cjs", ".cts");

  /** What only tunes Vite's own work, and makes no difference to the app. */
  private static final Set<String> HARMLESS =
      Set.of(
          "build.chunkSizeWarningLimit",
          "build.emptyOutDir",
          "build.minify",
          "build.sourcemap",
          "cacheDir",
          "clearScreen",
          "logLevel",
          "onwarn",
          "optimizeDeps",
          "preview",
          "resolve.dedupe",
          "resolve.tsconfigPaths",
          "test",
          "vitePlugin");

  /** The plugins and preprocessors whose work Lissom does anyway. */
  private static final Set<String> BUILT_IN =
      Set.of("svelte", "vitePreprocess", "tsconfigPaths", "svelteTesting");

  private final Path root;
  private final AppSettingsBuilder app;
  private final List<Problem> warnings;
  private ProjectSettings settings;
  private String file = "";
  private String text = "";

  private ViteConfig(Path root, List<Problem> warnings) {
    this.root = root;
    this.warnings = warnings;
    app = new AppSettingsBuilder(root);
    settings = ProjectSettings.defaults(root);
  }

  /** Null if the folder has neither file. */
  static @Nullable ProjectSettings read(Path root, List<Problem> warnings) {
    ViteConfig config = new ViteConfig(root, warnings);
    config.readFile("svelte.config");
    config.readFile("vite.config");
    return config.file.isEmpty() ? null : config.settings.with(config.app.build());
  }

  private void readFile(String stem) {
    for (String extension : EXTENSIONS) {
      if (Files.isRegularFile(root.resolve(stem + extension))) {
        file = stem + extension;
        try {
          text = TextFiles.read(root.resolve(file), file);
          Literal config = LiteralReader.defaultExport(text, extension.endsWith("ts"));
          group("", config == null ? new Literal(null, 0, 0) : config);
        } catch (ProblemException e) {
          warnings.add(e.problem());
        }
        return;
      }
    }
  }

  private void group(String prefix, Literal literal) {
    if (literal.value() instanceof Literal.Call call
        && call.name().equals("defineConfig")
        && call.arguments().size() == 1) {
      group(prefix, call.arguments().get(0));
    } else if (!(literal.value() instanceof Map)) {
      unread(prefix.isEmpty() ? "The configuration" : "`" + prefix + "*`", literal);
    }
    for (Map.Entry<String, Literal> property : literal.properties().entrySet()) {
      if (property.getKey().equals(Literal.UNREAD_KEY)) {
        unread("This part of the configuration", property.getValue());
      } else {
        setting(prefix + property.getKey(), property.getValue());
      }
    }
  }

  private void setting(String key, Literal value) {
    switch (key) {
      case "build", "compilerOptions", "kit", "resolve", "server" -> group(key + ".", value);
      case "base", "envPrefix" -> set(key, value.json(), value);
      case "plugins", "preprocess" -> plugins(value);
      case "resolve.alias", "kit.alias", "server.proxy", "define" -> table(key, value);
      default -> {
        if (key.startsWith("compilerOptions.")) {
          compilerOption(key, value);
        } else if (!HARMLESS.contains(key) && !key.startsWith("server.")) {
          warn(
              "config_ignored",
              "`" + key + "` has no effect in Lissom",
              "If the app does without it, write a lissom.json, which is read instead of this file.",
              value);
        }
      }
    }
  }

  private void table(String key, Literal table) {
    if (key.equals("resolve.alias") && table.value() instanceof List) {
      for (Literal item : table.items()) {
        Literal replacement = item.properties().get("replacement");
        if (replacement != null
            && item.properties().getOrDefault("find", item).value() instanceof String name) {
          row(key, name, replacement);
        } else {
          unread("This alias", item);
        }
      }
    } else if (!(table.value() instanceof Map)) {
      unread("`" + key + "`", table);
    }
    for (Map.Entry<String, Literal> row : table.properties().entrySet()) {
      row(key, row.getKey(), row.getValue());
    }
  }

  private void row(String key, String name, Literal value) {
    switch (key) {
      case "resolve.alias" -> setRow("alias", name, path(value), value);
      case "kit.alias" -> {
        String path = path(value);
        boolean isBare = path != null && value.value() instanceof String;
        setRow(
            "alias",
            name.replace("/*", ""),
            isBare ? ("./" + path).replace("/*", "") : path,
            value);
      }
      case "define" -> setRow(key, name, defined(value), value);
      default -> {
        Literal rewrite = value.properties().get("rewrite");
        if (rewrite != null) {
          warn(
              "config_ignored",
              "A proxy's `rewrite` is code, which needs Node",
              "Let the back end accept the path as the browser sends it.",
              rewrite);
        }
        setRow("proxy", name, value.properties().getOrDefault("target", value).json(), value);
      }
    }
  }

  /** Vite takes a string for source text, and so is mostly given {@code JSON.stringify(value)}. */
  private static @Nullable Object defined(Literal literal) {
    if (literal.value() instanceof Literal.Call call) {
      boolean isJson = call.name().equals("JSON.stringify") && call.arguments().size() == 1;
      Object json = isJson ? call.arguments().get(0).json() : null;
      return json == null ? null : JsonText.of(json);
    }
    return literal.json();
  }

  /** A string, or one of the usual ways to name a path beside the config file. */
  private @Nullable String path(Literal literal) {
    if (!(literal.value() instanceof Literal.Call call)) {
      return literal.value() instanceof String written ? written : null;
    }
    List<Literal> arguments = call.arguments();
    return switch (call.name().startsWith("path.") ? call.name().substring(5) : call.name()) {
      case "__dirname", "import.meta.dirname", "process.cwd" -> ".";
      case "import.meta.url" -> "./" + file;
      case "fileURLToPath" -> arguments.size() == 1 ? path(arguments.get(0)) : null;
      case "dirname" -> arguments.size() == 1 ? joined(arguments, "/..") : null;
      case "URL" -> arguments.size() == 2 ? joined(arguments.subList(0, 1), "") : null;
      case "resolve", "join" -> joined(arguments, "");
      default -> null;
    };
  }

  private @Nullable String joined(List<Literal> parts, String ending) {
    StringBuilder joined = new StringBuilder(".");
    for (Literal part : parts) {
      String path = path(part);
      if (path == null) {
        return null;
      }
      joined.append('/').append(path);
    }
    return joined + ending;
  }

  private void plugins(Literal plugins) {
    for (Literal plugin : plugins.items()) {
      if (plugin.value() instanceof List) {
        plugins(plugin);
      } else if (!(plugin.value() instanceof Literal.Call call && BUILT_IN.contains(call.name()))) {
        String name =
            plugin.value() instanceof Literal.Call call ? "`" + call.name() + "`" : "This";
        warn(
            "needs_node",
            name + " is a plugin that runs on Node, so the app is built without it",
            "Do its work in a step before the build, and import the result. If the app does without"
                + " it, write a lissom.json, which is read instead of this file.",
            plugin);
      } else if (call.name().equals("svelte") && !call.arguments().isEmpty()) {
        group("", call.arguments().get(0));
      }
    }
  }

  private void compilerOption(String key, Literal value) {
    Object json = value.json();
    if (json == null) {
      unread("`" + key + "`", value);
      return;
    }
    try {
      settings = settings.override(key, JsonText.of(json), root);
    } catch (SettingsException e) {
      warn("config_ignored", e.diagnostic().message(), e.diagnostic().fix(), value);
    }
  }

  private void setRow(String key, String name, @Nullable Object json, Literal place) {
    set(key, json == null ? null : Map.of(name, json), place);
  }

  private void set(String key, @Nullable Object json, Literal place) {
    if (json == null) {
      unread("This value for `" + key + "`", place);
      return;
    }
    String fix = app.set(key, json);
    if (fix != null) {
      warn("config_ignored", "Lissom cannot use this value for `" + key + "`", fix, place);
    }
  }

  private void unread(String what, Literal place) {
    warn(
        "config_unread",
        what + " is computed, and Lissom runs no configuration, so it is left out",
        "Write it as a literal, or state the settings in lissom.json.",
        place);
  }

  private void warn(String code, String message, String fix, Literal place) {
    warnings.add(Problem.warning(code, message, fix).at(file, text, place.start(), place.end()));
  }
}
