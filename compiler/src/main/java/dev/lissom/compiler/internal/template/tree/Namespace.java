package dev.lissom.compiler.internal.template.tree;

/** The namespace that elements are created in. */
public enum Namespace {
  HTML,
  SVG,
  MATHML
}
