package dev.lissom.compiler.internal.css;

import java.util.Locale;

/** A property and its value, without the semicolon. */
public final class Declaration extends CssNode {
  public final String property;

  Declaration(int start, int end, String property) {
    super(start, end);
    this.property = property;
  }

  public boolean isCustomProperty() {
    return property.startsWith("--");
  }

  /** Whether the value may hold the names of keyframes. */
  public boolean namesAnimations() {
    String name = CssText.withoutVendorPrefix(property.toLowerCase(Locale.ROOT));
    return name.equals("animation") || name.equals("animation-name");
  }
}
