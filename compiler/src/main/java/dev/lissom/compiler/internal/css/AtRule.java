package dev.lissom.compiler.internal.css;

import org.jspecify.annotations.Nullable;

/** A rule such as {@code @media}. One with no name holds the block after a broken selector. */
public final class AtRule extends CssNode {
  public final String name;
  public final int nameEnd;

  /** What follows the name, trimmed and without comments. */
  public final String prelude;

  public final @Nullable CssBlock block;

  AtRule(int start, int end, String name, int nameEnd, String prelude, @Nullable CssBlock block) {
    super(start, end);
    this.name = name;
    this.nameEnd = nameEnd;
    this.prelude = prelude;
    this.block = block;
  }

  public boolean isKeyframes() {
    return CssText.withoutVendorPrefix(name).equals("keyframes");
  }
}
