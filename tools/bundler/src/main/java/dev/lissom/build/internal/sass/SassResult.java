package dev.lissom.build.internal.sass;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Sass gave.
 *
 * @param css empty after an error
 * @param map as JSON, with URLs for sources
 * @param files all that were loaded
 */
public record SassResult(String css, String map, List<Path> files, List<Note> notes) {
  /** How grave a note is. */
  public enum Kind {
    ERROR,
    WARNING,
    DEPRECATION,
    DEBUG
  }

  /**
   * An error, or what was logged. Lines and columns count from 0.
   *
   * @param file null if it has no place
   */
  public record Note(
      Kind kind, String message, @Nullable Path file, int line, int column, int length) {}

  /** The file that one of Sass's URLs names, or null. */
  public static @Nullable Path fileOf(String url) {
    try {
      return url.startsWith("file:") ? Path.of(URI.create(url)) : null;
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
