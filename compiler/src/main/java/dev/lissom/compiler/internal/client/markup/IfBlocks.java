package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.ifThen;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.IfBlock;
import java.util.ArrayList;
import java.util.List;

/** Renders {@code {#if}}, with as many of its {@code {:else if}}s as can be decided with it. */
final class IfBlocks {
  private static final Identifier RENDER = id("$$render");

  private IfBlocks() {}

  static void render(
      Context context, Children children, IfBlock first, Identifier node, Body body) {
    body.dom.anchor();
    Subject subject = new Subject(first.test, context.values.of(first.test), "$$condition");
    List<Statement> statements = new ArrayList<>();
    List<Expression> tests = new ArrayList<>();
    List<Statement> branches = new ArrayList<>();
    Fragment alternate = null;
    for (IfBlock block = first; block != null; block = block.continuation(first)) {
      Identifier branch = context.variable("consequent");
      statements.add(varOf(branch, children.branch(block.consequent, body)));
      Expression test = block == first ? subject.read() : context.values.of(block.test);
      if (block.test.hasCall && !block.test.hasAwait) {
        Identifier signal = context.variable("d");
        statements.add(varOf(signal, rt("derived", arrow(test))));
        test = rt("get", signal);
      }
      branches.add(statement(call(RENDER, branch, tests.isEmpty() ? null : number(tests.size()))));
      tests.add(test);
      alternate = block.alternate;
    }
    Statement choice = null;
    if (alternate != null) {
      Identifier branch = context.variable("alternate");
      statements.add(varOf(branch, children.branch(alternate, body)));
      choice = statement(call(RENDER, branch, number(-1)));
    }
    for (int i = tests.size() - 1; i >= 0; i--) {
      choice = ifThen(tests.get(i), branches.get(i), choice);
    }
    // The last argument is the `elseif` of `$.if`.
    Expression block =
        rt("if", node, arrow(RENDER, block(requireNonNull(choice))), first.elseIf ? TRUE : null);
    statements.add(context.located(block, "if", first, null));
    body.init.add(subject.guard(node, statements));
  }
}
