package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A top-level {@code <script>} element. */
public final class Script extends Span {
  public final Program program;
  public final List<Attribute> attributes;

  /** The HTML comment just before the element, whose {@code svelte-ignore} covers the script. */
  public final @Nullable Comment comment;

  public Script(
      int start, int end, Program program, List<Attribute> attributes, @Nullable Comment comment) {
    super(start, end);
    this.program = program;
    this.attributes = attributes;
    this.comment = comment;
  }
}
