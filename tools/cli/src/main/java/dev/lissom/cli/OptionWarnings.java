package dev.lissom.cli;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.Diagnostic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** As in Svelte, a process warns of an outdated option once, and not for every file. */
final class OptionWarnings {
  private final Set<String> given = new HashSet<>();

  /** False for an option warning that was given before. Callers take turns. */
  boolean isNews(Diagnostic diagnostic) {
    return !Problem.isAboutOptions(diagnostic) || given.add(diagnostic.code());
  }

  /** Drops the option warnings that were given before. */
  List<Diagnostic> withoutRepeats(List<Diagnostic> diagnostics) {
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (isNews(diagnostic)) {
        kept.add(diagnostic);
      }
    }
    return kept;
  }
}
