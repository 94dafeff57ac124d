package dev.lissom.build.internal.bundle;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.styles.Styles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads the files that the config's plugins change, and hands their text to the usual steps. */
final class HookedFiles implements Plugin {
  private final Bundler bundler;
  private final Hooks hooks;
  private final SveltePlugin components;
  private final ScriptPlugin scripts;
  private final StylePlugin sheets;

  HookedFiles(
      Bundler bundler,
      Hooks hooks,
      SveltePlugin components,
      ScriptPlugin scripts,
      StylePlugin sheets) {
    this.bundler = bundler;
    this.hooks = hooks;
    this.components = components;
    this.scripts = scripts;
    this.sheets = sheets;
  }

  @Override
  public Map<String, String> loadFilters() {
    return hooks.loads()
        ? Map.of(FILE, Specifiers.filterWithout(bundler.runtimeFolder().toString()))
        : Map.of();
  }

  @Override
  public @Nullable Loaded load(Resolved module) throws IOException {
    if (module.suffix().equals(Specifiers.STYLE_SUFFIX)) {
      return null;
    }
    Path file = Path.of(module.path());
    String id = Hooks.idOf(module.path());
    String text = hooks.load(id, Hooks.Content.TEXT);
    if (id.matches("(?s).*\\.svelte(\\.[jt]s)?")) {
      return afterCompiling(id, components.load(file, text));
    }
    if (text == null) {
      return null;
    }
    Path folder = requireNonNull(file.getParent());
    if (Styles.isStyleSheet(id)) {
      Loaded sheet = sheets.load(file, id.substring(id.lastIndexOf('.') + 1), text);
      return ImageSetPlugin.withUrls(sheet != null ? sheet : new Loaded(text, "css", folder));
    }
    Loaded script = id.matches("(?s).*\\.m?[jt]s") ? scripts.load(file, text) : null;
    return script != null ? script : new Loaded(text, loaderOf(id, text), folder);
  }

  /** What a plugin makes of a file of any other kind is JavaScript. */
  static String loaderOf(String path, String text) {
    String extension = path.substring(path.lastIndexOf('.') + 1);
    return switch (extension) {
      case "ts", "mts", "cts" -> "ts";
      case "jsx", "tsx" -> extension;
      case "json" -> Json.isValid(text) ? "json" : "js";
      default -> "js";
    };
  }

  /** The last line holds the map, which is of use as long as the lines stay where they are. */
  private Loaded afterCompiling(String id, Loaded compiled) throws IOException {
    int end = compiled.contents().lastIndexOf('\n');
    String code = compiled.contents().substring(0, end);
    String changed = hooks.transformCompiled(id, code);
    boolean keepsLines = changed.lines().count() == code.lines().count();
    String map = keepsLines ? compiled.contents().substring(end) : "";
    return new Loaded(changed + map, compiled.loader(), compiled.directory());
  }
}
