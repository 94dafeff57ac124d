package dev.lissom.compiler.internal.js.tree;

/** The operators. An infix one binds more tightly the higher its precedence; the rest have 0. */
public enum Operator {
  ASSIGN("=", 0),
  NULLISH("??", 1),
  OR("||", 1),
  AND("&&", 2),
  BIT_OR("|", 3),
  BIT_XOR("^", 4),
  BIT_AND("&", 5),
  EQUAL("==", 6),
  NOT_EQUAL("!=", 6),
  STRICT_EQUAL("===", 6),
  STRICT_NOT_EQUAL("!==", 6),
  LESS("<", 7),
  GREATER(">", 7),
  LESS_OR_EQUAL("<=", 7),
  GREATER_OR_EQUAL(">=", 7),
  IN("in", 7),
  INSTANCEOF("instanceof", 7),
  SHIFT_LEFT("<<", 8),
  SHIFT_RIGHT(">>", 8),
  SHIFT_RIGHT_UNSIGNED(">>>", 8),
  ADD("+", 9),
  SUBTRACT("-", 9),
  MULTIPLY("*", 10),
  DIVIDE("/", 10),
  REMAINDER("%", 10),
  POWER("**", 11),
  NOT("!", 0),
  BIT_NOT("~", 0),
  PLUS("+", 0),
  NEGATE("-", 0),
  TYPEOF("typeof", 0),
  VOID("void", 0),
  DELETE("delete", 0),
  INCREMENT("++", 0),
  DECREMENT("--", 0);

  public final String text;
  public final int precedence;

  Operator(String text, int precedence) {
    this.text = text;
    this.precedence = precedence;
  }

  /** Whether the right operand may be skipped. */
  public boolean isLogical() {
    return this == NULLISH || this == OR || this == AND;
  }
}
