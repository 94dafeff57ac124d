package dev.lissom.build.internal.settings;

import dev.lissom.compiler.CompileException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Diagnostic;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The compiler options that all the files of a project share. */
final class SharedOptions {
  private static final Set<String> PER_FILE =
      Set.of("filename", "outputFilename", "cssOutputFilename", "sourcemap");

  private SharedOptions() {}

  static CompileOptions.Builder in(Path directory) {
    return CompileOptions.builder().rootDir(asPrefix(directory));
  }

  /** Sets one option, or returns what is wrong with it. */
  static @Nullable Diagnostic set(
      CompileOptions.Builder options, String key, @Nullable Object value, Path directory) {
    if (PER_FILE.contains(key)) {
      return invalid(
          "The option `" + key + "` differs for each file", "Remove it: Lissom sets it.");
    }
    try {
      if (key.equals("rootDir") && value instanceof String path) {
        options.rootDir(asPrefix(directory.resolve(path).normalize()));
      } else {
        options.set(key, value);
      }
      return null;
    } catch (CompileException e) {
      return e.diagnostic();
    } catch (InvalidPathException e) {
      return invalid("The option `rootDir` is not a path: " + e.getReason(), "Name a folder.");
    }
  }

  /** The closing slash keeps {@code /app} from being taken off the front of {@code /apple}. */
  private static String asPrefix(Path directory) {
    return directory.getParent() == null ? directory.toString() : directory + "/";
  }

  private static Diagnostic invalid(String message, String fix) {
    return new Diagnostic(
        Diagnostic.Severity.ERROR, "options_invalid_value", message, fix, null, null, null);
  }
}
