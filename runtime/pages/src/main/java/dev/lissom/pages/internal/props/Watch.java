package dev.lissom.pages.internal.props;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Follows the writing of one page's props. A writer calls it, and any call may end the writing. */
interface Watch {
  /** Comes first, with the way to learn where the writer is, even after it has failed. */
  void follow(Supplier<Trail> trail);

  /** The content of this value is about to go into the innermost object or array. */
  void enter(@Nullable Object value);

  /** This name is about to go into the innermost object. */
  void name(String name);
}
