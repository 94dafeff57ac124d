package dev.lissom.compiler.internal.template.tree;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plain attribute or a {@code style:} directive: the two whose value mixes text and expressions.
 */
public final class Attribute extends AttributeNode {
  /**
   * {@link Text} and {@link ExpressionTag} nodes. An attribute with no value has none, and an empty
   * value has one empty text. The shorthands {@code {name}} and {@code style:name} have one tag.
   */
  public final List<TemplateNode> parts;

  public final Spelling spelling;

  /** How the value is written. */
  public enum Spelling {
    /** No equals sign: a bare name or a shorthand. */
    IMPLIED,
    UNQUOTED,
    QUOTED
  }

  public Attribute(
      AttributeKind kind,
      int start,
      int end,
      String name,
      List<String> modifiers,
      List<TemplateNode> parts,
      Spelling spelling) {
    super(kind, start, end, name, modifiers);
    this.parts = parts;
    this.spelling = spelling;
  }

  /** A plain attribute that the user did not write. */
  public static Attribute implied(String name, List<TemplateNode> parts) {
    return new Attribute(
        AttributeKind.ATTRIBUTE, NOWHERE, NOWHERE, name, List.of(), parts, Spelling.QUOTED);
  }

  /** Whether there is no value, which means {@code true}. */
  public boolean isBare() {
    return parts.isEmpty();
  }

  /** The value, if it is text alone. */
  public @Nullable String text() {
    return parts.size() == 1 && parts.get(0) instanceof Text text ? text.data : null;
  }

  /** Whether the value has an expression in it. */
  public boolean isComputed() {
    return !isBare() && text() == null;
  }

  /** The value, if it is one expression alone, quoted or not. */
  public @Nullable Embedded expression() {
    return parts.size() == 1 && parts.get(0) instanceof ExpressionTag tag ? tag.value : null;
  }

  /** Whether this is an event handler such as {@code onclick={…}}. */
  public boolean isEvent() {
    return kind() == AttributeKind.ATTRIBUTE && name.startsWith("on") && expression() != null;
  }

  /** Those of all the expressions together. */
  public Traits traits() {
    Traits all = new Traits();
    for (TemplateNode part : parts) {
      if (part instanceof ExpressionTag tag) {
        all.include(tag.value);
      }
    }
    return all;
  }
}
