package dev.lissom.pages.internal.serve;

import dev.lissom.pages.internal.format.DevPage;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where pages come from: a build, or their sources. */
public sealed interface Pages permits BuiltPages, DevPages {
  Set<String> names();

  /**
   * One of the {@link #names}, as it is now.
   *
   * @throws DevPage.SourceException in development, if its files have errors
   */
  Page page(String name, Visit visit) throws IOException;

  /** A document that shows the developer why a page failed, or null if that is not for browsers. */
  @Nullable String explain(String failure, Visit visit);
}
