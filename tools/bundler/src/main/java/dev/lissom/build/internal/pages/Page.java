package dev.lissom.build.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A component that a server can answer with.
 *
 * @param name its path below {@code pages/}, with forward slashes and no extension
 * @param layouts the names of the components that wrap it, outermost first
 */
public record Page(String name, List<String> layouts, Mode mode) {
  /** Where a page runs. */
  public enum Mode {
    /** On the server, and then in the browser. */
    HYDRATE,
    /** On the server alone; the browser gets no script. */
    SERVER,
    /** In the browser alone. */
    CLIENT;

    /** As the manifest spells it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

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
