package dev.lissom.compiler.internal.emit;

import static dev.lissom.compiler.internal.js.tree.Js.NULL;
import static dev.lissom.compiler.internal.js.tree.Js.THIS;
import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.VALUE;
import static dev.lissom.compiler.internal.js.tree.Js.VOID;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.awaiting;
import static dev.lissom.compiler.internal.js.tree.Js.binary;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.conditional;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.indexed;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.sequence;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Conditional;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.ObjectPattern;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Rest;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Yield;
import dev.lissom.compiler.internal.js.tree.Yields;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Takes a pattern apart into one expression for each target, so that each can be computed on its
 * own. The expressions hold the pattern's defaults and computed keys as the user wrote them.
 */
public final class Destructuring {
  /** One variable to declare or assign. */
  public sealed interface Step {
    Expression target();

    Expression value();
  }

  /**
   * One target of the pattern.
   *
   * @param value what the target receives
   * @param place where that value comes from, without the target's own default
   */
  public record Path(Expression target, Expression value, Expression place, boolean hasDefault)
      implements Step {}

  /** What several paths read, and so is computed once: an iterable's array, or a default. */
  public record Spill(Identifier target, Expression value) implements Step {}

  /** Each comes after the spills that it reads. */
  public final List<Step> steps = new ArrayList<>();

  private final Names names;
  private final UnaryOperator<Expression> readSpill;
  private final boolean inOrder;
  private int spills;

  private Destructuring(Names names, UnaryOperator<Expression> readSpill, boolean inOrder) {
    this.names = names;
    this.readSpill = readSpill;
    this.inOrder = inOrder;
  }

  /**
   * Steps that evaluate the parts of the pattern in the order in which JavaScript would.
   *
   * @param readSpill turns the name of a spill into a read of its value
   */
  public static Destructuring inOrder(
      Expression pattern, Expression source, Names names, UnaryOperator<Expression> readSpill) {
    Destructuring result = new Destructuring(names, readSpill, true);
    result.take(pattern, source, source, false);
    return result;
  }

  /** As {@link #inOrder}, but only arrays are spilled, and they come before all paths. */
  public static Destructuring arraysFirst(
      Expression pattern, Expression source, Names names, UnaryOperator<Expression> readSpill) {
    Destructuring result = new Destructuring(names, readSpill, false);
    result.take(pattern, source, source, false);
    return result;
  }

  /**
   * The steps as one expression, inside a function where they need variables.
   *
   * @param assignments one for each path
   * @param source the name that the paths start from: the value itself, if that is a name
   * @param isDiscarded whether the result, which is the value, goes unused
   */
  public Expression join(
      List<Expression> assignments,
      Expression source,
      Expression value,
      boolean isDiscarded,
      boolean async,
      Rewriter script) {
    if (spills == 0 && value instanceof Identifier) {
      List<Expression> all = new ArrayList<>(assignments);
      if (!isDiscarded) {
        all.add(source);
      }
      return sequence(all);
    }
    List<Statement> body = new ArrayList<>();
    int paths = 0;
    for (Step step : steps) {
      body.add(
          step instanceof Spill
              ? varOf(step.target(), script.expression(step.value()))
              : statement(assignments.get(paths++)));
    }
    if (!isDiscarded) {
      body.add(returning(source));
    }
    Block block = block(body);
    if (Yields.in(block)) {
      Expression generator =
          new FunctionNode(NOWHERE, NOWHERE, null, List.of(source), block, false, async, true);
      return new Yield(NOWHERE, NOWHERE, call(member(generator, "call"), THIS, value), true);
    }
    Expression call = call(arrow(List.of(source), block, async), value);
    return async ? awaiting(call) : call;
  }

