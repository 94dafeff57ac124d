package dev.lissom.compiler.internal.emit;

import static dev.lissom.compiler.internal.js.tree.Js.number;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.source.Source;
import dev.lissom.compiler.internal.source.Span;

/** Says where a node stands, for the messages of the runtime in development. */
public final class Places {
  private final Source source;
  private final String filename;

  public Places(Source source, String filename) {
    this.source = source;
    this.filename = filename;
  }

  /** Counted from 1. */
  public Expression line(Span node) {
    return number(source.line(node.start) + 1);
  }

  public Expression column(Span node) {
    return number(source.column(node.start));
  }

  /** The node as it is written. */
  public String text(Span node) {
    return source.slice(node);
  }

  /** The file, line and column, as one text. */
  public String describe(Span node) {
    // The runtime spells its own locations with this zero-width space too (`sanitize_location`).
    return filename.replace("/", "/\u200b")
        + ':'
        + (source.line(node.start) + 1)
        + ':'
        + source.column(node.start);
  }
}
