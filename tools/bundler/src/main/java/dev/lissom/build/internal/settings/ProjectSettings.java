package dev.lissom.build.internal.settings;

import dev.lissom.build.internal.json.Json;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one project.
 *
 * @param compilerOptions what every file is compiled with; the root directory is always set
 * @param ignored also the filter of the compiler's options
 */
public record ProjectSettings(
    CompileOptions compilerOptions, AppSettings app, IgnoredWarnings ignored) {
  public static final String FILE_NAME = "lissom.json";

  /** The settings of a project that has no file. */
  public static ProjectSettings defaults(Path directory) {
    return new ProjectSettings(
        SharedOptions.in(directory).build(), AppSettings.defaults(), IgnoredWarnings.NONE);
  }

  /** The nearest settings file in a folder or above it. */
  public static @Nullable Path find(Path directory) {
    for (Path folder = directory; folder != null; folder = folder.getParent()) {
      Path file = folder.resolve(FILE_NAME);
      if (Files.isRegularFile(file)) {
        return file;
      }
    }
    return null;
  }

  /** Those of {@link SettingsFile#read a file}. */
  public static ProjectSettings read(Path file, String shownAs) throws SettingsException {
    return SettingsFile.read(file, shownAs).settings();
  }

  /** These settings with more warnings silenced. */
  public ProjectSettings ignoring(Set<String> further) {
    Set<String> codes = new HashSet<>(ignored.codes());
    codes.addAll(further);
    IgnoredWarnings more = new IgnoredWarnings(codes);
    return new ProjectSettings(compilerOptions.toBuilder().warningFilter(more).build(), app, more);
  }

  public ProjectSettings with(AppSettings other) {
    return new ProjectSettings(compilerOptions, other, ignored);
  }

  /**
   * These settings with one compiler option changed.
   *
   * @param value JSON, or else a string without its quotes
   * @param directory what a relative path in the value starts from
   */
  public ProjectSettings override(String key, String value, Path directory)
      throws SettingsException {
    String prefix = SettingsReader.COMPILER_OPTIONS + ".";
    String option = key.startsWith(prefix) ? key.substring(prefix.length()) : key;
    CompileOptions.Builder options = compilerOptions.toBuilder();
    Diagnostic fault = SharedOptions.set(options, option, parse(value), directory);
    if (fault != null) {
      throw new SettingsException(fault, null);
    }
    return new ProjectSettings(options.build(), app, ignored);
  }

  private static @Nullable Object parse(String value) {
    // The commonest values are spared the loading of the JSON library.
    if (value.equals("true") || value.equals("false")) {
      return value.equals("true");
    }
    try {
      return Json.parse(value);
    } catch (IOException e) {
      return value;
    }
  }
}
