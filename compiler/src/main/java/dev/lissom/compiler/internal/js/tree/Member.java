package dev.lissom.compiler.internal.js.tree;

/** A property access; an optional one is written with {@code ?.}. */
public final class Member extends Expression {
  public final Expression object;
  public final Expression property;
  public final boolean computed;
  public final boolean optional;

  public Member(
      int start,
      int end,
      Expression object,
      Expression property,
      boolean computed,
      boolean optional) {
    super(Kind.MEMBER, start, end);
    this.object = object;
    this.property = property;
    this.computed = computed;
    this.optional = optional;
  }

  /** Whether this is {@code this.name} or {@code this['name']}. */
  public boolean isOwnField() {
    return object.kind() == Kind.THIS && (!computed || Patterns.isLiteral(property));
  }
}
