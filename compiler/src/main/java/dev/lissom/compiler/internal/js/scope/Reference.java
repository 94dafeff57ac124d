package dev.lissom.compiler.internal.js.scope;

import dev.lissom.compiler.internal.js.tree.Identifier;

/**
 * A use of a name.
 *
 * @param scope the innermost scope around the use
 */
public record Reference(Identifier node, Scope scope, Site site) {
  /** Where in a component a name is used. */
  public enum Site {
    SCRIPT,
    /** Inside a top-level {@code $:} statement. */
    REACTIVE_STATEMENT,
    /** In the list of an {@code export} statement. */
    EXPORT_LIST,
    MARKUP
  }
}
