package dev.lissom.compiler.internal.emit;

import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Try;
import dev.lissom.compiler.internal.js.tree.Walker;
import java.util.ArrayList;
import java.util.List;

/** Keeps the reactive context across the turns of the {@code for await} loops of one step. */
final class AwaitLoops extends Rewriter {
  private static final Identifier RESTORE = id("$$restore");
  private static final Statement UNSAVE = statement(rt("unsave"));

  private boolean awaits;

  private AwaitLoops() {}

  /** Whether the statement has such a loop, outside its functions. */
  static boolean occurIn(Node node) {
    Search search = new Search();
    search.visit(node);
    return search.found;
  }

  /** The body of the step's function. */
  static Block keepContext(Block step) {
    AwaitLoops loops = new AwaitLoops();
    boolean isOneLoop = step.body.size() == 1 && isLoop(step.body.get(0));
    List<Statement> body =
        isOneLoop ? List.of(loops.loop((ForEach) step.body.get(0))) : loops.all(step.body);
    List<Statement> all = new ArrayList<>();
    all.add(constOf(RESTORE, rt("save_context")));
    // Each turn gives the context up, so a loop that is the whole step leaves none behind.
    all.addAll(isOneLoop && !loops.awaits ? body : List.of(finishing(body, UNSAVE)));
    return block(all);
  }

  @Override
  public Node rewrite(Node node) {
    if (node instanceof Await await) {
      awaits = true;
      return Suspensions.saved(await, expression(await.argument));
    }
    Node inner = node;
    while (inner instanceof Labeled labeled) {
      inner = labeled.body;
    }
    if (isLoop(inner)) {
      return finishing(List.of(labeledLoop((Statement) node)), statement(call(RESTORE)));
    }
    return node.kind() == Kind.FUNCTION ? node : rewriteChildren(node);
  }

  /** A label stays on its loop, or {@code continue} could not name it. */
  private Statement labeledLoop(Statement node) {
    return node instanceof Labeled n
        ? new Labeled(n.start, n.end, n.label, labeledLoop(n.body))
        : loop((ForEach) node);
  }

  private Statement loop(ForEach n) {
    Expression items = rt("for_await", expression(n.right), RESTORE, runtime("unsave"));
    List<Statement> turn = new ArrayList<>();
    turn.add(statement(call(RESTORE)));
    turn.addAll(all(n.body instanceof Block block ? block.body : List.of(n.body)));
    return new ForEach(n.start, n.end, n.left, items, block(finishing(turn, UNSAVE)), true, true);
  }

  private static Statement finishing(List<Statement> body, Statement last) {
    return new Try(NOWHERE, NOWHERE, block(body), null, null, block(last));
  }

  private static boolean isLoop(Node node) {
    return node instanceof ForEach loop && loop.await;
  }

  private static final class Search extends Walker {
    boolean found;

    @Override
    public void visit(Node node) {
      found |= isLoop(node);
      if (!found && !(node instanceof Expression)) {
        visitChildren(node);
      }
    }
  }
}
