package dev.lissom.build.internal.files;

import dev.lissom.build.internal.report.Problem;
import dev.lissom.compiler.CompileException;
import java.io.IOException;
import java.nio.file.Path;

/** Reads the user's text files. */
public final class TextFiles {
  private TextFiles() {}

  /** The text; a file that is unreadable or no text raises a {@link ProblemException}. */
  public static String read(Path file, String shownAs) {
    try {
      return SourceFiles.read(file, shownAs);
    } catch (CompileException e) {
      throw new Problem(e.diagnostic(), null).raise();
    } catch (IOException e) {
      throw new Problem(FileErrors.unreadable(shownAs, e), null).raise();
    }
  }
}
