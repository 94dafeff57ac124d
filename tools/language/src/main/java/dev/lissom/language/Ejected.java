package dev.lissom.language;

import dev.lissom.compiler.Diagnostic;
import dev.lissom.compiler.SourceMap;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A file in plain Svelte.
 *
 * @param code its text
 * @param map absent if nothing has changed
 * @param helpers the names that it imports from the module of helpers
 * @param warnings those about the extensions, which no later compiler can give
 */
public record Ejected(
    String code, @Nullable SourceMap map, Set<String> helpers, List<Diagnostic> warnings) {
  /** Copies the collections. */
  public Ejected {
    helpers = Collections.unmodifiableSet(new TreeSet<>(helpers));
    warnings = List.copyOf(warnings);
  }
}
