package dev.lissom.compiler.internal.js.tree;

/**
 * An entry of an object literal or an object pattern. The key and the value of a shorthand are two
 * nodes at one position.
 */
public final class Property extends Node {
  public final Expression key;
  public final Expression value;
  public final MemberForm form;
  public final boolean computed;
  public final boolean shorthand;

  public Property(
      int start,
      int end,
      Expression key,
      Expression value,
      MemberForm form,
      boolean computed,
      boolean shorthand) {
    super(Kind.PROPERTY, start, end);
    this.key = key;
    this.value = value;
    this.form = form;
    this.computed = computed;
    this.shorthand = shorthand;
  }
}
