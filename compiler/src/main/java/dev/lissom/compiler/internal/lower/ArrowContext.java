package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.THIS;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.indexed;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Js;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.MetaProperty;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Super;
import java.util.ArrayList;
import java.util.List;

/**
 * Hands a generator that stands for an arrow what the arrow took from its surroundings: {@code
 * this}, {@code super}, {@code arguments} and {@code new.target}.
 */
final class ArrowContext extends Rewriter {
  private final Additions additions;

  private final List<Expression> params = new ArrayList<>();
  private final List<Expression> values = new ArrayList<>();
  private boolean usesThis;
  private boolean usesSuper;

  private ArrowContext(Additions additions) {
    this.additions = additions;
  }

  /** A call of the generator. */
  static Expression call(Additions additions, FunctionNode generator) {
    ArrowContext context = new ArrowContext(additions);
    Expression callee = (Expression) context.rewriteChildren(generator);
    if (context.usesSuper) {
      callee = context.asMethod(callee);
    }
    Call call = context.usesThis ? Js.call(member(callee, "call"), THIS) : Js.call(callee);
    return context.params.isEmpty() ? call : Js.call(arrow(context.params, call), context.values);
  }

  @Override
  public Node rewrite(Node node) {
    usesSuper |= node.kind() == Kind.SUPER;
    usesThis |= node.kind() == Kind.THIS || usesSuper;
    if ((node instanceof Identifier name && name.name.equals("arguments"))
        || (node instanceof MetaProperty meta && meta.meta.equals("new"))) {
      String param = additions.freshName("outer");
      params.add(id(param));
      values.add((Expression) node);
      return id(param, node);
    }
    return (node instanceof FunctionNode function && !function.arrow)
        ? node
        : rewriteChildren(node);
  }

  /**
   * Only a method can say {@code super}: that of an object whose prototype leads to the real one.
   */
  private Expression asMethod(Expression generator) {
    String key = additions.freshName("key");
    String value = additions.freshName("value");
    Expression get = arrow(id(key), inherited(key));
    Expression set = arrow(List.of(id(key), id(value)), assign(inherited(key), id(value)));
    Node prototype = property("__proto__", Js.call(additions.helper(Helper.FORWARDER), get, set));
    Node method =
        new Property(NOWHERE, NOWHERE, id("run"), generator, MemberForm.METHOD, false, false);
    return member(object(prototype, method), "run");
  }

  private static Expression inherited(String key) {
    return indexed(new Super(NOWHERE, NOWHERE), id(key));
  }
}
