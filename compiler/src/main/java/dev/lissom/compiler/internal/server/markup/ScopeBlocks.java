package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.letOf;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.scope.Scope;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.server.script.Stores;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.List;

/** Renders a scope as a block of statements. */
final class ScopeBlocks {
  private final ScriptRewriter script;
  private final Children children;
  private final Settling settling;

  ScopeBlocks(ScriptRewriter script, Children children, Settling settling) {
    this.script = script;
    this.children = children;
    this.settling = settling;
  }

  /**
   * Renders the scope.
   *
   * @param standalone whether it can use the anchor of its parent
   */
  void render(ScopeBlock scope, Body body, boolean standalone) {
    List<Statement> statements =
        followsState(scope) ? untilSettled(scope, body) : children.render(scope.body, body);
    if (!scope.subscriptions.isEmpty()) {
      statements.add(0, letOf(Stores.SUBSCRIPTIONS, null));
      statements.add(Renderer.unsubscribe(script.analysis.settings.async()));
    }
    body.add(block(statements));
    if (!standalone) {
      body.html().add(Renderer.ANCHOR);
    }
  }

  /** Whether this is the content of a {@code {#with}} whose value would differ the next time. */
  private static boolean followsState(ScopeBlock scope) {
    if (!(scope.parent() instanceof ScopeBlock outer) || outer.body.nodes.size() != 2) {
      return false;
    }
    TemplateNode first = outer.body.nodes.get(0);
    return (first instanceof DeclarationTag variable && variable.reactive)
        || (first instanceof ConstTag constant && constant.isExtended && outer.aliased() == null);
  }

  private List<Statement> untilSettled(ScopeBlock scope, Body body) {
    Scope state = requireNonNull(scope.container().scope);
    settling.open(state);
    List<Statement> content = children.render(scope.body, body);
    Identifier flag = settling.close(state);
    return flag == null ? content : settling.repeat(List.of(block(content)), flag);
  }
}
