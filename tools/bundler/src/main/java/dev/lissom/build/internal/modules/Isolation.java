package dev.lissom.build.internal.modules;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.BundleContext;
import dev.lissom.build.internal.bundle.CssModulePlugin;
import dev.lissom.build.internal.bundle.graph.CommonJs;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.project.Project;
import dev.lissom.compiler.internal.js.tree.Import;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes a bundle hold a single module. The bundler's own plugins resolve each import, as they do in
 * a build, and this one then leaves it to the browser.
 */
final class Isolation implements Plugin {
  static final String ENTRY = "lissom:module";

  /** Scripts that are made up here. Their path is their text, which follows this in a specifier. */
  private static final String GLUE = "lissom-glue";

  private static final String STYLE_SHEET = "lissom:sheet";

  private final Project project;
  private final Resolutions resolutions;
  private final Set<String> required = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Source source;
  private volatile Imports imports = new Imports();

  Isolation(Project project, Resolutions resolutions) {
    this.project = project;
    this.resolutions = resolutions;
  }

  /** Chooses the module for the next run, which fills in its imports. */
  Imports begin(Source next) {
    source = next;
    imports = new Imports();
    required.clear();
    return imports;
  }

  /**
   * Resolves a static import of the chosen file with no run, and with no word to esbuild if the
   * answer is known. Null if it leads nowhere, or needs glue.
   */
  @Nullable String address(String specifier, BundleContext context) throws IOException {
    Path file = requireNonNull(requireNonNull(source).file());
    Import request =
        new Import(
            specifier, file.toString(), String.valueOf(file.getParent()), "import-statement");
    Resolved found = resolve(request, unknown -> null);
    found = found != null ? found : context.resolve(specifier, file);
    return found != null && found.external() ? found.path() : null;
  }

  @Override
  public String resolveFilter() {
    return "^";
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
    Source own = requireNonNull(source);
    String specifier = request.specifier();
    if (specifier.equals(ENTRY)) {
      return own.isStyleSheet() ? styleSheetScript(own) : own.resolved();
    }
    if (specifier.equals(STYLE_SHEET)) {
      return CssModulePlugin.shown(own.resolved(), project);
    }
    if (specifier.startsWith(Imports.PLACEHOLDER)) {
      return Resolved.external(specifier);
    }
    if (specifier.startsWith(GLUE)) {
      return glue(specifier.substring(GLUE.length()));
    }
    // A style sheet is bundled whole, and a component's own styles stay with it.
    if (request.isFromCss()
        || request.kind().equals("composes-from")
        || specifier.startsWith("lissom:")) {
      return null;
    }
    Resolved found = resolutions.resolve(request, resolver);
    return found == null || found.external()
        ? found
        : detach(request, CssModulePlugin.real(found, project));
  }

  private Resolved detach(Import request, Resolved found) throws IOException {
    if (request.kind().equals("require-call")) {
      // A browser cannot fetch a module while a script runs.
      required.add(found.path());
      return found;
    }
    Path file = found.isFile() ? Path.of(found.path()) : null;
    boolean isInPackage = file != null && resolutions.isInPackage(file);
    if (isInPackage) {
      imports.packageSpecifiers.add(request.specifier());
    }
    if (file == null || !isInPackage || Source.isStyleSheet(found.path())) {
      Source module = Source.of(project, found);
      imports.ids.put(request.specifier(), module.id());
      return external(request, imports.add(module), file);
    }
    return external(request, imports.add(file), file);
  }

  /** CommonJS arrives with only a default export. Seen as CommonJS again, it has its names too. */
  private Resolved external(Import request, String placeholder, @Nullable Path file)
      throws IOException {
    if (file == null || !resolutions.isCommonJs(file)) {
      return Resolved.external(placeholder);
    }
    Path importer = requireNonNull(source).file();
    boolean isWhole = importer != null && new CommonJs(project).importsWhole(importer);
    if (request.isLazy()) {
      // A namespace with a `then` is a promise to `import()`.
      String all = isWhole ? "all" : "all?.__esModule ? all.default : all";
      return glue(
          "export function then(ok, fail) { import('%s').then(({ default: all }) => ok({ ...all, default: %s }), fail); }"
              .formatted(placeholder, all));
    }
    String exports = GLUE + "export { default } from '" + placeholder + "';";
    String code = "module.exports = require(" + JsonText.of(exports) + ").default;";
    return glue(isWhole ? CommonJs.asModule(GLUE + code, /* isWhole= */ true) : code);
  }

  @Override
  public Map<String, String> loadFilters() {
    return Map.of(GLUE, "^", Source.IN_MEMORY, "^", FILE, "\\.(svelte|m?[jt]sx?)$");
  }

  @Override
  public @Nullable Loaded load(Resolved module) {
    Source own = requireNonNull(source);
    if (module.namespace().equals(GLUE)) {
      return new Loaded(module.path(), "js", project.root());
    }
    if (module.path().equals(own.resolved().path()) || required.contains(module.path())) {
      return own.text();
    }
    // No plugin is asked about the files that fit import(`./pages/${name}.svelte`). A namespace
    // with a `then` is a promise to `import()`, so this leads on to the real module.
    String placeholder = imports.add(Source.of(project, module));
    return new Loaded(
        "export function then(ok, fail) { import('" + placeholder + "').then(ok, fail); }",
        "js",
        project.root());
  }

  private static Resolved styleSheetScript(Source sheet) {
    return glue(
        sheet.id().contains(".module.")
            ? "export { default } from '" + STYLE_SHEET + "';"
            : "import '" + STYLE_SHEET + "';");
  }

  private static Resolved glue(String code) {
    return Resolved.in(GLUE, code);
  }
}
