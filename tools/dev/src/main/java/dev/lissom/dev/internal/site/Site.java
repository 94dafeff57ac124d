package dev.lissom.dev.internal.site;

import dev.lissom.build.internal.settings.ServerSettings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The files and pages at and below one path of a server. */
public interface Site {
  /** The path that all of the site is below; it starts and ends with a slash. */
  String base();

  /**
   * Looks something up.
   *
   * @param path decoded, below the base, and with no slash in front
   * @param query the text after the question mark, or else empty
   */
  @Nullable Resource find(String path, String query) throws IOException;

  /** As they are now. */
  ServerSettings settings();

  /** Whether it is made for the pages of another server on this machine. */
  default boolean isForBackEnd() {
    return false;
  }
}
