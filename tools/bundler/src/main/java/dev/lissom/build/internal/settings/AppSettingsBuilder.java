package dev.lissom.build.internal.settings;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.files.Glob;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.json.JsonText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects the settings of an app from JSON values, whichever file they come from. */
public final class AppSettingsBuilder {
  static final List<String> KEYS =
      List.of(
          "alias",
          "base",
          "proxy",
          "envPrefix",
          "define",
          "binaries",
          "root",
          "outDir",
          "publicDir",
          "envDir",
          "input",
          "emptyOutDir",
          "copyPublicDir",
          "assetsInclude",
          "extensions",
          "conditions",
          "external",
          "mode",
          "css",
          "assetsDir",
          FileNames.ENTRIES,
          FileNames.CHUNKS,
          FileNames.ASSETS,
          "manifest",
          "server",
          "preview");

  private final Path directory;
  private final Map<String, String> aliases = new LinkedHashMap<>();
  private final ServerSettingsBuilder server = new ServerSettingsBuilder();
  private final ServerSettingsBuilder preview = new ServerSettingsBuilder();
  private final Map<String, String> defines = new LinkedHashMap<>();
  private final Map<String, Path> binaries = new LinkedHashMap<>();
  private final LayoutBuilder layout;
  private final List<Pattern> assets = new ArrayList<>();
  private final List<ImportRules.Rewrite> rewrites = new ArrayList<>();
  private final List<String> conditions = new ArrayList<>();
  private final List<String> externals = new ArrayList<>();
  private List<String> extensions = ImportRules.USUAL.extensions();
  private FileNames names = FileNames.USUAL;
  private @Nullable String mode;
  private CssSettings css = CssSettings.DEFAULTS;
  private String base = AppSettings.defaults().base();
  private List<String> envPrefixes = AppSettings.defaults().envPrefixes();

  /** Relative paths start from the directory. */
  public AppSettingsBuilder(Path directory) {
    this.directory = directory;
    layout = new LayoutBuilder(directory);
  }

  /** Takes one setting. Returns null, or else how a right value is written. */
  public @Nullable String set(String key, @Nullable Object value) {
    try {
      boolean isRight =
          switch (key) {
            case "base" -> base(value);
            case "envPrefix" -> prefixes(value);
            case "root", "outDir", "publicDir", "envDir", "input", "emptyOutDir", "copyPublicDir" ->
                layout.set(key, value);
            case "assetsInclude" -> assetGlobs(value);
            case "extensions" -> extensions(value);
            case "conditions" -> addAll(conditions, value);
            case "external" -> addAll(externals, value);
            case "mode" -> mode(value);
            case "css" -> css(value);
            case "assetsDir", FileNames.ENTRIES, FileNames.CHUNKS, FileNames.ASSETS, "manifest" ->
                names(key, value);
            case "proxy" -> server.proxy(value);
            case "server", "preview" -> server(key).setAll(value);
            default -> table(key, value);
          };
      if (isRight) {
        return null;
      }
    } catch (IllegalArgumentException e) {
      // The advice below covers these too.
    }
    return switch (key) {
      case "alias" -> "Map names to paths or packages, as in `{ \"@\": \"./src\" }`.";
      case "base" -> "Write a path such as `\"/shop/\"`, a full URL, or `\"./\"`.";
      case "proxy" -> "Map paths to URLs, as in `{ \"/api\": \"http://localhost:8080\" }`.";
      case "envPrefix" -> "Write a prefix that is not empty, such as `\"PUBLIC_\"`, or a list.";
      case "root", "outDir" -> "Write the path of a folder.";
      case "publicDir", "envDir" -> "Write the path of a folder, or `false` for none.";
      case "input" -> "List pages or scripts, as in `[\"index.html\", \"admin.html\"]`.";
      case "emptyOutDir", "copyPublicDir" -> "Write `true` or `false`.";
      case "assetsInclude" -> "List patterns of files, as in `[\"**/*.glb\"]`.";
      case "extensions" -> "List endings with their dots, as in `[\".js\", \".svelte\"]`.";
      case "conditions", "external" -> "List names.";
      case "css" -> CssSettings.ADVICE;
      case "server", "preview" -> ServerSettingsBuilder.ADVICE;
      case "assetsDir" -> "Write a path below the output's folder, such as `\"static\"`.";
      case FileNames.ENTRIES, FileNames.CHUNKS, FileNames.ASSETS -> FileNames.ADVICE;
      case "manifest" -> "Write `true`, or a path below the output's folder.";
      case "mode" -> "Write a name such as `\"staging\"`, other than `local`.";
      case "define" ->
          "Map global names to JSON or to other names, as in `{ \"__DEBUG__\": false }`.";
      default ->
          "Give the path of `esbuild` or `pnpm`, as in `{ \"esbuild\": \"tools/esbuild\" }`.";
    };
  }

