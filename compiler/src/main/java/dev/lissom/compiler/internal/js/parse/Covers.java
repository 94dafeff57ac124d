package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Rest;
import dev.lissom.compiler.internal.js.tree.Spread;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns expressions into patterns. {@code [a, {b}]} is read as an expression until a {@code =} or
 * {@code =>} shows it to be a pattern, so nothing is parsed twice. What the tree does not record,
 * but decides whether that is allowed, is noted here.
 */
final class Covers extends GrammarPart {
  /** The starts of expressions in parentheses, counted from {@link #origin}. */
  private final BitSet parenthesized = new BitSet();

  /** For each spread that a comma follows, the offset of that comma. */
  private @Nullable Map<Integer, Integer> commasAfterSpreads;

  /** Faults such as {@code {a = 1}}, in source order, that vanish if they end up in a pattern. */
  private final List<Fault> pending = new ArrayList<>();

  private int origin;

  Covers(Grammar grammar) {
    super(grammar);
  }

  void reset(int start) {
    origin = start;
    parenthesized.clear();
    pending.clear();
    commasAfterSpreads = null;
  }

  void noteParenthesized(Expression expression) {
    parenthesized.set(expression.start - origin);
  }

  private boolean isParenthesized(Expression expression) {
    return parenthesized.get(expression.start - origin);
  }

  void noteCommaAfterSpread(int spread, int comma) {
    if (commasAfterSpreads == null) {
      commasAfterSpreads = new HashMap<>();
    }
    commasAfterSpreads.put(spread, comma);
  }

  void noteOnlyValidAsPattern(Mistake mistake, int offset) {
    pending.add(mistake.at(offset));
  }

  /** Settles that everything read since an offset is an expression. */
  void requireExpression(int start) {
    if (!pending.isEmpty()) {
      int first = firstPendingFrom(start);
      if (first < pending.size()) {
        lexer.reject(pending.get(first));
        forgetPendingFrom(start);
      }
    }
  }

  void forgetPendingFrom(int start) {
    if (!pending.isEmpty()) {
      pending.subList(firstPendingFrom(start), pending.size()).clear();
    }
  }

  private int firstPendingFrom(int start) {
    int index = pending.size();
    while (index > 0 && pending.get(index - 1).finding.start() >= start) {
      index--;
    }
    return index;
  }

  /** The operand of {@code ++} or the left side of {@code +=}. */
  Expression simpleTarget(Expression expression) {
    if (expression instanceof Identifier name) {
      PatternParser.requireWritable(name);
    } else if (expression.kind() != Kind.MEMBER) {
      lexer.reject(Mistake.NOT_ASSIGNABLE.at(expression.start));
    }
    return expression;
  }

  /** The left side of {@code =}, {@code in} or {@code of}, which was read from an offset. */
  Expression toAssignmentTarget(Expression expression, int start) {
    if (expression.kind() == Kind.MEMBER) {
      requireExpression(start);
      return expression;
    }
    if (expression.start != start
        && (expression.kind() == Kind.ARRAY_LITERAL || expression.kind() == Kind.OBJECT_LITERAL)) {
      throw Mistake.NOT_ASSIGNABLE.at(start);
    }
    Expression target = target(expression, false);
    forgetPendingFrom(start);
    return target;
  }

  /** Turns the items between the parentheses of an arrow function into parameters, in place. */
  void toParameters(List<Expression> items, int start) {
    for (int i = 0; i < items.size(); i++) {
      items.set(i, element(items.get(i), true));
    }
    forgetPendingFrom(start);
  }

  /** Whether an item looks like a parameter at its top. */
  static boolean resemblesParameter(Expression item) {
    return switch (item.kind()) {
      case IDENTIFIER, OBJECT_LITERAL, ARRAY_LITERAL, SPREAD, DEFAULT_PATTERN -> true;
      case ASSIGNMENT -> ((Assignment) item).operator == Operator.ASSIGN;
      default -> false;
    };
  }

  /**
   * A target with its default or its dots. The left side of an inner {@code =} is a pattern
   * already, and needs a second look only to become a parameter.
   */
  private Expression element(Expression node, boolean binding) {
    return switch (node.kind()) {
      case ELISION -> node;
      case SPREAD -> rest(node, ((Spread) node).argument, binding);
      case REST -> rest(node, ((Rest) node).argument, binding);
      case DEFAULT_PATTERN -> {
        DefaultPattern pattern = (DefaultPattern) node;
        Expression target = target(pattern.target, binding);
        yield new DefaultPattern(node.start, node.end, target, pattern.fallback);
      }
      case ASSIGNMENT -> {
        Assignment assignment = (Assignment) node;
        if (assignment.operator != Operator.ASSIGN || isParenthesized(node)) {
          throw invalid(node, binding);
        }
        Expression target = binding ? target(assignment.target, true) : assignment.target;
        yield new DefaultPattern(node.start, node.end, target, assignment.value);
      }
      default -> target(node, binding);
    };
  }

  private Expression rest(Expression node, Expression argument, boolean binding) {
    Integer comma = commasAfterSpreads == null ? null : commasAfterSpreads.get(node.start);
    if (comma != null) {
      throw Mistake.REST_NOT_LAST.at(comma);
    }
    return new Rest(node.start, node.end, target(argument, binding));
  }

  private Expression target(Expression node, boolean binding) {
    Kind kind = node.kind();
    if (!binding && (kind == Kind.IDENTIFIER || kind == Kind.MEMBER)) {
      return simpleTarget(node);
    }
    if (isParenthesized(node)) {
      throw invalid(node, binding);
    }
    return switch (kind) {
      case IDENTIFIER -> simpleTarget(node);
      case ARRAY_LITERAL -> array(node, ((ArrayLiteral) node).elements, binding);
      case ARRAY_PATTERN -> array(node, ((ArrayPattern) node).elements, binding);
      case OBJECT_LITERAL -> object(node, ((ObjectLiteral) node).properties, binding);
      case OBJECT_PATTERN -> object(node, ((ObjectPattern) node).properties, binding);
      default -> throw invalid(node, binding);
    };
  }

  private Expression array(Expression node, List<Expression> elements, boolean binding) {
    List<Expression> targets = new ArrayList<>(elements.size());
    for (Expression element : elements) {
      targets.add(element(element, binding));
    }
    return new ArrayPattern(node.start, node.end, targets);
  }

  private Expression object(Expression node, List<Node> properties, boolean binding) {
    List<Node> targets = new ArrayList<>(properties.size());
    for (Node entry : properties) {
      if (entry instanceof Property p) {
        if (p.form != MemberForm.VALUE) {
          throw invalid(p.form == MemberForm.METHOD ? p.value : p.key, binding);
        }
        Expression value = element(p.value, binding);
        targets.add(new Property(p.start, p.end, p.key, value, p.form, p.computed, p.shorthand));
      } else {
        Rest rest = (Rest) element((Expression) entry, binding);
        if (rest.argument.kind() != Kind.IDENTIFIER && rest.argument.kind() != Kind.MEMBER) {
          throw invalid(rest.argument, binding);
        }
        targets.add(rest);
      }
    }
    return new ObjectPattern(node.start, node.end, targets);
  }

  private static Fault invalid(Expression node, boolean binding) {
    return (binding ? Mistake.NOT_BINDABLE : Mistake.NOT_ASSIGNABLE).at(node.start);
  }
}
