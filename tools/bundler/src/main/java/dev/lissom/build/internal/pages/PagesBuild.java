package dev.lissom.build.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.Assets;
import dev.lissom.build.internal.bundle.Bundle;
import dev.lissom.build.internal.bundle.BundleOptions;
import dev.lissom.build.internal.bundle.Bundler;
import dev.lissom.build.internal.bundle.OutputHooks;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.files.FileTrees;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.server.PageModule;
import dev.lissom.build.internal.server.ServerBundler;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.pages.internal.format.BuildFiles;
import dev.lissom.pages.internal.format.Manifest;
import dev.lissom.pages.internal.format.Mode;
import dev.lissom.pages.internal.format.WantedProps;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Builds a project's pages for production, in memory. */
public final class PagesBuild {
  /**
   * esbuild would shorten the class names of CSS modules for each bundle on its own, and has one
   * switch for the names in CSS and those in scripts.
   */
  private static final String KEEP_NAMES = "--minify-identifiers=false";

  /** Every chunk lies one folder below the base. This spells it as the server does. */
  private static final String BASE =
      "new URL('../', import.meta.url).href.replace(location.origin + '/', '/')";

  /**
   * How a build went. After an error it has no files.
   *
   * @param files by their paths below {@link BuildFiles#FOLDER}
   * @param inputs the modules and assets that were read, those of packages too
   * @param problems each once, though most components are compiled twice
   */
  public record Result(
      SortedMap<String, byte[]> files, int pages, Set<Path> inputs, List<Problem> problems) {
    public boolean failed() {
      return Problem.anyError(problems);
    }
  }

  private final Bundler bundler;
  private final List<Path> packageFolders;
  private final BundleOptions.Maps maps;
  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final Set<Path> inputs = new TreeSet<>();
  private final Set<Problem> problems = new LinkedHashSet<>();

  private PagesBuild(Bundler bundler, List<Path> packageFolders, BundleOptions.Maps maps) {
    this.bundler = bundler;
    this.packageFolders = packageFolders;
    this.maps = maps;
  }

  /**
   * Faults in the project are in the result; an exception is the machine's.
   *
   * @param bundler of a project from {@link PagesApp#projectIn}
   * @param packageFolders searched after the project's own {@code node_modules}
   * @param maps for what browsers get; the server bundle always has its own
   */
  public static Result run(Bundler bundler, List<Path> packageFolders, BundleOptions.Maps maps)
      throws IOException {
    return new PagesBuild(bundler, packageFolders, maps).run();
  }

  private Result run() throws IOException {
    problems.addAll(bundler.project().warnings());
    try {
      PagesApp app = PagesApp.read(bundler.project());
      if (build(app)) {
        return new Result(files, app.pages().size(), inputs, List.copyOf(problems));
      }
    } catch (ProblemException e) {
      problems.add(e.problem());
    }
    return new Result(new TreeMap<>(), 0, Set.of(), List.copyOf(problems));
  }

  private boolean build(PagesApp app) throws IOException {
    // The styles come first, because theirs is the one bundle that meets every page's errors.
    Bundle styles = bundle(styleOptions(app));
    if (styles.failed()) {
      return false;
    }
    BundleOptions options = scriptOptions(app);
    boolean hasCssModules =
        styles.inputs().stream().anyMatch(file -> file.toString().contains(".module."));
    Bundle scripts = bundle(hasCssModules ? options.flag(KEEP_NAMES) : options);
    if (scripts.failed() || !addServer(app)) {
      return false;
    }
    addScripts(scripts);
    addStyles(app, styles);
    addPublicFiles(app.project());
    addEmittedFiles(scripts);
    files.put(BuildFiles.MANIFEST, manifest(app, scripts, styles).text().getBytes(UTF_8));
    return true;
  }

  private BundleOptions scriptOptions(PagesApp app) {
    BundleOptions options = PageModule.addTo(clientOptions(), app.project());
    for (Page page : app.pages().values()) {
      if (page.mode() != Mode.SERVER) {
        // A prefix, so that no page's name is that of another virtual module.
        String specifier = "virtual:" + PagesApp.FOLDER + "/" + page.name();
        Plugin.Loaded entry =
            new Plugin.Loaded(ClientEntry.source(page), "js", app.project().root());
        options.virtualModule(specifier, entry).entry(page.name(), specifier);
      }
    }
    return options;
  }

  /**
   * Each page and layout is an entry point of its own here, so pages share their layouts' style
   * sheets. The scripts are thrown away, so a server-only page's code never reaches a browser.
   */
  private BundleOptions styleOptions(PagesApp app) {
    BundleOptions options =
        clientOptions()
            .forStyles()
            .trimRuntime(false)
            .flag(KEEP_NAMES)
            .plugin(new WithoutRuntime());
    for (Page page : app.pages().values()) {
      for (String component : page.components()) {
        options.entry(component, "./" + PagesApp.pathOf(component));
      }
    }
    return options;
  }

