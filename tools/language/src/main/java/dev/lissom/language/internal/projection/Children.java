package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.template.tree.Fragment;
import org.jspecify.annotations.Nullable;

/** How a construct reaches the markup inside it. */
interface Children {
  /** Writes a fragment as a block of its own, which is empty if there is none. */
  void block(@Nullable Fragment fragment);

  /** Writes the nodes of a fragment, less its snippets. */
  void content(Fragment fragment);
}
