package dev.lissom.build.internal.packages;

import dev.lissom.compiler.Diagnostic;
import java.nio.file.Path;

/** Packages could not be installed. */
public final class PackageException extends Exception {
  private static final long serialVersionUID = 1L;

  private final Diagnostic diagnostic;

  PackageException(Diagnostic diagnostic) {
    super(diagnostic.toString(), null, false, false);
    this.diagnostic = diagnostic;
  }

  PackageException(String code, String message, String fix, Path file) {
    this(
        new Diagnostic(Diagnostic.Severity.ERROR, code, message, fix, file.toString(), null, null));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
