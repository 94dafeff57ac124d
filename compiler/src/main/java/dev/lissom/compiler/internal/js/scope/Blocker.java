package dev.lissom.compiler.internal.js.scope;

import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Js;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * One promise of a run of asynchronous declarations: {@code promises[index]} in generated code.
 * Each declaration has a blocker of its own, even where two wait for the same promise.
 */
public final class Blocker {
  public final String promises;
  public final int index;

  public Blocker(String promises, int index) {
    this.promises = promises;
    this.index = index;
  }

  public Expression toExpression() {
    return Js.indexed(Js.id(promises), Js.number(index));
  }

  public static ArrayLiteral toArray(Collection<Blocker> blockers) {
    List<Expression> elements = new ArrayList<>(blockers.size());
    for (Blocker blocker : blockers) {
      elements.add(blocker.toExpression());
    }
    return Js.array(elements);
  }
}
