package dev.lissom.compiler.internal.js.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code export * from}, or {@code export * as exported from}. */
public final class ExportAll extends Statement {
  public final @Nullable Expression exported;
  public final StringLiteral source;
  public final List<Property> attributes;

  public ExportAll(
      int start,
      int end,
      @Nullable Expression exported,
      StringLiteral source,
      List<Property> attributes) {
    super(Kind.EXPORT_ALL, start, end);
    this.exported = exported;
    this.source = source;
    this.attributes = attributes;
  }
}
