package dev.lissom.compiler.internal.emit;

import static dev.lissom.compiler.internal.js.tree.Js.VALUE;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.declarator;
import static dev.lissom.compiler.internal.js.tree.Js.declare;
import static dev.lissom.compiler.internal.js.tree.Js.statement;

import dev.lissom.compiler.internal.js.tree.ClassDeclaration;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import java.util.List;

/** Moves what the head of a {@code for…of} or {@code for…in} writes into the body of the loop. */
public final class LoopHeads {
  private LoopHeads() {}

  public static ForEach assignInBody(ForEach loop, Expression target) {
    return taking(loop, statement(assign(target, VALUE)));
  }

  /**
   * The statement with only a name in the head of each {@code for await}. A head runs before the
   * context is restored, so it must read and write nothing.
   */
  static Statement plainIn(Statement written) {
    return (Statement)
        new Rewriter() {
          @Override
          public Node rewrite(Node node) {
            if (node instanceof Expression
                || node instanceof FunctionDeclaration
                || node instanceof ClassDeclaration) {
              return node;
            }
            Node copy = rewriteChildren(node);
            return copy instanceof ForEach loop && loop.await ? plain(loop) : copy;
          }
        }.rewrite(written);
  }

  private static ForEach plain(ForEach loop) {
    if (!(loop.left instanceof VariableDeclaration variable)) {
      return assignInBody(loop, (Expression) loop.left);
    }
    Expression target = variable.declarators.get(0).target;
    if (variable.keyword == VariableKeyword.VAR) {
      return assignInBody(loop, target);
    }
    return target instanceof Identifier
        ? loop
        : taking(loop, variable.with(List.of(declarator(target, VALUE))));
  }

  private static ForEach taking(ForEach n, Statement take) {
    Statement head = declare(VariableKeyword.CONST, List.of(declarator(VALUE, null)));
    return new ForEach(n.start, n.end, head, n.right, block(take, n.body), n.of, n.await);
  }
}
