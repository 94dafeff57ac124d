package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.json.Json;
import dev.lissom.build.internal.plugins.Changed;
import dev.lissom.build.internal.plugins.Trace;
import dev.lissom.build.internal.styles.Styles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads the files that the config's plugins change, and hands their text to the usual steps. */
final class HookedFiles implements Plugin {
  private final Bundler bundler;
  private final BundleOptions options;
  private final Hooks hooks;
  private final SveltePlugin components;
  private final ScriptPlugin scripts;
  private final StylePlugin sheets;

  HookedFiles(
      Bundler bundler,
      BundleOptions options,
      Hooks hooks,
      SveltePlugin components,
      ScriptPlugin scripts,
      StylePlugin sheets) {
    this.bundler = bundler;
    this.options = options;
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
    Changed changed = hooks.load(id, Hooks.Content.TEXT);
    Trace trace = changed == null ? null : changed.trace();
    bundler.traces.compute(file, (key, old) -> trace);
    if (id.matches("(?s).*\\.svelte(\\.[jt]s)?")) {
      return afterCompiling(file, components.load(file, changed));
    }
    if (changed == null) {
      return null;
    }
    String text = changed.code();
    Path folder = requireNonNull(file.getParent());
    if (Styles.isStyleSheet(id)) {
      Loaded sheet = sheets.load(file, id.substring(id.lastIndexOf('.') + 1), text);
      return ImageSetPlugin.withUrls(sheet != null ? sheet : new Loaded(text, "css", folder));
    }
    String loader = loaderOf(id, text);
    if (trace != null && options.maps != BundleOptions.Maps.NONE && !loader.equals("json")) {
      String first = new String(Files.readAllBytes(file), UTF_8);
      text +=
          "\n//" + Compiled.inlineMap(trace.toSourceMap(String.valueOf(file.getFileName()), first));
    }
    Loaded script = id.matches("(?s).*\\.m?[jt]s") ? scripts.load(file, text) : null;
    return script != null ? script : new Loaded(text, loader, folder);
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

  /** The last line holds the map, which hooks must extend, or leave the lines as they are. */
  private Loaded afterCompiling(Path file, Loaded compiled) throws IOException {
    int end = compiled.contents().lastIndexOf('\n');
    String code = compiled.contents().substring(0, end);
    Changed changed = hooks.transformCompiled(Hooks.idOf(file.toString()), code);
    if (changed == null) {
      return compiled;
    }
    boolean keepsLines = changed.code().lines().count() == code.lines().count();
    String map = keepsLines ? compiled.contents().substring(end) : "";
    Trace trace = changed.trace();
    Compiled last = bundler.compilations.last(file, options);
    if (trace != null && last != null && options.maps != BundleOptions.Maps.NONE) {
      map = "\n//" + Compiled.inlineMap(trace.after(last.js().map()));
    }
    return new Loaded(changed.code() + map, compiled.loader(), compiled.directory());
  }
}
