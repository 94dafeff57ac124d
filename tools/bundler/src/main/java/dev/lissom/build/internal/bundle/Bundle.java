package dev.lissom.build.internal.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.bundle.graph.Metafile;
import dev.lissom.build.internal.report.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * The result of bundling. After an error it has only problems and missing packages.
 *
 * @param files scripts, style sheets, maps and assets, by their paths below the base. A map's
 *     sources are relative to where it would lie if the files were written into the project's root
 * @param entries by name
 * @param origins of the scripts and assets, by the paths that the bundler gave them
 * @param metafile esbuild's; it knows the outputs by their names before hashing
 * @param inputs the files that the bundle was made from, apart from the runtime's
 * @param packages the packages that the project's own modules import, whether found or not
 * @param missingPackages the packages that any module imports and that were not found
 * @param problems errors first
 */
public record Bundle(
    SortedMap<String, byte[]> files,
    Map<String, Entry> entries,
    Map<String, Origin> origins,
    Metafile metafile,
    Set<Path> inputs,
    SortedSet<String> packages,
    SortedSet<String> missingPackages,
    List<Problem> problems) {

  /**
   * What a page needs for one entry point.
   *
   * @param file its script, or its style sheet if the entry point is one
   * @param css the styles of all that it imports statically
   * @param lazyCss the style sheets that its script links itself, as it imports their modules
   * @param imports the chunks that its script loads before it runs
   */
  public record Entry(
      String file, @Nullable String css, List<String> lazyCss, List<String> imports) {}

  public boolean failed() {
    return Problem.anyError(problems);
  }

  /** One of the files, as text. */
  public String text(String path) {
    return new String(requireNonNull(files.get(path), path), UTF_8);
  }
}
