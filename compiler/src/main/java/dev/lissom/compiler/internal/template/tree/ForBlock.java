package dev.lissom.compiler.internal.template.tree;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code {#for}} block, or an {@code {#each}} over the properties of an object. */
public final class ForBlock extends ExtensionBlock {
  /**
   * The names that each turn of the loop has, and its key.
   *
   * @param property the name of a property
   * @param value the item of an iterable, or the value of a property
   */
  public record Head(
      @Nullable Identifier property,
      @Nullable Expression value,
      @Nullable Identifier index,
      @Nullable Embedded key) {}

  public final Head head;
  public final Expression subject;

  /** Whether the subject is an object with properties, and not an iterable. */
  public final boolean overObject;

  public ForBlock(int start, String keyword, Head head, Expression subject, boolean overObject) {
    super(start, keyword);
    this.head = head;
    this.subject = subject;
    this.overObject = overObject;
  }

  @Override
  public List<Expression> inputs() {
    return written(subject);
  }

  @Override
  public List<Expression> declared() {
    return written(head.property, head.value, head.index);
  }

  @Override
  public @Nullable Embedded key() {
    return head.key;
  }
}
