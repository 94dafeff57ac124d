package dev.lissom.compiler.internal.template.tree;

/** What an {@link AttributeNode} is, for a {@code switch}. */
public enum AttributeKind {
  // The kinds of Attribute.
  ATTRIBUTE,
  STYLE,

  // The kinds of Directive.
  SPREAD,
  ATTACH,
  ANIMATE,
  BIND,
  CLASS,
  LET,
  ON,
  USE,
  TRANSITION,
  IN,
  OUT
}
