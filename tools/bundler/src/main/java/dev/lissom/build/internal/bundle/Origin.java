package dev.lissom.build.internal.bundle;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a file of a bundle was made from, and what it loads. Sources and modules are named by their
 * paths from the root, and other files of the bundle by their paths in it.
 *
 * @param sources an asset's files, or the one module that a script was made for; none for a shared
 *     chunk
 * @param modules those that a script has a part of
 * @param imports the scripts that it imports statically
 * @param lazyImports those that it imports dynamically
 * @param css the style sheets that it needs before it runs
 */
public record Origin(
    List<String> sources,
    List<String> modules,
    List<String> imports,
    List<String> lazyImports,
    List<String> css) {
  public static final Origin UNKNOWN =
      new Origin(List.of(), List.of(), List.of(), List.of(), List.of());

  public static Origin of(String source) {
    return UNKNOWN.from(source);
  }

  /** The same, with this as its only source. */
  public Origin from(String source) {
    return new Origin(List.of(source), modules, imports, lazyImports, css);
  }

  /** Files with the same name and content are one asset. */
  public Origin and(Origin other) {
    List<String> both =
        Stream.concat(sources.stream(), other.sources.stream()).distinct().sorted().toList();
    return new Origin(both, modules, imports, lazyImports, css);
  }
}
