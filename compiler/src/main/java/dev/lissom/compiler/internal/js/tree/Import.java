package dev.lissom.compiler.internal.js.tree;

import java.util.List;

/** An import declaration. Its attributes are the entries of the {@code with} clause. */
public final class Import extends Statement {
  public final List<ImportSpecifier> specifiers;
  public final StringLiteral source;
  public final List<Property> attributes;

  public Import(
      int start,
      int end,
      List<ImportSpecifier> specifiers,
      StringLiteral source,
      List<Property> attributes) {
    super(Kind.IMPORT, start, end);
    this.specifiers = specifiers;
    this.source = source;
    this.attributes = attributes;
  }
}
