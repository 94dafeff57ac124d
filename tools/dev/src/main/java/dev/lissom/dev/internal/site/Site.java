package dev.lissom.dev.internal.site;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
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

  /** The back ends that the settings name, by the start of the paths that go to each. */
  Map<String, URI> proxies();
}
