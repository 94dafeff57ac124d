package dev.lissom.spring;

import dev.lissom.render.Renderer;
import java.util.List;
import java.util.Locale;

/**
 * All that it takes to answer with one page.
 *
 * @param layouts outermost first
 */
record Page(Mode mode, List<String> layouts, Shell shell, Links links, Renderer renderer) {
  /** Where a page runs. */
  enum Mode {
    HYDRATE,
    SERVER,
    CLIENT;

    static Mode of(String label) {
      return valueOf(label.toUpperCase(Locale.ROOT));
    }
  }

  /** Writes the elements that load a page's styles and scripts. */
  @FunctionalInterface
  interface Links {
    void write(Tags tags, String base);
  }
}
