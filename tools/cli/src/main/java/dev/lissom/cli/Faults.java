package dev.lissom.cli;

import dev.lissom.compiler.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Errors that arise around the compiler rather than in it. */
final class Faults {
  private Faults() {}

  static Diagnostic error(String code, String message, String fix, @Nullable String file) {
    return new Diagnostic(Diagnostic.Severity.ERROR, code, message, fix, file, null, null);
  }

  static Diagnostic unexpected(Throwable failure, @Nullable String file) {
    if (failure instanceof OutOfMemoryError) {
      return error(
          "out_of_memory",
          "There is not enough memory for this",
          "Use fewer --threads, or allow more with LISSOM_JAVA_OPTS=-Xmx2g.",
          file);
    }
    return error(
        "internal_error",
        "Lissom failed: " + failure,
        "This is a fault in Lissom. Please report it, with the input.",
        file);
  }
}
