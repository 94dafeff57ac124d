package dev.lissom.cli;

import dev.lissom.compiler.Diagnostic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** As in Svelte, a process warns of an outdated option once, and not for every file. */
final class OptionWarnings {
  private final Set<String> given = new HashSet<>();

  /** One that {@code <svelte:options>} draws has a place, and is given for each file. */
  static boolean isOne(Diagnostic diagnostic) {
    return diagnostic.severity() == Diagnostic.Severity.WARNING
        && diagnostic.start() == null
        && diagnostic.code().startsWith("options_");
  }

  /** Drops the option warnings that were given before. Callers take turns. */
  List<Diagnostic> withoutRepeats(List<Diagnostic> diagnostics) {
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (!isOne(diagnostic) || given.add(diagnostic.code())) {
        kept.add(diagnostic);
      }
    }
    return kept;
  }
}
