package dev.lissom.cli;

import dev.lissom.compiler.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Where a batch sends its diagnostics, in order and one at a time. */
interface Report {
  void add(Diagnostic diagnostic, @Nullable String source);
}
