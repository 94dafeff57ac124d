package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.resolve.NeedsNode;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.AppSettings;
import dev.lissom.build.internal.styles.Styles;
import dev.lissom.compiler.internal.js.tree.Import;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Vite's conventions for what is not code: an imported asset is its URL, {@code ?url}, {@code ?raw}
 * and {@code ?inline} work on any file, and a leading slash means the root or {@code public/}.
 */
final class AssetPlugin implements Plugin {
  static final String URL = "url";
  private static final String RAW = "raw";
  private static final String INLINE = "inline";
  private static final String PUBLIC = "public";
  private static final String WASM = "wasm";
  private static final String WASM_INIT = "wasm-init";

  /** Of workers that start workers. */
  private static final int MAX_DEPTH = 4;

  private final Bundler bundler;
  private final Project project;
  private final BundleOptions options;
  private final Harvest harvest;

  AssetPlugin(Bundler bundler, BundleOptions options, Harvest harvest) {
    this.bundler = bundler;
    this.project = bundler.project;
    this.options = options;
    this.harvest = harvest;
  }

  @Override
  public String resolveFilter() {
    // The settings may make an asset of any file.
    boolean hasMore = !project.app().imports().assets().isEmpty();
    return "(?i)^/|\\?|\\.(wasm|" + (hasMore ? "\\w+" : Assets.EXTENSIONS) + ")(#|$)";
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
    String specifier = request.specifier();
    if (Specifiers.isUrl(specifier)) {
      return null;
    }
    String path = Specifiers.withoutSuffix(specifier);
    String suffix = specifier.substring(path.length());
    if (path.startsWith("/") && Specifiers.fileAt(project.publicFolder(), path) != null) {
      if (request.isFromCss()) {
        return Resolved.external(cssUrl(specifier.substring(1)));
      }
      if (has(suffix, RAW)) {
        return Resolved.in(RAW, PUBLIC + path);
      }
      if (has(suffix, URL) || Assets.hasExtension(path)) {
        return Resolved.in(PUBLIC, path.substring(1));
      }
    }
    Resolved found = locate(request.to(path), resolver);
    return found == null || !found.isFile() ? found : convert(request, found, suffix);
  }

  private @Nullable Resolved locate(Import request, Resolver resolver) throws IOException {
    String path = request.specifier();
    boolean isRooted = path.startsWith("/");
    if (isRooted || path.startsWith(".") || request.isFromCss()) {
      Path file = Specifiers.fileAt(isRooted ? project.root() : Path.of(request.directory()), path);
      if (file != null) {
        return Resolved.file(file.toRealPath());
      }
    }
    Resolved found = resolver.next(request);
    return found == null && isRooted ? resolver.next(request.to(project.root() + path)) : found;
  }

  private Resolved convert(Import request, Resolved found, String suffix) throws IOException {
    Path file = Path.of(found.path());
    if (request.kind().equals("url-token")) {
      byte[] contents = read(file);
      return Resolved.external(
          has(suffix, INLINE)
              ? Assets.dataUrl(file, contents)
              : cssUrl(emit(file, contents)) + (has(suffix, URL) ? "" : suffix));
    }
    for (String worker : List.of("worker", "sharedworker")) {
      if (has(suffix, worker)) {
        return Resolved.in(has(suffix, URL) ? "worker-url" : worker, project.show(file));
      }
    }
    for (String form : List.of(RAW, INLINE, URL)) {
      if (has(suffix, form)) {
        return Resolved.in(form, project.show(file));
      }
    }
    if (found.path().endsWith(".wasm")
        && (has(suffix, "init") || !project.app().imports().isAsset(file))) {
      return Resolved.in(has(suffix, "init") ? WASM_INIT : WASM, project.show(file));
    }
    NeedsNode.checkQuery(suffix);
    boolean isAsset = Assets.hasExtension(found.path()) || project.app().imports().isAsset(file);
    return isAsset ? Resolved.in(URL, project.show(file)) : found;
  }

  @Override
  public Map<String, String> loadFilters() {
    Map<String, String> filters = new HashMap<>();
    for (String form :
        List.of(
            URL, RAW, INLINE, PUBLIC, WASM, WASM_INIT, "worker", "sharedworker", "worker-url")) {
      filters.put(form, "^");
    }
    return filters;
  }

  @Override
  public Loaded load(Resolved module) throws IOException {
    Path file = project.root().resolve(module.path()).normalize();
    boolean isCss = Styles.isStyleSheet(module.path());
    if (module.namespace().equals(WASM)) {
      byte[] contents = read(file);
      String code = WasmModules.module(scriptUrl(emit(file, contents)), contents);
      return new Loaded(code, "js", requireNonNull(file.getParent()));
    }
    String value =
        switch (module.namespace()) {
          case PUBLIC -> scriptUrl(module.path());
          case RAW -> JsonText.of(new String(read(file), UTF_8));
          case INLINE -> isCss ? inlineCss(file) : JsonText.of(Assets.dataUrl(file, read(file)));
          case WASM_INIT -> WasmModules.initializer(scriptUrl(emit(file, read(file))));
          case URL ->
              scriptUrl(
                  isCss
                      ? emit(Path.of(file.toString().replaceFirst("\\w+$", "css")), bundled(file))
                      : emit(file, read(file)));
          default -> worker(file, module.namespace());
        };
    return new Loaded("export default " + value + ";", "js", project.root());
  }

