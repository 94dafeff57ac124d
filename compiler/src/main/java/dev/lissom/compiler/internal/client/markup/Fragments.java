package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;

import dev.lissom.compiler.internal.emit.Contents;
import dev.lissom.compiler.internal.emit.Namespaces;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.Fragment;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.ArrayList;
import java.util.List;

/** Renders nodes that have a template of their own, before {@link Body#ANCHOR}. */
final class Fragments {
  private Fragments() {}

  /** Renders some of the nodes of a fragment. */
  static List<Statement> render(
      Context context,
      Children children,
      Fragment fragment,
      List<TemplateNode> nodes,
      Setting outer) {
    Setting setting = outer.in(Namespaces.infer(outer.namespace(), fragment.owner, nodes));
    Contents contents = contents(context, fragment, nodes, setting);
    if (contents.hoisted().isEmpty() && contents.rendered().isEmpty()) {
      return new ArrayList<>(0);
    }
    Body body = new Body(new DomTemplate(), setting);
    body.standalone = contents.isStandalone(context.analysis);
    renderHoisted(context, children, contents, body);

    List<Statement> code = new ArrayList<>();
    if (contents.needsPlaceholder()) {
      Identifier clone = context.variable("fragment");
      body.dom.anchor();
      body.init.add(varOf(context.variable("node"), rt("first_child", clone)));
      context.templates.instantiate(body, clone, true, Body.ANCHOR, code);
    } else {
      renderPlaced(context, children, contents, body, code);
    }

    List<Statement> statements = new ArrayList<>(code.size() + 2);
    body.addDeclarationsTo(statements, fragment.promises);
    if (contents.needsTextMarker()) {
      statements.add(statement(rt("next")));
    }
    statements.addAll(code);
    return statements;
  }

  static Contents contents(
      Context context, Fragment fragment, List<TemplateNode> nodes, Setting setting) {
    return Contents.of(
        fragment, nodes, setting.namespace(), setting.preserveWhitespace(), context.analysis);
  }

  static void renderHoisted(Context context, Children children, Contents contents, Body body) {
    for (TemplateNode node : contents.hoisted()) {
      if (node instanceof ConstTag tag) {
        Declarations.announce(context, tag);
      }
    }
    for (TemplateNode node : contents.hoisted()) {
      children.place(node, Body.ANCHOR, body);
    }
  }

  private static void renderPlaced(
      Context context, Children children, Contents contents, Body body, List<Statement> code) {
    List<TemplateNode> nodes = contents.rendered();
    TemplateNode only = nodes.size() == 1 ? nodes.get(0) : null;

    if (nodes.isEmpty()) {
      body.addCodeTo(code);
    } else if (only != null && (body.standalone || only.kind() == NodeKind.SVELTE_FRAGMENT)) {
      children.place(only, Body.ANCHOR, body);
      body.addCodeTo(code);
    } else if (only != null && only.kind() == NodeKind.REGULAR_ELEMENT) {
      Identifier element = context.variableFor((Element) only);
      children.place(only, element, body);
      context.templates.instantiate(body, element, false, Body.ANCHOR, code);
    } else if (only instanceof Text || Siblings.isInterpolatedText(nodes)) {
      Identifier text = context.variable("text");
      if (only == null || only instanceof ExpressionTag) {
        Siblings.setText(context, nodes, text, body);
      }
      code.add(varOf(text, rt("text", only instanceof Text fixed ? string(fixed.data) : null)));
      body.addCodeTo(code);
      code.add(statement(rt("append", Body.ANCHOR, text)));
    } else {
      renderTemplate(context, children, nodes, body, Body.ANCHOR, code);
    }
  }

  static void renderTemplate(
      Context context,
      Children children,
      List<TemplateNode> nodes,
      Body body,
      Expression anchor,
      List<Statement> code) {
    Identifier fragment = context.variable("fragment");
    new Siblings(context, children, body, "first_child", fragment).render(nodes, null);
    context.templates.instantiate(body, fragment, true, anchor, code);
  }
}
