package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.ifThen;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.emit.Places;
import dev.lissom.compiler.internal.emit.Suspensions;
import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Quasi;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.server.script.Stores;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Traits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the calls of the runtime's renderer, which collects the HTML. */
public final class Renderer {
  public static final Identifier NAME = id("$$renderer");

  // The comments by which the client finds its way when it hydrates.
  static final String ANCHOR = "<!---->";
  static final String OPEN = "<!--[-->";
  static final String OPEN_FALLBACK = "<!--[!-->";
  static final String CLOSE = "<!--]-->";

  private static final Expression PUSH = member(NAME, "push");

  private Renderer() {}

  public static Statement invoke(String method, @Nullable Expression... arguments) {
    return statement(call(member(NAME, method), arguments));
  }

  static Statement push(Expression content) {
    return statement(call(PUSH, content));
  }

  /** {@code ($$renderer) => { body }}. */
  public static FunctionNode callback(List<Statement> body) {
    return arrow(NAME, block(body));
  }

  /** The statements after a marker, which joins the first of them if that writes HTML. */
  static Block marked(String marker, List<Statement> body) {
    List<Statement> marked = new ArrayList<>(body);
    if (!body.isEmpty()
        && body.get(0) instanceof ExpressionStatement first
        && first.expression instanceof Call call
        && call.callee == PUSH
        && call.arguments.get(0) instanceof TemplateLiteral html) {
      List<Quasi> quasis = new ArrayList<>(html.quasis);
      quasis.set(0, new Quasi(null, marker.concat(quasis.get(0).cooked())));
      marked.set(0, push(new TemplateLiteral(NOWHERE, NOWHERE, quasis, html.expressions)));
    } else {
      marked.add(0, push(string(marker)));
    }
    return block(marked);
  }

  /** The statements of a block, put off until what they need has resolved. */
  static List<Statement> deferBlock(Traits needs, List<Statement> body) {
    return defer(needs, body, "async_block", "child_block");
  }

  /** As {@link #deferBlock}, for content that has no markers of its own. */
  static List<Statement> deferInline(Traits needs, List<Statement> body) {
    return defer(needs, body, "async", "child");
  }

  private static List<Statement> defer(
      Traits needs, List<Statement> body, String blocked, String unblocked) {
    Set<Blocker> blockers = needs.blockers();
    if (blockers.isEmpty() && !needs.hasAwait) {
      return body;
    }
    FunctionNode function =
        needs.hasAwait ? Suspensions.keep(arrow(List.of(NAME), block(body), true)) : callback(body);
    return List.of(
        blockers.isEmpty()
            ? invoke(unblocked, function)
            : invoke(blocked, Blocker.toArray(blockers), function));
  }

  /** In development the runtime follows the open elements, to report those that are misplaced. */
  static Statement enter(Element element, Expression name, Places places) {
    return statement(rt("push_element", NAME, name, places.line(element), places.column(element)));
  }

  static Statement leave() {
    return statement(rt("pop_element"));
  }

  /** Ends the subscriptions to stores, now or when the component is destroyed. */
  public static Statement unsubscribe(boolean later) {
    Statement now =
        ifThen(
            Stores.SUBSCRIPTIONS, statement(rt("unsubscribe_stores", Stores.SUBSCRIPTIONS)), null);
    return later ? invoke("on_destroy", arrow(block(now))) : now;
  }
}
