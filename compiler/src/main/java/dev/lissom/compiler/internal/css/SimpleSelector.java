package dev.lissom.compiler.internal.css;

import dev.lissom.compiler.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One test of an element, such as {@code p}, {@code .note} or {@code :not(a)}. */
public final class SimpleSelector extends Span {
  /** What a simple selector tests. */
  public enum Form {
    /** A tag name or {@code *}. */
    TYPE,
    ID,
    CLASS,
    ATTRIBUTE,
    PSEUDO_CLASS,
    PSEUDO_ELEMENT,
    /** The {@code &} that stands for the selectors of the enclosing rule. */
    NESTING,
    /** The formula in {@code :nth-child(2n + 1)}, with any {@code of} after it. */
    NTH,
    /** The offset of a keyframe. */
    PERCENTAGE
  }

  /**
   * What an attribute selector asks of the value.
   *
   * @param operator the character before the equals sign, or the sign itself if it stands alone
   */
  public record ValueTest(char operator, String value, String flags) {}

  public final Form form;

  /** Without its sigil or namespace. Hexadecimal escapes are resolved; others stay as written. */
  public final String name;

  /** The selectors in the parentheses of a pseudo-class or pseudo-element; else none. */
  public final List<Selector> arguments;

  public final @Nullable ValueTest valueTest;

  SimpleSelector(
      Form form,
      int start,
      int end,
      String name,
      List<Selector> arguments,
      @Nullable ValueTest valueTest) {
    super(start, end);
    this.form = form;
    this.name = name;
    this.arguments = arguments;
    this.valueTest = valueTest;
  }

  public boolean isPseudo() {
    return form == Form.PSEUDO_CLASS || form == Form.PSEUDO_ELEMENT;
  }

  public boolean isPseudoClass(String pseudoName) {
    return form == Form.PSEUDO_CLASS && name.equals(pseudoName);
  }

  /** Whether this is {@code :is(…)} or {@code :where(…)}. */
  public boolean isAlternatives() {
    return !arguments.isEmpty() && (isPseudoClass("is") || isPseudoClass("where"));
  }

  /** Whether the arguments are selectors that are scoped like any other. */
  public boolean hasScopedArguments() {
    return isAlternatives()
        || (!arguments.isEmpty() && (isPseudoClass("has") || isPseudoClass("not")));
  }

  /** Whether this is {@code :root} or {@code :host}, which no component's markup holds. */
  public boolean isRootOrHost() {
    return isPseudoClass("root") || isPseudoClass("host");
  }

  /** Whether this is {@code :global}, with or without arguments. */
  public boolean isGlobal() {
    return isPseudoClass("global");
  }

  /** Whether this is a {@code :global} without arguments, which frees all that follows it. */
  public boolean isBareGlobal() {
    return isGlobal() && arguments.isEmpty();
  }
}
