package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.letOf;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.thunk;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.client.script.Access;
import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.client.script.Spills;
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
      Markup markup,
      Expression pattern,
      Expression source,
      BiFunction<Access, Destructuring.Path, Access> access,
      List<Statement> into) {
    ScriptRewriter script = markup.script;
    Destructuring parts = Spills.takeApart(pattern, source, script);
    for (Destructuring.Path path : parts.paths) {
      // A default is evaluated once for each change, and not for each read.
      Access reader = path.hasDefault() ? Access.SIGNAL : Access.GETTER;
      script.variables.set(
          requireNonNull(((Identifier) path.target()).binding), access.apply(reader, path));
    }
    for (Destructuring.Spill spill : parts.spills) {
      into.add(varOf(spill.name(), Spills.signal(spill, script)));
    }
    for (Destructuring.Path path : parts.paths) {
      Identifier name = (Identifier) path.target();
      Expression getter = thunk(script.expression(path.value()));
      into.add(letOf(name, path.hasDefault() ? rt("derived_safe_equal", getter) : getter));
      if (markup.dev) {
        // Reading it at once shows a use before its initialisation where it is written.
        into.add(statement(script.variables.read(name)));
      }
    }
  }
}
