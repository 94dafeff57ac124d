package dev.lissom.compiler.internal.js.print;

import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.TaggedTemplate;

/** How tightly expressions bind. One that binds less than its place demands is parenthesised. */
final class Precedence {
  static final int SEQUENCE = 0;
  static final int ASSIGNMENT = 1;
  static final int CONDITIONAL = 2;

  /** The loosest infix operators; the others follow by {@link Operator#precedence}. */
  static final int INFIX = 3;

  static final int PREFIX = 14;
  private static final int POSTFIX = 15;

  /** An optional chain, which parentheses end. */
  static final int CHAIN = 16;

  static final int CALL = 17;
  private static final int PRIMARY = 18;

  private Precedence() {}

  static int of(Expression node) {
    return switch (node.kind()) {
      case SEQUENCE -> SEQUENCE;
      case ASSIGNMENT, YIELD -> ASSIGNMENT;
      case FUNCTION -> ((FunctionNode) node).arrow ? ASSIGNMENT : PRIMARY;
      case CONDITIONAL -> CONDITIONAL;
      case BINARY -> of(((Binary) node).operator);
      case UNARY, AWAIT -> PREFIX;
      case UPDATE -> POSTFIX;
      // A dot after a number would be read as its decimal point.
      case NUMBER_LITERAL -> ((NumberLiteral) node).value < 0 ? PREFIX : POSTFIX;
      case CHAIN -> CHAIN;
      default -> PRIMARY;
    };
  }

  static int ofLeftOperand(Binary node) {
    if (node.operator == Operator.POWER) {
      return POSTFIX;
    }
    return mixesNullish(node.operator, node.left) ? PREFIX : of(node.operator);
  }

  static int ofRightOperand(Binary node) {
    if (node.operator == Operator.POWER) {
      return of(node.operator);
    }
    return mixesNullish(node.operator, node.right) ? PREFIX : of(node.operator) + 1;
  }

  /** Whether {@code new} would take the first arguments in the callee for its own. */
  static boolean hasCall(Expression callee) {
    return switch (callee.kind()) {
      case CALL, IMPORT_CALL -> true;
      case MEMBER -> hasCall(((Member) callee).object);
      case TAGGED_TEMPLATE -> hasCall(((TaggedTemplate) callee).tag);
      default -> false;
    };
  }

  private static int of(Operator operator) {
    return INFIX + operator.precedence - 1;
  }

  /** The grammar lets {@code ??} meet the other logical operators only across parentheses. */
  private static boolean mixesNullish(Operator outer, Expression operand) {
    return outer.isLogical()
        && operand instanceof Binary inner
        && inner.operator.isLogical()
        && (outer == Operator.NULLISH) != (inner.operator == Operator.NULLISH);
  }
}