  public AppSettings build() {
    ImportRules imports = new ImportRules(extensions, assets, rewrites, conditions, externals);
    ServerSettings forDev = server.build();
    return new AppSettings(
        aliases,
        base,
        forDev,
        preview.buildOver(forDev),
        envPrefixes,
        defines,
        binaries,
        layout.build(names),
        imports,
        mode,
        css);
  }

  /** Those under the key {@code server} or {@code preview}. */
  public ServerSettingsBuilder server(String key) {
    return key.equals("server") ? server : preview;
  }

  /** Only a config can hold a function. */
  public void setFileNames(String key, ConfigFunction pattern) {
    names = names.withPattern(key, pattern);
  }

  public void nameInput(Path file, String name) {
    names = names.withInput(file, name);
  }

  /** Only a config can state a regular expression. */
  public void addAssets(Pattern paths) {
    assets.add(paths);
  }

  public void addRewrite(ImportRules.Rewrite alias) {
    rewrites.add(alias);
  }

  /** Only a config can hold plugins. */
  public void setPostcss(CssSettings.Postcss config) {
    css = css.withPostcss(config);
  }

  /** One text or a list of them, none of which is empty; else null. */
  static @Nullable List<String> texts(@Nullable Object value) {
    List<String> texts = new ArrayList<>();
    for (Object item : value instanceof List<?> list ? list : Collections.singleton(value)) {
      if (!(item instanceof String text) || text.isEmpty()) {
        return null;
      }
      texts.add(text);
    }
    return texts;
  }

  private boolean base(@Nullable Object value) {
    String normal = value instanceof String text ? AppSettings.normalBase(text) : null;
    if (normal != null) {
      base = normal;
    }
    return normal != null;
  }

  private boolean prefixes(@Nullable Object value) {
    List<String> prefixes = texts(value);
    envPrefixes = requireNonNullElse(prefixes, envPrefixes);
    return prefixes != null;
  }

  private boolean extensions(@Nullable Object value) {
    List<String> endings = texts(value);
    if (endings == null || !endings.stream().allMatch(ending -> ending.matches("(\\.[\\w-]+)+"))) {
      return false;
    }
    extensions = endings;
    return true;
  }

  private boolean assetGlobs(@Nullable Object value) {
    List<String> globs = new ArrayList<>();
    boolean isRight = addAll(globs, value);
    for (String glob : globs) {
      assets.add(Glob.ofPaths(directory, glob));
    }
    return isRight;
  }

  private boolean css(@Nullable Object value) {
    CssSettings more = css.with(value, directory);
    css = requireNonNullElse(more, css);
    return more != null;
  }

  private boolean names(String key, @Nullable Object value) {
    FileNames other = names.with(key, value);
    names = requireNonNullElse(other, names);
    return other != null;
  }

  private boolean mode(@Nullable Object value) {
    if (value instanceof String name && AppSettings.isMode(name)) {
      mode = name;
      return true;
    }
    return false;
  }

  static boolean addAll(List<String> names, @Nullable Object value) {
    List<String> more = texts(value);
    names.addAll(requireNonNullElse(more, List.of()));
    return more != null;
  }

  private boolean table(String key, @Nullable Object value) {
    if (!(value instanceof Map<?, ?> table)) {
      return false;
    }
    for (Map.Entry<?, ?> row : table.entrySet()) {
      String name = String.valueOf(row.getKey());
      if (key.equals("define") && define(name, row.getValue())) {
        continue;
      }
      if (!(row.getValue() instanceof String text) || name.isEmpty() || text.isEmpty()) {
        return false;
      }
      if (key.equals("alias")) {
        aliases.put(withoutSlash(name), aliasTarget(text));
      } else if (key.equals("binaries") && (name.equals("esbuild") || name.equals("pnpm"))) {
        binaries.put(name, directory.resolve(text).normalize());
      } else {
        return false;
      }
    }
    return true;
  }

  /** As in Vite, a string is source text. */
  private boolean define(String name, @Nullable Object value) {
    String dotted = "[A-Za-z_$][\\w$.]*(?<!\\.)";
    String code = value instanceof String text ? text : JsonText.of(value);
    if (!name.matches(dotted)
        || !(code.matches(dotted) || code.matches("'[^'\\\\\n]*'") || Json.isValid(code))) {
      return false;
    }
    defines.put(name, code);
    return true;
  }

  private String aliasTarget(String text) {
    return text.startsWith(".")
        ? directory.resolve(text).normalize().toString()
        : withoutSlash(text);
  }

  private static String withoutSlash(String text) {
    return text.length() > 1 && text.endsWith("/") ? text.substring(0, text.length() - 1) : text;
  }
}
