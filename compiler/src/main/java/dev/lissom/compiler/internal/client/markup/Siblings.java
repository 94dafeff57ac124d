package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;

import dev.lissom.compiler.internal.emit.Contents;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.HtmlTag;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks from one DOM node of a cloned template to the next that needs code. */
final class Siblings {
  private final Context context;
  private final Children children;
  private final Body body;
  private final String firstStep;
  private final Expression parent;

  private @Nullable Identifier previous;

  /** How many nodes the next one lies after the previous, or after the first. */
  private int distance;

  /**
   * Starts a walk.
   *
   * @param firstStep the runtime function that finds the first node in the parent
   */
  Siblings(Context context, Children children, Body body, String firstStep, Expression parent) {
    this.context = context;
    this.children = children;
    this.body = body;
    this.firstStep = firstStep;
    this.parent = parent;
  }

  /**
   * Renders the nodes.
   *
   * @param element the variable of the element that holds them and nothing else, if there is one
   */
  void render(List<TemplateNode> nodes, @Nullable Identifier element) {
    if (element != null && nodes.size() == 1 && fills(nodes.get(0), element)) {
      return;
    }
    int index = 0;
    while (index < nodes.size()) {
      int end = index;
      while (end < nodes.size() && Contents.isTextual(nodes.get(end))) {
        end++;
      }
      if (end > index) {
        renderText(nodes.subList(index, end));
        index = end;
      } else {
        renderNode(nodes.get(index++));
      }
    }
    // Hydration must still get past the static nodes at the end.
    if (distance > 1) {
      body.init.add(statement(rt("next", distance == 2 ? null : number(distance - 1))));
    }
  }

  static void setText(Context context, List<TemplateNode> parts, Identifier node, Body body) {
    Values.Computed text = context.values.text(parts, body.memos, Values.Memoize.VALUE);
    if (text.mayChange() && !body.setting.editable()) {
      body.set(true, rt("set_text", node, text.value()));
    } else {
      body.set(false, assign(member(node, "nodeValue"), text.value()));
    }
  }

  /** A loop or raw HTML that is alone in an element owns that element, and needs no anchor. */
  private boolean fills(TemplateNode node, Identifier element) {
    boolean fills =
        (node instanceof EachBlock loop && !loop.collection.isAsync())
            || (node instanceof HtmlTag tag && !tag.value.isAsync());
    if (fills) {
      children.place(node, element, body, true);
    }
    return fills;
  }

  private void renderText(List<TemplateNode> parts) {
    if (isInterpolatedText(parts)) {
      body.dom.text(" ", " ");
      // A lone expression may be empty, and then the server sent no node for it.
      setText(context, parts, reach(context.variable("text"), parts.size() == 1), body);
      return;
    }
    String raw = "";
    String data = "";
    for (TemplateNode part : parts) {
      raw = raw.concat(((Text) part).raw);
      data = data.concat(((Text) part).data);
    }
    body.dom.text(raw, data);
    distance++;
  }

  private void renderNode(TemplateNode node) {
    if (node.kind() != NodeKind.REGULAR_ELEMENT) {
      children.place(node, reach(context.variable("node"), false), body);
    } else if (((Element) node).isStatic) {
      distance++;
      children.place(node, Body.ANCHOR, body);
    } else {
      children.place(node, reach(context.variableFor((Element) node), false), body);
    }
  }

  private Identifier reach(Identifier name, boolean mayBeMissing) {
    Expression create = mayBeMissing ? TRUE : null;
    Expression path;
    if (distance == 0) {
      path = rt(firstStep, parent, create);
    } else {
      Expression from = previous == null ? rt(firstStep, parent) : previous;
      path = rt("sibling", from, mayBeMissing || distance != 1 ? number(distance) : null, create);
    }
    body.init.add(varOf(name, path));
    previous = name;
    distance = 1;
    return name;
  }

  /** Whether the nodes are one run of text with an expression in it. */
  static boolean isInterpolatedText(List<TemplateNode> nodes) {
    boolean hasTag = false;
    for (int i = 0; i < nodes.size(); i++) {
      if (!Contents.isTextual(nodes.get(i))) {
        return false;
      }
      hasTag |= nodes.get(i).kind() == NodeKind.EXPRESSION_TAG;
    }
    return hasTag;
  }
}
