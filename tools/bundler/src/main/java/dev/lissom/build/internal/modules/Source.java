package dev.lissom.build.internal.modules;

import dev.lissom.build.internal.esbuild.Plugin;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.styles.Styles;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a module is made from.
 *
 * @param id names the module, and is its path below the base
 * @param text for a module that exists only in memory
 */
public record Source(String id, Plugin.Resolved resolved, Plugin.@Nullable Loaded text) {
  static final String IN_MEMORY = "lissom-memory";

  /** JavaScript in memory, whose imports start from the directory. */
  public static Source inMemory(String name, String code, Path directory) {
    return inMemory(name, new Plugin.Loaded(code, "js", directory));
  }

  /** A script or a style sheet in memory. */
  public static Source inMemory(String name, Plugin.Loaded text) {
    return new Source(idOf("entry", name), Plugin.Resolved.in(IN_MEMORY, name), text);
  }

  /** A file, by its real path. */
  public static Source file(Project project, Path file) {
    return of(project, Plugin.Resolved.file(file));
  }

  static Source of(Project project, Plugin.Resolved found) {
    String id;
    if (found.isFile()) {
      String shown = project.show(Path.of(found.path()));
      id = Path.of(found.path()).startsWith(project.root()) ? shown : idOf("outside", shown);
    } else {
      id = idOf(found.namespace(), found.path());
    }
    return new Source(
        id + found.suffix(),
        new Plugin.Resolved(found.path(), found.namespace(), found.suffix(), false, true),
        null);
  }

  public @Nullable Path file() {
    return resolved.isFile() ? Path.of(resolved.path()) : null;
  }

  public boolean isStyleSheet() {
    return text != null
        ? text.loader().equals("css")
        : resolved.isFile() && isStyleSheet(resolved.path());
  }

  static boolean isStyleSheet(String path) {
    return Styles.isStyleSheet(path);
  }

  /** A browser would fold {@code ..} away. */
  private static String idOf(String kind, String path) {
    return "@lissom/" + kind + "/" + path.replace("../", "@up/");
  }
}
