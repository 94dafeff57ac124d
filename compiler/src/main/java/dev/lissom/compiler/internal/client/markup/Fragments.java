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

/** Renders nodes that have a template of their own, before {@link Markup#ANCHOR}. */
final class Fragments {
  private Fragments() {}

  static List<Statement> render(Markup markup, Fragment fragment, Setting outer) {
    return render(markup, fragment, fragment.nodes, outer);
  }

  /** Renders some of the nodes of a fragment. */
  static List<Statement> render(
      Markup markup, Fragment fragment, List<TemplateNode> nodes, Setting outer) {
    Setting setting = outer.in(Namespaces.infer(outer.namespace(), fragment.owner, nodes));
    Contents contents = contents(markup, fragment, nodes, setting);
    if (contents.hoisted().isEmpty() && contents.rendered().isEmpty()) {
      return new ArrayList<>(0);
    }
    Body body = new Body(new DomTemplate(), setting);
    body.standalone = contents.isStandalone(markup.analysis);
    renderHoisted(markup, contents, body);

    List<Statement> code = new ArrayList<>();
    if (contents.needsPlaceholder()) {
      Identifier clone = markup.variable("fragment");
      body.dom.anchor();
      body.init.add(varOf(markup.variable("node"), rt("first_child", clone)));
      markup.templates.instantiate(body, clone, true, Markup.ANCHOR, code);
    } else {
      renderPlaced(markup, contents, body, code);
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
      Markup markup, Fragment fragment, List<TemplateNode> nodes, Setting setting) {
    return Contents.of(
        fragment, nodes, setting.namespace(), setting.preserveWhitespace(), markup.analysis);
  }

  static void renderHoisted(Markup markup, Contents contents, Body body) {
    for (TemplateNode node : contents.hoisted()) {
      if (node instanceof ConstTag tag) {
        Declarations.announce(markup, tag);
      }
    }
    for (TemplateNode node : contents.hoisted()) {
      markup.render(node, Markup.ANCHOR, body);
    }
  }

  private static void renderPlaced(
      Markup markup, Contents contents, Body body, List<Statement> code) {
    List<TemplateNode> nodes = contents.rendered();
    TemplateNode only = nodes.size() == 1 ? nodes.get(0) : null;

    if (nodes.isEmpty()) {
      body.addCodeTo(code);
    } else if (only != null && (body.standalone || only.kind() == NodeKind.SVELTE_FRAGMENT)) {
      markup.render(only, Markup.ANCHOR, body);
      body.addCodeTo(code);
    } else if (only != null && only.kind() == NodeKind.REGULAR_ELEMENT) {
      Identifier element = Elements.variable(markup, (Element) only);
      markup.render(only, element, body);
      markup.templates.instantiate(body, element, false, Markup.ANCHOR, code);
    } else if (only instanceof Text || isInterpolatedText(nodes)) {
      Identifier text = markup.variable("text");
      if (only == null || only instanceof ExpressionTag) {
        Siblings.setText(markup, nodes, text, body);
      }
      code.add(varOf(text, rt("text", only instanceof Text fixed ? string(fixed.data) : null)));
      body.addCodeTo(code);
      code.add(statement(rt("append", Markup.ANCHOR, text)));
    } else {
      renderTemplate(markup, nodes, body, Markup.ANCHOR, code);
    }
  }

  static void renderTemplate(
      Markup markup, List<TemplateNode> nodes, Body body, Expression anchor, List<Statement> code) {
    Identifier fragment = markup.variable("fragment");
    new Siblings(markup, body, "first_child", fragment).render(nodes, null);
    markup.templates.instantiate(body, fragment, true, anchor, code);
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
