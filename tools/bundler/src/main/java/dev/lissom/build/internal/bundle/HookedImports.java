package dev.lissom.build.internal.bundle;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.plugins.Changed;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.CompileResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lets the config's plugins resolve imports, and serves the modules that are theirs: those that are
 * no file, and what they make of an asset or of a file with a query.
 */
final class HookedImports implements Plugin {
  private static final String MADE_UP = "plugin";
  private static final String FROM_FILE = "plugin-file";
  private static final String STYLE = "plugin-style";
  private static final String STYLE_IMPORT = "lissom:" + STYLE;

  /** Stands for the NUL with which plugins begin their own ids, and which no address can hold. */
  private static final String NUL = "~0~";

  private static final Pattern OWN_QUERY =
      Pattern.compile("[?&](url|raw|inline|init|worker|sharedworker)(&|$)");

  private final Bundler bundler;
  private final Project project;
  private final BundleOptions options;
  private final Hooks hooks;
  private final Map<String, String> styles = new ConcurrentHashMap<>();

  HookedImports(Bundler bundler, BundleOptions options, Hooks hooks) {
    this.bundler = bundler;
    this.project = bundler.project;
    this.options = options;
    this.hooks = hooks;
  }

  @Override
  public @Nullable String resolveFilter() {
    if (hooks.resolves()) {
      return "^";
    }
    return hooks.loads() ? "(?i)^" + STYLE_IMPORT + "|\\?|\\.(" + Assets.EXTENSIONS + ")$" : null;
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
    String specifier = request.specifier();
    if (specifier.equals(STYLE_IMPORT)) {
      return Resolved.in(STYLE, request.importer());
    }
    if (request.isFromCss()
        || specifier.startsWith("lissom")
        || "svelte".equals(Specifiers.packageName(specifier))
        || request.importer().startsWith(bundler.runtimeFolder().toString())) {
      return null;
    }
    Hooks.Found found = hooks.resolve(specifier, Hooks.idOf(request.importer()).replace(NUL, "\0"));
    if (found == null) {
      return madeOfFile(request, resolver);
    }
    Resolved usual = found.isFirst() ? null : resolver.next(request);
    if (usual != null) {
      Resolved made = madeOfFile(request, resolver);
      return made != null ? made : usual;
    }
    if (found.isExternal()) {
      return Resolved.external(found.id());
    }
    File file = new File(Specifiers.withoutSuffix(found.id()));
    if (!file.isAbsolute() || !file.isFile()) {
      return Resolved.in(MADE_UP, found.id().replace("\0", NUL));
    }
    Resolved made = madeOfFile(request.to(found.id()), resolver);
    return made != null ? made : resolver.next(request.to(found.id()));
  }

  /** Null unless it names an asset, or has a query, and a plugin makes something of that. */
  private @Nullable Resolved madeOfFile(Import request, Resolver resolver) throws IOException {
    String path = Specifiers.withoutSuffix(request.specifier());
    String query = request.specifier().substring(path.length());
    if (query.isEmpty() ? !Assets.hasExtension(path) : OWN_QUERY.matcher(query).find()) {
      return null;
    }
    Resolved file = resolver.next(request.to(path + "?url"));
    if (file == null || !file.namespace().equals(AssetPlugin.URL)) {
      return null;
    }
    Resolved made = new Resolved(file.path(), FROM_FILE, query, false, true);
    return text(made) == null ? null : made;
  }

  @Override
  public Map<String, String> loadFilters() {
    return Map.of(MADE_UP, "^", FROM_FILE, "^", STYLE, "^");
  }

  @Override
  public Loaded load(Resolved module) throws IOException {
    Path folder = module.namespace().equals(FROM_FILE) ? fileOf(module).getParent() : null;
    folder = folder != null ? folder : project.root();
    if (module.namespace().equals(STYLE)) {
      return new Loaded(requireNonNull(styles.get(module.path())), "css", folder);
    }
    String text = text(module);
    if (text == null) {
      throw Problem.error(
              "import_unresolved",
              "A plugin resolves this to `"
                  + module.path().replace(NUL, "")
                  + "`, but none loads it",
              "Return its code from the plugin's hook `load`.")
          .raise();
    }
    String path = Specifiers.withoutSuffix(module.path());
    if (path.endsWith(".css")) {
      return new Loaded(styleImport(module, text), "js", folder);
    }
    if (!path.endsWith(".svelte")) {
      return new Loaded(text, HookedFiles.loaderOf(path, text), folder);
    }
    Path name = project.root().resolve(path.replaceAll("[^\\w.]", "-"));
    Compiled compiled = bundler.compilations.compile(name, new Changed(text, null), options);
    CompileResult.Output css = compiled.css();
    String style = css == null ? "" : styleImport(module, css.code());
    return new Loaded(compiled.js().code() + style, "js", folder);
  }

  private @Nullable String text(Resolved module) throws IOException {
    Changed changed = changed(module);
    return changed == null ? null : changed.code();
  }

  private @Nullable Changed changed(Resolved module) throws IOException {
    if (module.namespace().equals(MADE_UP)) {
      return hooks.load(module.path().replace(NUL, "\0"), Hooks.Content.NONE);
    }
    boolean isAsset = Assets.hasExtension(module.path());
    return hooks.load(
        Hooks.idOf(fileOf(module).toString()) + module.suffix(),
        isAsset ? Hooks.Content.ASSET : Hooks.Content.TEXT);
  }

  private Path fileOf(Resolved module) {
    return project.root().resolve(module.path()).normalize();
  }

  /** In development every module is a script, so CSS arrives as a component's does. */
  private String styleImport(Resolved module, String css) {
    styles.put(module.path(), css);
    return options.isServer() ? "" : "\nimport '" + STYLE_IMPORT + "';";
  }
}
