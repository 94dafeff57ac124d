package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;

import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.List;

/** How a construct renders what it holds, without knowing the classes for those nodes. */
interface Children {
  /** The statements that render some nodes of a fragment from a template of their own. */
  List<Statement> render(Fragment fragment, List<TemplateNode> nodes, Setting outer);

  /**
   * Adds a node other than text to the template and the code of the body.
   *
   * @param node the variable that holds its DOM node or its anchor
   * @param controlled whether that is an element that holds nothing but this loop or raw HTML
   */
  void place(TemplateNode subject, Identifier node, Body body, boolean controlled);

  default void place(TemplateNode subject, Identifier node, Body body) {
    place(subject, node, body, false);
  }

  default List<Statement> render(Fragment fragment, Setting outer) {
    return render(fragment, fragment.nodes, outer);
  }

  /** {@code ($$anchor) => { … }}, which renders a branch of a block. */
  default FunctionNode branch(Fragment fragment, Body around) {
    return arrow(Body.ANCHOR, block(render(fragment, around.setting)));
  }
}
