package dev.lissom.compiler.internal.js.tree;

import dev.lissom.compiler.internal.source.Span;

/** A stretch of TypeScript that the tree leaves out. Without them all, the code is JavaScript. */
public final class TypeSpan extends Span {
  /** What the stretch is, and so what owns it. */
  public enum Form {
    /** {@code : T}, of a pattern or of the key of a field. */
    ANNOTATION,
    /** {@code : T}, of a function. */
    RETURN_TYPE,
    /** {@code <T extends U>}, of a function, a class or a snippet. */
    PARAMETERS,
    /** {@code <T>}, of the expression before it. */
    ARGUMENTS,
    /** {@code as T}, {@code satisfies T}, {@code !} or a leading {@code <T>}, of an expression. */
    CAST,
    /** {@code ?}, {@code !}, {@code private}, {@code implements T} and the like. */
    MODIFIER,
    /** A statement, member, specifier or {@code this} parameter that is only a type: its own. */
    DECLARATION
  }

  public final Form form;

  /** Where the node that it belongs to starts. */
  public final int owner;

  TypeSpan(Form form, int start, int end, int owner) {
    super(start, end);
    this.form = form;
    this.owner = owner;
  }
}
