package dev.lissom.compiler.internal.js.scope;

import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.indexed;
import static dev.lissom.compiler.internal.js.tree.Js.number;

import dev.lissom.compiler.internal.js.tree.Expression;

/** One promise of a run of asynchronous declarations: {@code promises[index]} in generated code. */
public record Blocker(String promises, int index) {
  public Expression toExpression() {
    return indexed(id(promises), number(index));
  }
}