  /** The text goes into a page, where URLs that start from the assets' folder would be wrong. */
  private String inlineCss(Path file) throws IOException {
    String css = JsonText.of(new String(bundled(file), UTF_8));
    if (!hasRelativeBase()) {
      return css;
    }
    String base = Matcher.quoteReplacement("\" + " + scriptUrl("") + " + \"");
    String up = Pattern.quote(options.marksRoot ? Assets.ROOT_MARK : "../");
    return css.replaceAll("(url\\((?:\\\\\")?)" + up, "$1" + base);
  }

  private String worker(Path file, String form) throws IOException {
    String name = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "") + ".js";
    boolean isItself = options.depth > 0 && options.entries.containsValue(file.toString());
    Bundle bundle = isItself ? null : apart(file, BundleOptions.Format.IIFE);
    // Only a plain script has `importScripts`, and only a module can await as it loads.
    boolean isModule =
        bundle == null ? options.format != BundleOptions.Format.IIFE : bundle.failed();
    String url =
        bundle == null
            ? "self.location.href"
            : scriptUrl(emit(file.resolveSibling(name), isModule ? bundled(file) : take(bundle)));
    if (form.equals("worker-url")) {
      return url;
    }
    return "function (options) { return new %s(%s, { type: '%s', ...options }); }"
        .formatted(
            form.equals("worker") ? "Worker" : "SharedWorker",
            url,
            isModule ? "module" : "classic");
  }

  /** A style sheet or a module, with all that it imports, as one file. */
  private byte[] bundled(Path file) throws IOException {
    return take(apart(file, BundleOptions.Format.ESM));
  }

  private Bundle apart(Path file, BundleOptions.Format format) throws IOException {
    if (options.depth == MAX_DEPTH) {
      throw Problem.error(
              "import_cycle",
              "`" + project.show(file) + "` needs its own URL, which depends on its content",
              "Pass the URL to the worker in a message.")
          .raise();
    }
    BundleOptions apart = options.apart(file).format(format);
    boolean isWorker = format == BundleOptions.Format.IIFE;
    return bundler.bundle(
        isWorker ? apart.flag("--define:import.meta.url=self.location.href") : apart);
  }

  /** The one script or style sheet of a bundle, whose assets become this one's. */
  private byte[] take(Bundle bundle) {
    for (Problem problem : bundle.problems()) {
      if (problem.isError()) {
        throw problem.raise();
      }
      harvest.warnings.add(problem);
    }
    harvest.inputs.addAll(bundle.inputs());
    for (Map.Entry<String, byte[]> output : bundle.files().entrySet()) {
      if (output.getKey().startsWith(Assets.FOLDER)) {
        harvest.assets.put(output.getKey(), output.getValue());
        Origin origin = bundle.origins().get(output.getKey());
        if (origin != null && origin.modules().isEmpty()) {
          harvest.origins.merge(output.getKey(), origin, Origin::and);
        }
      }
    }
    return requireNonNull(bundle.files().get(bundle.entries().values().iterator().next().file()));
  }

  private byte[] read(Path file) {
    harvest.inputs.add(file);
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new Problem(FileErrors.unreadable(project.show(file), e), null).raise();
    }
  }

  private String emit(Path file, byte[] contents) {
    String path = Assets.path(file, contents);
    harvest.assets.put(path, contents);
    harvest.origins.merge(path, Origin.of(project.show(file)), Origin::and);
    return path;
  }

  /** JavaScript for the URL of a path below the base. */
  private String scriptUrl(String path) {
    if (options.baseExpression != null) {
      return "(" + options.baseExpression + ") + " + JsonText.of(path);
    }
    if (hasRelativeBase() && (options.format != BundleOptions.Format.IIFE || options.depth > 0)) {
      return "new URL(" + JsonText.of(fromOutput(path)) + ", import.meta.url).href";
    }
    return JsonText.of(project.app().base() + path);
  }

  private String cssUrl(String path) {
    return hasRelativeBase() ? fromOutput(path) : project.app().base() + path;
  }

  private String fromOutput(String path) {
    if (options.marksRoot) {
      return Assets.ROOT_MARK + path;
    }
    return (options.hashNames || options.depth > 0 ? "../" : "./") + path;
  }

  private boolean hasRelativeBase() {
    return options.baseExpression != null || project.app().base().equals(AppSettings.RELATIVE_BASE);
  }

  private static boolean has(String suffix, String parameter) {
    return (suffix.replace('?', '&').replace('#', '&') + "&").contains("&" + parameter + "&");
  }
}
