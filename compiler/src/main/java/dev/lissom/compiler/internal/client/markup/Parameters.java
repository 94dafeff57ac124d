package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.letOf;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.client.script.Access;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.emit.Destructuring;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.List;
import java.util.function.BiFunction;

/** Takes apart the item of a loop or the argument of a snippet, keeping each name reactive. */
final class Parameters {
  private Parameters() {}

  /**
   * Declares the names of the pattern.
   *
   * @param access gives the access of a name, from the way in which it is read
   */
  static void destructure(
      ScriptRewriter script,
      Expression pattern,
      Expression source,
      BiFunction<Access, Destructuring.Path, Access> access,
      List<Statement> into) {
    List<Destructuring.Step> steps =
        Destructuring.inOrder(pattern, source, script.names, Access::get).steps;
    for (Destructuring.Step step : steps) {
      if (step instanceof Destructuring.Path path) {
        // With a default the name is a signal, so the default is not evaluated again for each read.
        Access reader = path.hasDefault() ? Access.SIGNAL : Access.GETTER;
        script.variables.set(
            requireNonNull(((Identifier) path.target()).binding), access.apply(reader, path));
      }
    }
    for (Destructuring.Step step : steps) {
      Identifier name = (Identifier) step.target();
      Expression getter = thunk(script.expression(step.value()));
      boolean isGetter = step instanceof Destructuring.Path path && !path.hasDefault();
      into.add(letOf(name, isGetter ? getter : rt("derived_safe_equal", getter)));
      if (script.dev && step instanceof Destructuring.Path) {
        into.add(statement(script.variables.read(name)));
      }
    }
  }
}
