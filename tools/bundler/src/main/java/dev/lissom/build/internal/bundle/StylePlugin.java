package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.styles.Sheet;
import dev.lissom.build.internal.styles.Styles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads the style sheets that a tool must make into CSS. esbuild loads the others itself. */
final class StylePlugin implements Plugin {
  private final Bundler bundler;
  private final BundleOptions options;
  private final Harvest harvest;

  StylePlugin(Bundler bundler, BundleOptions options, Harvest harvest) {
    this.bundler = bundler;
    this.options = options;
    this.harvest = harvest;
  }

  @Override
  public Map<String, String> loadFilters() {
    return Map.of(FILE, "\\.(" + Styles.EXTENSIONS + ")$");
  }

  @Override
  public @Nullable Loaded load(Resolved module) throws IOException {
    Path file = Path.of(module.path());
    if (options.isServer() && !isModule(file)) {
      return new Loaded("", "empty", requireNonNull(file.getParent()));
    }
    String text = new String(Files.readAllBytes(file), UTF_8);
    String language = module.path().substring(module.path().lastIndexOf('.') + 1);
    return load(file, language, text.startsWith("\uFEFF") ? text.substring(1) : text);
  }

  /** Null if no tool has a part in it. */
  @Nullable Loaded load(Path file, String language, String text) throws IOException {
    Sheet sheet = bundler.styles(options).sheet(file, language, text);
    String loader = isModule(file) ? "local-css" : "css";
    return sheet == null
        ? null
        : new Loaded(contents(sheet), loader, requireNonNull(file.getParent()));
  }

  /** The CSS with its map, for esbuild. Its inputs and warnings are the bundle's from now on. */
  String contents(Sheet sheet) {
    harvest.inputs.addAll(sheet.inputs().paths());
    harvest.warnings.addAll(sheet.warnings());
    return options.maps == BundleOptions.Maps.NONE
        ? sheet.css()
        : sheet.css() + "\n/*" + Compiled.inlineMap(sheet.sourceMap()) + " */";
  }

  private static boolean isModule(Path file) {
    return String.valueOf(file.getFileName()).contains(".module.");
  }
}
