package dev.lissom.compiler.internal.server.markup;

import dev.lissom.compiler.internal.emit.Contents;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.List;

/** How a construct renders what it holds, without knowing the classes for those nodes. */
interface Children {
  /** The statements for some nodes of a fragment that stands at the present place in the body. */
  List<Statement> render(Fragment fragment, List<TemplateNode> nodes, Body outer);

  /** Adds the nodes that take up no place, and answers the steps of those that must wait. */
  List<Expression> hoist(Contents contents, Body body);

  /**
   * Adds nodes in turn.
   *
   * @param standalone whether there is one node, which can use the anchor of its parent
   */
  void place(List<TemplateNode> nodes, Body body, boolean standalone);

  default List<Statement> render(Fragment fragment, Body outer) {
    return render(fragment, fragment.nodes, outer);
  }
}
