package dev.lissom.compiler;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning.
 *
 * @param severity whether it stops the compilation
 * @param code a stable name, such as {@code block_unclosed}
 * @param message what is wrong; the wording may change between releases
 * @param fix how to put it right
 * @param file relative to the root directory; absent if the source has no name
 * @param start absent if the fault has no place in the source, such as a wrong option
 * @param end the place after the last character; present when {@code start} is
 */
public record Diagnostic(
    Severity severity,
    String code,
    String message,
    String fix,
    @Nullable String file,
    @Nullable Position start,
    @Nullable Position end)
    implements Serializable {

  /** An error stops the compilation; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /**
   * A place in the source, after any byte-order mark.
   *
   * @param line counted from 1
   * @param column UTF-16 units since the start of the line, from 0
   * @param character UTF-16 units since the start of the source, from 0
   */
  public record Position(int line, int column, int character) implements Serializable {
    @Override
    public final boolean equals(@Nullable Object other) {
      return other instanceof Position that
          && line == that.line
          && column == that.column
          && character == that.character;
    }

    @Override
    public final int hashCode() {
      return character;
    }
  }

  /** Whether this warns of something that still works, and has a newer spelling. */
  public boolean isDeprecation() {
    return severity == Severity.WARNING && code.contains("_deprecated");
  }

  /**
   * Lays this out for people: the place, the message, the source line with the span marked, and the
   * fix.
   *
   * @param source the text that was compiled; without it, no line is shown
   * @param color whether to use ANSI colours
   */
  public String render(@Nullable String source, boolean color) {
    return new DiagnosticRenderer(this, color).render(source);
  }

  // Written out, here and in Position: linking a record's own takes a third of a one-file run.
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that
        && severity == that.severity
        && Objects.equals(code, that.code)
        && Objects.equals(message, that.message)
        && Objects.equals(fix, that.fix)
        && Objects.equals(file, that.file)
        && Objects.equals(start, that.start)
        && Objects.equals(end, that.end);
  }

  @Override
  public final int hashCode() {
    return Objects.hash(code, message, file, start);
  }

  /** The place, the message and the fix, on one line. */
  @Override
  public String toString() {
    return new DiagnosticRenderer(this, /* color= */ false).oneLine();
  }
}
