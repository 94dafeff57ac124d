package dev.lissom.compiler.internal.emit;

import dev.lissom.compiler.internal.js.scope.Names;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A derived value that is destructured, as one signal for each name and each array.
 *
 * @param whole the signal of the value itself; absent where the parts can read a variable instead
 */
public record DerivedPattern(@Nullable Identifier whole, List<Destructuring.Step> parts) {
  /**
   * Takes the pattern apart.
   *
   * @param read turns the name of a signal into a read of its value
   */
  public static DerivedPattern of(
      Expression pattern, Call rune, Names names, UnaryOperator<Expression> read) {
    Expression argument = rune.arguments.get(0);
    boolean isVariable = argument instanceof Identifier && Rune.of(rune) != Rune.DERIVED_BY;
    Identifier whole = isVariable ? null : names.id("$$d");
    Expression source = whole == null ? argument : read.apply(whole);
    return new DerivedPattern(whole, Destructuring.arraysFirst(pattern, source, names, read).steps);
  }
}
