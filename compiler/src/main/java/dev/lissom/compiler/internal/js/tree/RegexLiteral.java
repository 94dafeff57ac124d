package dev.lissom.compiler.internal.js.tree;

/** {@code /pattern/flags}. */
public final class RegexLiteral extends Expression {
  public final String pattern;
  public final String flags;

  public RegexLiteral(int start, int end, String pattern, String flags) {
    super(Kind.REGEX_LITERAL, start, end);
    this.pattern = pattern;
    this.flags = flags;
  }
}
