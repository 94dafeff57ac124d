package dev.lissom.build.internal.settings;

import java.nio.file.Path;

/**
 * What a {@code lissom.json} says.
 *
 * @param onlySilences whether {@code ignoreWarnings} is its one setting
 */
public record SettingsFile(ProjectSettings settings, boolean onlySilences) {
  /**
   * Reads one.
   *
   * @param file absolute
   * @param shownAs the name that diagnostics give it
   */
  public static SettingsFile read(Path file, String shownAs) throws SettingsException {
    return SettingsReader.read(file, shownAs);
  }
}
