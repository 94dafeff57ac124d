package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.ifThen;

import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.IfBlock;
import java.util.List;

/** Renders {@code {#if}}. A marker tells the client the number of the branch that was taken. */
final class IfBlocks {
  private static final String ELSE = "<!--[-1-->";

  private final ScriptRewriter script;
  private final Children children;

  IfBlocks(ScriptRewriter script, Children children) {
    this.script = script;
    this.children = children;
  }

  void render(IfBlock block, Body body) {
    body.addAll(Renderer.deferBlock(block.test, List.of(branch(block, 0, block, body))));
    body.html().add(Renderer.CLOSE);
  }

  private Statement branch(IfBlock block, int number, IfBlock first, Body body) {
    Expression test = script.expression(block.test);
    Block consequent =
        Renderer.marked("<!--[" + number + "-->", children.render(block.consequent, body));
    Fragment rest = block.alternate;
    if (rest == null) {
      return ifThen(test, consequent, Renderer.marked(ELSE, List.of()));
    }
    IfBlock next = block.continuation(first);
    if (next != null) {
      return ifThen(test, consequent, branch(next, number + 1, first, body));
    }
    return ifThen(test, consequent, Renderer.marked(ELSE, children.render(rest, body)));
  }
}
