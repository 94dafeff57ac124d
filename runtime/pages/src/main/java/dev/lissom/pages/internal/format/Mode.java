package dev.lissom.pages.internal.format;

import java.io.IOException;
import java.util.Locale;

/** Where a page runs. */
public enum Mode {
  /** On the server, and then in the browser. */
  HYDRATE,
  /** On the server alone; the browser gets no script and no props. */
  SERVER,
  /** In the browser alone. */
  CLIENT;

  static Mode of(String label) throws IOException {
    for (Mode mode : values()) {
      if (mode.label().equals(label)) {
        return mode;
      }
    }
    throw new IOException("A page has the unknown mode '" + label + "'.");
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
