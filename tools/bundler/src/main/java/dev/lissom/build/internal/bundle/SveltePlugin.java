package dev.lissom.build.internal.bundle;

import static dev.lissom.build.internal.bundle.resolve.Specifiers.STYLE_SUFFIX;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.patterns.FilePatterns;
import dev.lissom.build.internal.bundle.patterns.MetaImports;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.plugins.Changed;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.styles.Sheet;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.internal.js.tree.Import;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles components and modules with runes, and hands a component's CSS on as a module. */
final class SveltePlugin implements Plugin {

  private static final String STYLE_IMPORT = "lissom:style";

  private final Bundler bundler;
  private final Project project;
  private final Compilations compilations;
  private final BundleOptions options;
  private final Harvest harvest;
  private final MetaImports.Resolver resolver;

  SveltePlugin(
      Bundler bundler, BundleOptions options, Harvest harvest, MetaImports.Resolver resolver) {
    this.bundler = bundler;
    this.project = bundler.project;
    this.compilations = bundler.compilations;
    this.options = options;
    this.harvest = harvest;
    this.resolver = resolver;
  }

  @Override
  public String resolveFilter() {
    return "^" + STYLE_IMPORT + "$";
  }

  @Override
  public Resolved resolve(Import request, Resolver resolver) {
    return new Resolved(request.importer(), FILE, STYLE_SUFFIX, false, true);
  }

  @Override
  public Map<String, String> loadFilters() {
    return Map.of(FILE, "\\.svelte(\\.[jt]s)?$");
  }

  @Override
  public Loaded load(Resolved module) throws IOException {
    Path file = Path.of(module.path());
    return module.suffix().equals(STYLE_SUFFIX)
        ? new Loaded(style(file), "css", requireNonNull(file.getParent()))
        : load(file, null);
  }

  /** Compiles this source, or else the file's own. */
  Loaded load(Path file, @Nullable Changed source) throws IOException {
    Path folder = requireNonNull(file.getParent());
    Compiled compiled =
        source == null
            ? compilations.compile(file, options)
            : compilations.compile(file, source, options);
    harvest.warnings.addAll(compiled.warnings());
    harvest.inputs.addAll(compiled.inputs().paths());
    String shown = project.show(file);
    boolean hasStyle =
        compiled.css() != null && !options.isServer() && !harvest.unused.contains(shown);
    if (hasStyle && Specifiers.isInPackage(shown)) {
      harvest.styledInPackages.add(shown);
    }
    // It comes last, so that a component's rules follow those of its children.
    String style = hasStyle ? "\nimport '" + STYLE_IMPORT + "';" : "";
    String code =
        MetaImports.expand(
            new FilePatterns(project, file),
            resolver,
            compiled.js().code(),
            /* typescript= */ false,
            options.isServer());
    // As TypeScript, it loses the imports that named only types.
    String loader = shown.endsWith(".ts") ? "ts" : "js";
    return new Loaded(code + style + "\n//" + map(compiled.js()), loader, folder);
  }

  private String style(Path file) throws IOException {
    Compiled last = compilations.last(file, options);
    CompileResult.Output css = last == null ? null : last.css();
    if (last == null || css == null) {
      return "";
    }
    Sheet sheet = bundler.styles(options).afterScoping(file, last.source(), css);
    return sheet == null
        ? css.code() + "\n/*" + map(css) + " */"
        : new StylePlugin(bundler, options, harvest).contents(sheet);
  }

  private String map(CompileResult.Output output) {
    return options.maps == BundleOptions.Maps.NONE ? "" : Compiled.inlineMap(output.map());
  }
}
