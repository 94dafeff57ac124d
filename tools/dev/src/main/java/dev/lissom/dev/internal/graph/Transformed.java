package dev.lissom.dev.internal.graph;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/**
 * One module, as a script for the browser.
 *
 * @param code with placeholders for its imports
 * @param files its source maps, and the assets that it names
 * @param inputs the files that it was made from
 * @param listsFolders whether it may import by pattern, so that any new file bears on it
 */
record Transformed(
    String code,
    String css,
    Imports imports,
    Acceptance acceptance,
    Map<String, byte[]> files,
    Set<Path> inputs,
    boolean listsFolders) {
  static final String NAME = "module";
  static final String SCRIPT = NAME + ".js";
  static final String STYLES = NAME + ".css";
}
