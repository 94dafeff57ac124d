package dev.lissom.build.internal.sass;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Sass is to compile.
 *
 * @param file what the source is called, and where its relative imports start
 * @param importer is asked for what is not found there, before the load paths
 */
public record SassRequest(
    Path file,
    String source,
    boolean isIndented,
    Importer importer,
    List<Path> loadPaths,
    List<String> silencedDeprecations,
    boolean quietDeps) {

  /** Redirects imports. */
  public interface Importer {
    /** The file that the URL means, which may lack its extension; null if it is unknown. */
    @Nullable Path find(String url, Path importingFile) throws IOException;
  }
}
