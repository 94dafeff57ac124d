package dev.lissom.build.internal.bundle;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Resolves an {@code @import} that has no extension: to a style sheet beside the importer, or to
 * what a package names with the condition or the field {@code style}.
 */
final class CssImportPlugin implements Plugin {
  private static final Set<String> CONDITIONS = Set.of("style", "browser", "import", "default");

  private final Project project;

  CssImportPlugin(Project project) {
    this.project = project;
  }

  @Override
  public String resolveFilter() {
    return "(^|/)[^./:]+$";
  }

  @Override
  public @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
    String specifier = request.specifier();
    if (!request.kind().equals("import-rule") || Specifiers.isUrl(specifier)) {
      return null;
    }
    for (String ending : List.of(".css", "/index.css")) {
      Resolved found = resolver.next(request.to(specifier + ending));
      if (found != null && Specifiers.packageName(specifier) == null) {
        return found;
      }
      Path beside = Specifiers.fileAt(Path.of(request.directory()), specifier + ending);
      Path sheet = beside != null ? beside : inPackage(specifier, Path.of(request.directory()));
      if (sheet != null || found != null) {
        return sheet != null ? Resolved.file(sheet.toRealPath()) : found;
      }
    }
    return null;
  }

  private @Nullable Path inPackage(String specifier, Path start) {
    String name = Specifiers.packageName(specifier);
    for (Path above = start; name != null && above != null; above = above.getParent()) {
      Path folder = above.resolve("node_modules").resolve(name);
      Map<?, ?> manifest = Manifests.in(project, folder);
      if (!manifest.isEmpty()) {
        String subpath = "." + specifier.substring(name.length());
        String path = exported(manifest.get("exports"), subpath);
        if (path == null && subpath.equals(".") && manifest.get("style") instanceof String style) {
          path = style;
        }
        return path == null ? null : Specifiers.fileAt(folder, path);
      }
    }
    return null;
  }

  private static @Nullable String exported(@Nullable Object exports, String subpath) {
    for (Object key : exports instanceof Map<?, ?> map ? map.keySet() : Set.of()) {
      String wild = Specifiers.wildPart(String.valueOf(key), subpath);
      String path = wild == null ? null : sheetOf(((Map<?, ?>) requireNonNull(exports)).get(key));
      if (wild != null && path != null) {
        return path.replace("*", wild);
      }
    }
    return subpath.equals(".") ? sheetOf(exports) : null;
  }

  private static @Nullable String sheetOf(@Nullable Object target) {
    if (!(target instanceof Map<?, ?> conditions)) {
      return target instanceof String path && path.endsWith(".css") ? path : null;
    }
    for (Map.Entry<?, ?> condition : conditions.entrySet()) {
      String path = CONDITIONS.contains(condition.getKey()) ? sheetOf(condition.getValue()) : null;
      if (path != null) {
        return path;
      }
    }
    return null;
  }
}
