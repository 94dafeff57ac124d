package dev.lissom.compiler.internal.js.tree;

/** A template string that is passed to a function. */
public final class TaggedTemplate extends Expression {
  public final Expression tag;
  public final TemplateLiteral template;

  public TaggedTemplate(int start, int end, Expression tag, TemplateLiteral template) {
    super(Kind.TAGGED_TEMPLATE, start, end);
    this.tag = tag;
    this.template = template;
  }
}