  private BundleOptions clientOptions() {
    BundleOptions options = BundleOptions.forRelease().maps(maps).baseExpression(BASE);
    packageFolders.forEach(options::packageFolder);
    return options;
  }

  private Bundle bundle(BundleOptions options) throws IOException {
    return noted(bundler.bundle(options));
  }

  private Bundle noted(Bundle bundle) {
    problems.addAll(bundle.problems());
    inputs.addAll(bundle.inputs());
    return bundle;
  }

  private boolean addServer(PagesApp app) throws IOException {
    try (ServerBundler server = new ServerBundler(bundler, BundleOptions.Mode.PRODUCTION)) {
      packageFolders.forEach(server.options()::packageFolder);
      ServerBundler.Result result = server.bundle(app.serverComponents());
      noted(result.bundle());
      if (result.text() == null) {
        return false;
      }
      files.put(BuildFiles.SERVER, result.text().getBytes(UTF_8));
      for (Map.Entry<String, byte[]> file : result.bundle().files().entrySet()) {
        if (file.getKey().startsWith(Assets.FOLDER)) {
          files.put(file.getKey(), file.getValue());
        }
      }
      return true;
    }
  }

  private void addScripts(Bundle scripts) {
    Map<String, byte[]> kept = new TreeMap<>(scripts.files());
    for (Bundle.Entry entry : scripts.entries().values()) {
      if (entry.css() != null) {
        kept.remove(entry.css());
        kept.remove(entry.css() + ".map");
      }
    }
    files.putAll(kept);
  }

  private void addStyles(PagesApp app, Bundle styles) {
    Set<String> linked = new HashSet<>();
    for (Page page : app.pages().values()) {
      linked.addAll(sheets(page, styles));
    }
    Set<String> lazy = new HashSet<>();
    styles.entries().values().forEach(entry -> lazy.addAll(entry.lazyCss()));
    for (Map.Entry<String, byte[]> file : styles.files().entrySet()) {
      String path = file.getKey().replaceFirst("\\.map$", "");
      if (linked.contains(path) || !(path.endsWith(".js") || lazy.contains(path))) {
        files.put(file.getKey(), file.getValue());
      }
    }
  }

  /** The manifest names the bundle's own files, so plugins can only add others. */
  private void addEmittedFiles(Bundle scripts) throws IOException {
    Map<String, byte[]> emitted = new TreeMap<>();
    new OutputHooks(bundler, problems).generate(emitted, scripts);
    emitted.forEach((path, contents) -> files.put(BuildFiles.PUBLIC + path, contents));
  }

  private void addPublicFiles(Project project) throws IOException {
    Path folder = project.publicFolder();
    for (Path file : Files.isDirectory(folder) ? FileTrees.files(folder) : List.<Path>of()) {
      String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
      try {
        files.put(BuildFiles.PUBLIC + path, Files.readAllBytes(file));
      } catch (IOException e) {
        throw new Problem(FileErrors.unreadable(project.show(file), e), null).raise();
      }
    }
  }

  private static Manifest manifest(PagesApp app, Bundle scripts, Bundle styles) {
    // Taking the rest is warned of in development alone, so that it fails no build.
    PageProps props = new PageProps(warning -> {});
    SortedMap<String, Manifest.Entry> entries = new TreeMap<>();
    for (Page page : app.pages().values()) {
      WantedProps wanted = props.of(page, app.project());
      Manifest.Links links = links(page, scripts, styles);
      entries.put(page.name(), new Manifest.Entry(page.mode(), page.layouts(), wanted, links));
    }
    return new Manifest(app.shell(), entries);
  }

  private static Manifest.Links links(Page page, Bundle scripts, Bundle styles) {
    List<String> sheets = sheets(page, styles);
    Bundle.Entry script = scripts.entries().get(page.name());
    return script == null
        ? new Manifest.Links(null, List.of(), sheets)
        : new Manifest.Links(script.file(), script.imports(), sheets);
  }

  /** A page with no script cannot link the styles of what it imports lazily, so it has them all. */
  private static List<String> sheets(Page page, Bundle styles) {
    Set<String> sheets = new LinkedHashSet<>();
    List<String> lazy = new ArrayList<>();
    for (String component : page.components()) {
      Bundle.Entry entry = requireNonNull(styles.entries().get(component));
      if (entry.css() != null) {
        sheets.add(entry.css());
      }
      lazy.addAll(entry.lazyCss());
    }
    sheets.addAll(page.mode() == Mode.SERVER ? lazy : List.of());
    return List.copyOf(sheets);
  }

  /** Spares the bundle of styles the runtime, which has none. */
  private static final class WithoutRuntime implements Plugin {
    @Override
    public String resolveFilter() {
      return "^svelte(/|$)";
    }

    @Override
    public Resolved resolve(Import request, Resolver resolver) {
      return Resolved.external(request.specifier());
    }
  }
}
