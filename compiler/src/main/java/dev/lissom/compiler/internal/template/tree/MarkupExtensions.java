package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.List;

/** What the parser saw of the extensions, so that lowering need not search a file with none. */
public final class MarkupExtensions {
  /**
   * A loop in TypeScript, {@code {#each list as item: Type}}, whose type reads as a pattern too.
   *
   * @param type the whole annotation
   * @param names those in it that no script or expression declares
   */
  public record AnnotatedLoop(EachBlock block, Span type, List<Identifier> names) {}

  /** Whether there is an {@link ExtensionBlock}, or a debug tag with more than names. */
  public boolean hasNodes;

  public boolean hasThis;
  public final List<AnnotatedLoop> annotatedLoops = new ArrayList<>(0);

  /** The collections of loops that have two dots after a digit, which may be meant as a range. */
  public final List<Expression> dottedCollections = new ArrayList<>(0);
}
