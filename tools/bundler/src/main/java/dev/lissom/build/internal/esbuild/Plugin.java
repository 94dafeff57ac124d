package dev.lissom.build.internal.esbuild;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes part in resolving and loading modules. It is called on several threads at once, and afresh
 * in every run of a build. What it throws becomes an error at the import.
 *
 * <p>Filters are Go's regular expressions. They spare a round trip for every other module, so they
 * should be narrow.
 */
public interface Plugin {
  /** The namespace of modules that are files. */
  String FILE = "file";

  /** Which specifiers {@link #resolve} sees; null for none. */
  default @Nullable String resolveFilter() {
    return null;
  }

  /** Returns null to leave the import to later plugins, and then to esbuild. */
  default @Nullable Resolved resolve(Import request, Resolver resolver) throws IOException {
    return null;
  }

  /** Which paths {@link #load} sees, by namespace. */
  default Map<String, String> loadFilters() {
    return Map.of();
  }

  /**
   * Returns null to leave the module to later plugins, and then to esbuild. Files are loaded on a
   * few threads, so loading one must not wait for another build.
   */
  default @Nullable Loaded load(Resolved module) throws IOException {
    return null;
  }

  /**
   * A reference to a module.
   *
   * @param importer the path of the module that holds it; empty for an entry point
   * @param directory what a relative specifier starts from
   * @param kind esbuild's name, such as {@code import-statement} or {@code url-token}
   */
  record Import(String specifier, String importer, String directory, String kind) {
    public Import to(String other) {
      return new Import(other, importer, directory, kind);
    }

    public boolean isLazy() {
      return kind.equals("dynamic-import");
    }

    public boolean isFromCss() {
      return kind.equals("url-token") || kind.equals("import-rule");
    }
  }

  /**
   * The identity of a module.
   *
   * @param suffix a query or fragment, which makes a second module of one path
   * @param external whether the output imports the path instead of holding the module
   */
  record Resolved(
      String path, String namespace, String suffix, boolean external, boolean sideEffects) {
    public static Resolved file(Path file) {
      return in(FILE, file.toString());
    }

    public static Resolved in(String namespace, String path) {
      return new Resolved(path, namespace, "", false, true);
    }

    public static Resolved external(String url) {
      return new Resolved(url, "", "", true, true);
    }

    public boolean isFile() {
      return !external && namespace.equals(FILE);
    }
  }

  /**
   * The text of a module.
   *
   * @param loader esbuild's name for its language: {@code js}, {@code ts}, {@code css}
   * @param directory what its relative imports start from
   * @param page the file that it is written in, if it is a page's own style
   */
  record Loaded(String contents, String loader, Path directory, @Nullable Path page) {
    public Loaded(String contents, String loader, Path directory) {
      this(contents, loader, directory, null);
    }
  }

  /** Resolves on a plugin's behalf. */
  interface Resolver {
    /** Asks the plugins after the present one, and then esbuild; null if none knows the module. */
    @Nullable Resolved next(Import request) throws IOException;
  }
}
