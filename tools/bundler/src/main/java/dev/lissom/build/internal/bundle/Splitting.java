package dev.lissom.build.internal.bundle;

import dev.lissom.build.internal.bundle.graph.Detours;
import dev.lissom.build.internal.bundle.graph.Metafile;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.bundle.split.ChunkEdits;
import dev.lissom.build.internal.bundle.split.Effects;
import dev.lissom.build.internal.bundle.split.ExecutionOrder;
import dev.lissom.build.internal.bundle.split.Roots;
import dev.lissom.build.internal.bundle.split.StyleSheets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a split bundle mean what its source means: modules run in their order, and a lazy module's
 * styles arrive with it. A bundle that has only one script for each entry point needs none of this.
 */
final class Splitting {
  private static final String LOAD_ERROR = "vite:preloadError";

  private final Bundler bundler;
  private final BundleOptions options;
  private final Detours detours;
  private final ExecutionOrder order;
  private final StyleSheets styles;

  /** Those of the last run, if it has chunks. */
  private @Nullable Roots roots;

  Splitting(Bundler bundler, BundleOptions options, Detours detours) {
    this.bundler = bundler;
    this.options = options;
    this.detours = detours;
    Effects effects =
        new Effects(bundler.project, bundler.runtimeFolder(), this::compiledCode, detours);
    order = new ExecutionOrder(bundler.esbuild, effects, detours);
    styles = new StyleSheets(this::isScoped, detours);
  }

  /** Whether the last run was split. */
  boolean hasChunks() {
    return roots != null;
  }

  /** Further entry points for the next run: the name of each one's output, and its specifier. */
  List<Map.Entry<String, String>> entries() {
    List<Map.Entry<String, String>> entries = new ArrayList<>(styles.entries());
    for (String specifier : order.entries()) {
      entries.add(Map.entry("apart" + entries.size(), specifier));
    }
    return entries;
  }

  /**
   * Looks at a run, and returns whether another is needed.
   *
   * @param unused components whose styles the next run will leave out
   */
  boolean revise(Outputs outputs, Set<String> unused) throws IOException {
    roots = null;
    if (outputs.files.keySet().stream().noneMatch(path -> path.contains(HashedNames.CHUNK_MARK))) {
      return false;
    }
    roots = new Roots(outputs.metafile, outputs.entries.values());
    boolean hasNewSheets = styles.revise(roots, unused);
    return (!options.isForStyles && order.revise(roots, outputs.files)) || hasNewSheets;
  }

  /** The style sheets that a script of the last run needs before it runs. */
  List<String> stylesOf(String script, Metafile metafile) {
    return styles.of(script, metafile);
  }

  /** Those of the modules that it may load later. */
  List<String> lazyStylesOf(String script, Metafile metafile) {
    Set<String> sheets = new LinkedHashSet<>();
    for (String root :
        roots == null || !roots.entries.contains(script)
            ? List.<String>of()
            : roots.lazyFrom(script)) {
      sheets.addAll(stylesOf(root, metafile));
    }
    return List.copyOf(sheets);
  }

  /** Edits the scripts of the last run, and drops the outputs that nothing loads. */
  void finish(Outputs outputs) throws IOException {
    if (roots == null) {
      return;
    }
    Metafile metafile = outputs.metafile;
    Set<String> kept = new LinkedHashSet<>(outputs.entries.values());
    for (String root : roots.all) {
      kept.addAll(metafile.closure(root));
      kept.addAll(stylesOf(root, metafile));
    }
    outputs
        .files
        .keySet()
        .removeIf(
            path ->
                !kept.contains(
                    path.endsWith(".map")
                        ? path.substring(0, path.length() - ".map".length())
                        : path));
    for (Map.Entry<String, List<String>> root : order.imports().entrySet()) {
      if (!root.getValue().equals(metafile.output(root.getKey()).imports())) {
        outputs.setText(
            root.getKey(), ChunkEdits.sortImports(outputs.text(root.getKey()), root.getValue()));
      }
    }
    boolean hearsErrors = kept.stream().anyMatch(path -> outputs.text(path).contains(LOAD_ERROR));
    ChunkEdits edits = new ChunkEdits(bundler.esbuild);
    for (String chunk : kept) {
      Map<String, List<String>> needs = needsOfLazyImports(chunk, metafile, hearsErrors);
      if (!needs.isEmpty()) {
        outputs.setText(chunk, edits.loadThrough(outputs.text(chunk), needs));
      }
    }
  }

  private @Nullable String compiledCode(Path file) {
    Compiled compiled = bundler.compilations.last(file, options);
    return compiled == null ? null : compiled.js().code();
  }

  private boolean isScoped(String style) {
    Compiled compiled =
        style.endsWith(Specifiers.STYLE_SUFFIX)
            ? bundler.compilations.last(Path.of(detours.identify(style).path()), options)
            : null;
    return compiled != null && !compiled.source().contains("global");
  }

  private Map<String, List<String>> needsOfLazyImports(
      String chunk, Metafile metafile, boolean isForAll) {
    Map<String, List<String>> needs = new LinkedHashMap<>();
    for (String lazy : metafile.output(chunk).lazyImports()) {
      List<String> files = new ArrayList<>(stylesOf(lazy, metafile));
      if (isForAll || !files.isEmpty()) {
        files.addAll(metafile.closure(lazy));
        files.removeAll(metafile.closure(chunk));
        needs.put(lazy, files);
      }
    }
    return needs;
  }
}
