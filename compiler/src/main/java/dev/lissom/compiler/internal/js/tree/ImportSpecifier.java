package dev.lissom.compiler.internal.js.tree;

import org.jspecify.annotations.Nullable;

/**
 * One imported name. The imported side is an identifier or a string, and is absent from a default
 * or namespace import.
 */
public final class ImportSpecifier extends Node {
  public final @Nullable Expression imported;
  public final Identifier local;
  public final boolean namespace;

  public ImportSpecifier(
      int start, int end, @Nullable Expression imported, Identifier local, boolean namespace) {
    super(Kind.IMPORT_SPECIFIER, start, end);
    this.imported = imported;
    this.local = local;
    this.namespace = namespace;
  }
}
