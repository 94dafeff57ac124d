package dev.lissom.compiler.internal.js.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An export of listed names, from this module or from another. */
public final class ExportList extends Statement {
  public final List<ExportSpecifier> specifiers;
  public final @Nullable StringLiteral source;
  public final List<Property> attributes;

  public ExportList(
      int start,
      int end,
      List<ExportSpecifier> specifiers,
      @Nullable StringLiteral source,
      List<Property> attributes) {
    super(Kind.EXPORT_LIST, start, end);
    this.specifiers = specifiers;
    this.source = source;
    this.attributes = attributes;
  }
}
