package dev.lissom.build.internal.bundle.graph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lissom.build.internal.bundle.resolve.Manifests;
import dev.lissom.build.internal.bundle.resolve.Specifiers;
import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.json.JsonText;
import dev.lissom.build.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Decides what an import of CommonJS gives, alike in development and in a build.
 *
 * <p>esbuild's own choice of the default export depends on how the importer was found, and its
 * chunk for {@code import()} has no named exports. Such imports take a detour.
 */
public final class CommonJs {
  private static final String MARK = "__esModule";

  private final Project project;

  public CommonJs(Project project) {
    this.project = project;
  }

  /**
   * Whether a module's default import is all of {@code module.exports}, as on Node, even where that
   * is marked with {@code __esModule}.
   */
  public boolean importsWhole(Path importer) {
    String name = String.valueOf(importer.getFileName());
    boolean isModule =
        name.matches(".*\\.m[jt]s")
            || (name.matches(".*\\.[jt]sx?")
                && "module".equals(Manifests.nearest(project, importer.getParent()).get("type")));
    return isModule && !Manifests.asksForOlderVite(project);
  }

  /** An ES module with the exports of the CommonJS at a specifier. */
  public static String asModule(String specifier, boolean isWhole) {
    String from = JsonText.of(specifier);
    return "export * from "
        + from
        + (isWhole
            ? "; export default require(" + from + ");"
            : "; export { default } from " + from + ";");
  }

  /** Returns whether the build must run again. */
  public boolean addDetours(Metafile metafile, Detours detours) throws IOException {
    boolean isNew = false;
    Map<String, Boolean> marked = new HashMap<>();
    for (Map.Entry<String, Metafile.Input> importer : metafile.inputs.entrySet()) {
      for (Metafile.Reference reference : importer.getValue().references()) {
        String target = reference.target();
        if (reference.isExternal()
            || !(reference.isStatement() || reference.isLazy())
            || reference.specifier().isEmpty()
            || !metafile.input(target).isCommonJs()
            || Specifiers.isUrl(target)
            || Detours.isOwn(importer.getKey())) {
          continue;
        }
        Plugin.Resolved from = detours.identify(importer.getKey());
        boolean isWhole = from.isFile() && importsWhole(Path.of(from.path()));
        if (reference.isLazy()
            || (!isRightInEsbuild(importer.getKey(), isWhole)
                && isMarked(target, metafile, marked))) {
          String module = detour(target, isWhole, reference.isLazy(), detours);
          isNew |=
              detours.add(importer.getKey(), reference.specifier(), reference.isLazy(), module);
        }
      }
    }
    return isNew;
  }

  /** Whether esbuild is sure to choose the same: no alias leads into the midst of a package. */
  private boolean isRightInEsbuild(String importer, boolean isWhole) {
    return importer.endsWith(".svelte")
        || (Specifiers.isInPackage(importer) && (isWhole || !Manifests.asksForOlderVite(project)));
  }

  private static String detour(String target, boolean isWhole, boolean isLazy, Detours detours) {
    String path = (isWhole ? "whole/" : "default/") + target;
    String module = detours.module(path, asModule(detours.specifierOf(target), isWhole), "js");
    if (!isLazy) {
      return module;
    }
    // A namespace with a `then` is a promise to `import()`.
    String from = JsonText.of(detours.specifierOf(module));
    String code = "import * as all from " + from + "; export function then(ok) { ok(all); }";
    return detours.module("lazy/" + path, code, "js");
  }

  /** Whether the mark stands in a file, or in one whose exports it may hand on. */
  private boolean isMarked(String input, Metafile metafile, Map<String, Boolean> known)
      throws IOException {
    Boolean answer = known.putIfAbsent(input, false);
    if (answer != null) {
      return answer;
    }
    Path file = Specifiers.fileAt(project.root(), input);
    boolean isMarked = file != null && Files.readString(file, ISO_8859_1).contains(MARK);
    for (Metafile.Reference reference : metafile.input(input).references()) {
      String target = reference.target();
      isMarked =
          isMarked
              || (!reference.isExternal()
                  && (!metafile.input(target).isCommonJs()
                      ? target.endsWith("js")
                      : isMarked(target, metafile, known)));
    }
    known.put(input, isMarked);
    return isMarked;
  }
}
