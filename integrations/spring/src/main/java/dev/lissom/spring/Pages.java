package dev.lissom.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;

/** Where pages come from: a build, or their sources. */
interface Pages {
  Set<String> names();

  /**
   * One of the {@link #names}, as it is now.
   *
   * @throws SourceException in development, if its files have errors
   */
  Page page(String name, HttpServletRequest request) throws IOException;

  /** The folder of the files that are served as they are. */
  Resource publicFolder();

  /** The folder of the files that are named by their content, or null if others serve them. */
  @Nullable Resource assetFolder();

  /** A document that shows the developer why a page failed, or null if that is not for browsers. */
  @Nullable String explain(String failure, HttpServletRequest request, @Nullable String nonce);

  /** Errors in the sources, as the compiler prints them. */
  final class SourceException extends IOException {
    private static final long serialVersionUID = 1L;

    SourceException(String errors) {
      super(errors);
    }
  }
}
