package dev.lissom.build.internal.pages;

import dev.lissom.pages.internal.format.Mode;
import java.util.ArrayList;
import java.util.List;

/**
 * A component that a server can answer with.
 *
 * @param name its path below {@code pages/}, with forward slashes and no extension
 * @param layouts the names of the components that wrap it, outermost first
 */
public record Page(String name, List<String> layouts, Mode mode) {
  /** The text of the module that starts it in the browser. */
  public String clientEntry() {
    return ClientEntry.source(this);
  }

  /** The layouts, and then the page itself. */
  public List<String> components() {
    List<String> components = new ArrayList<>(layouts);
    components.add(name);
    return components;
  }
}