  /** {@code value}, or where that is undefined the fallback, evaluated only then. */
  public static Expression withFallback(Expression value, Expression fallback) {
    if (isSimple(fallback)) {
      return rt("fallback", value, fallback);
    }
    if (Yields.in(fallback)) {
      // With no function around the fallback. The array keeps a `null` from counting as absent.
      Expression isAbsent = binary(Operator.STRICT_EQUAL, VALUE, VOID);
      Expression given = call(arrow(VALUE, conditional(isAbsent, NULL, array(VALUE))), value);
      return indexed(binary(Operator.NULLISH, given, array(fallback)), number(0));
    }
    if (fallback instanceof Await await && isSimple(await.argument)) {
      return awaiting(rt("fallback", value, await.argument));
    }
    if (fallback instanceof Await await && !Awaits.in(await.argument)) {
      return awaiting(rt("fallback", value, thunk(await.argument), TRUE));
    }
    return Awaits.in(fallback)
        ? awaiting(rt("fallback", value, thunk(fallback, true), TRUE))
        : rt("fallback", value, thunk(fallback), TRUE);
  }

  /** Whether evaluating it early costs nothing and has no effect. */
  public static boolean isSimple(Expression expression) {
    return switch (expression.kind()) {
      case IDENTIFIER, FUNCTION -> true;
      case CONDITIONAL -> {
        Conditional choice = (Conditional) expression;
        yield isSimple(choice.test) && isSimple(choice.consequent) && isSimple(choice.alternate);
      }
      case BINARY -> isSimple(((Binary) expression).right) && isSimple(((Binary) expression).left);
      default -> Patterns.isLiteral(expression);
    };
  }

  private void take(Expression pattern, Expression value, Expression place, boolean hasDefault) {
    switch (pattern.kind()) {
      case OBJECT_PATTERN -> takeObject((ObjectPattern) pattern, value, hasDefault);
      case ARRAY_PATTERN -> takeArray((ArrayPattern) pattern, value, hasDefault);
      case DEFAULT_PATTERN -> {
        DefaultPattern defaulted = (DefaultPattern) pattern;
        Expression either = withFallback(value, defaulted.fallback);
        boolean isShared = inOrder && defaulted.target instanceof ObjectPattern;
        take(defaulted.target, isShared ? spill("$$object", either) : either, place, true);
      }
      case ELISION -> {}
      default -> steps.add(new Path(pattern, value, place, hasDefault));
    }
  }

  private void takeObject(ObjectPattern pattern, Expression source, boolean hasDefault) {
    List<Expression> keys = new ArrayList<>();
    for (Node entry : pattern.properties) {
      if (entry instanceof Property property) {
        Expression value =
            property.computed ? indexed(source, property.key) : member(source, property.key);
        take(property.value, value, value, hasDefault);
        boolean named = !property.computed || Patterns.isLiteral(property.key);
        String name = named ? Patterns.keyName(property.key) : null;
        keys.add(name == null ? call(id("String"), property.key) : string(name));
      } else {
        Expression others = rt("exclude_from_object", source, array(keys));
        take(((Rest) entry).argument, others, others, hasDefault);
      }
    }
  }

  private void takeArray(ArrayPattern pattern, Expression source, boolean hasDefault) {
    List<Expression> elements = pattern.elements;
    boolean open = !elements.isEmpty() && elements.get(elements.size() - 1) instanceof Rest;
    Expression array =
        spill("$$array", rt("to_array", source, open ? null : number(elements.size())));
    for (int i = 0; i < elements.size(); i++) {
      if (elements.get(i) instanceof Rest rest) {
        Expression others = call(member(array, "slice"), number(i));
        take(rest.argument, others, others, hasDefault);
      } else {
        Expression element = indexed(array, number(i));
        take(elements.get(i), element, element, hasDefault);
      }
    }
  }

  private Expression spill(String preferredName, Expression value) {
    Identifier name = names.id(preferredName);
    steps.add(inOrder ? steps.size() : spills, new Spill(name, value));
    spills++;
    return readSpill.apply(name);
  }
}
