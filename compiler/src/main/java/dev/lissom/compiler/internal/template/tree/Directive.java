package dev.lissom.compiler.internal.template.tree;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A directive other than {@code style:}, a spread or an attachment: each holds one expression. */
public final class Directive extends AttributeNode {
  /**
   * Absent where none is written, but {@code bind:name}, {@code class:name} and {@code let:name}
   * get their name as an identifier. That of {@code let:} is a pattern.
   */
  public final @Nullable Embedded value;

  /** The function that an action, a transition or an animation names, as an expression. */
  public final @Nullable Embedded callee;

  /** For {@code bind:group}. */
  public @Nullable Group group;

  /**
   * The inputs that share a value.
   *
   * @param name the variable that holds them
   * @param loops the each blocks that the value depends on, innermost first
   */
  public record Group(String name, List<EachBlock> loops) {}

  public Directive(
      AttributeKind kind,
      int start,
      int end,
      String name,
      List<String> modifiers,
      @Nullable Embedded value,
      @Nullable Embedded callee) {
    super(kind, start, end, name, modifiers);
    this.value = value;
    this.callee = callee;
  }

  /** The value of a kind that always has one. */
  public Embedded requiredValue() {
    return requireNonNull(value);
  }
}
