package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.assign;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.varOf;

import dev.lissom.compiler.internal.emit.Contents;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.template.Attributes;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.Selects;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Renders an HTML, SVG or MathML element. */
final class Elements {
  private final Context context;
  private final Children children;
  private final Element element;
  private final Identifier node;
  private final Body body;

  Elements(Context context, Children children, Element element, Identifier node, Body body) {
    this.context = context;
    this.children = children;
    this.element = element;
    this.node = node;
    this.body = body;
  }

  void render() {
    boolean isHtml = body.setting.namespace() == Namespace.HTML && !element.name.equals("svg");
    body.dom.open(isHtml ? element.name.toLowerCase(Locale.ROOT) : element.name, element, isHtml);
    if (!element.name.equals("noscript")) {
      body.dom.hasScript |= element.name.equals("script");
      renderInside();
    }
    body.dom.close();
  }

  private void renderInside() {
    // Directives run after the children are in place.
    Body directives = Directives.of(context, element, node, body);
    FormControls controls = new FormControls(context, element, node, body);
    boolean removeDefaults = controls.resetDefaults();
    new ElementAttributes(context, element, node, body).set(controls, removeDefaults);
    if (Attributes.loadsResource(element.name) && hearsLoad()) {
      body.after.add(statement(rt("replay_events", node)));
    }
    renderChildren(directives);
    if (element.name.equals("selectedcontent")) {
      Identifier replacement = id("$$element");
      body.set(false, rt("selectedcontent", node, arrow(replacement, assign(node, replacement))));
    }
    if (element.attribute("dir") != null) {
      // Svelte assigns `dir` to itself on each update, whatever the attribute's value is.
      body.set(true, assign(member(node, "dir"), member(node, "dir")));
    }
    controls.setValue();
  }

  private boolean hearsLoad() {
    return element.has(AttributeKind.SPREAD)
        || element.has(AttributeKind.USE)
        || element.attribute("onload") != null
        || element.attribute("onerror") != null;
  }

  private void renderChildren(@Nullable Body directives) {
    Setting outer = body.setting;
    Setting inner =
        new Setting(
            element.childNamespace(),
            outer.preserveWhitespace() || Html.isPreformatted(element.name),
            outer.editable() || bindsContent());
    boolean isScript = element.name.equals("script");
    Contents contents =
        Fragments.contents(
            context,
            element.children,
            element.children.nodes,
            isScript ? new Setting(inner.namespace(), true, false) : inner);

    // Names that the children declare need a block; children that need no code get none.
    boolean declares =
        contents.hoists(NodeKind.SNIPPET_BLOCK) || contents.hoists(NodeKind.DECLARATION_TAG);
    boolean isolated = declares || !(element.children.dynamic || Selects.hasRichContent(element));
    Memos memos = contents.hoists(NodeKind.DECLARATION_TAG) ? new Memos() : body.memos;
    Body inside = isolated ? new Body(body.dom, inner, memos) : body;
    inside.setting = inner;
    if (memos == body.memos && body.constantsRepeat && element.children.promises == null) {
      // As in Svelte, the block of an element with snippets declares the constants around it again.
      inside.constants = body.constants;
    }
    Fragments.renderHoisted(context, children, contents, inside);
    fill(contents.rendered(), inside);
    body.setting = outer;

    Body owner = declares ? inside : body;
    if (directives != null) {
      owner.init.addAll(directives.init);
      owner.after.addAll(directives.after);
    }
    if (declares) {
      List<Statement> statements = new ArrayList<>();
      inside.addDeclarationsTo(statements, element.children.promises);
      inside.addCodeTo(statements);
      body.init.add(block(statements));
    }
  }

  private boolean bindsContent() {
    Attribute editable = element.attribute("contenteditable");
    if (editable == null || !(editable.isBare() || "true".equals(editable.text()))) {
      return false;
    }
    for (AttributeNode attribute : element.attributes) {
      if (attribute.kind() == AttributeKind.BIND && Attributes.bindsContent(attribute.name)) {
        return true;
      }
    }
    return false;
  }

  private void fill(List<TemplateNode> nodes, Body inside) {
    if (isFixedText(nodes)) {
      Expression text = context.values.text(nodes, inside.memos, Values.Memoize.VALUE).value();
      if (!(text instanceof StringLiteral literal && literal.value.isEmpty())) {
        inside.set(false, assign(member(node, "textContent"), text));
      }
    } else if (Selects.hasRichContent(element)) {
      fillCustomizable(nodes, inside);
    } else if (element.name.equals("template")) {
      inside.set(false, rt("hydrate_template", node));
      new Siblings(context, children, inside, "child", member(node, "content")).render(nodes, node);
      inside.set(false, rt("reset", node));
    } else {
      new Siblings(context, children, inside, "child", node).render(nodes, node);
      if (isEntered(nodes)) {
        leave(inside.init);
      }
    }
  }

  /** Takes hydration back out of the element. */
  private void leave(List<Statement> init) {
    int last = init.size() - 1;
    if (last >= 0
        && init.get(last) instanceof VariableDeclaration variable
        && variable.declarators.get(0).init instanceof Call step
        && step.callee instanceof Member function
        && "child".equals(Patterns.keyName(function.property))
        && step.arguments.get(0) == node) {
      init.set(last, varOf(variable.declarators.get(0).target, rt("only_child", step.arguments)));
    } else {
      init.add(statement(rt("reset", node)));
    }
  }

  /** Rich content gets a template of its own, which {@code $.customizable_select} may run. */
  private void fillCustomizable(List<TemplateNode> nodes, Body inside) {
    inside.dom.anchor();
    Identifier anchor = context.variable("anchor");
    List<Statement> code = new ArrayList<>();
    code.add(varOf(anchor, rt("child", node)));
    Body content = new Body(new DomTemplate(), inside.setting);
    Fragments.renderTemplate(context, children, nodes, content, anchor, code);
    inside.set(false, rt("customizable_select", node, arrow(block(code))));
  }

  private static boolean isEntered(List<TemplateNode> nodes) {
    for (TemplateNode node : nodes) {
      if (node.kind() != NodeKind.TEXT && !(node instanceof Element child && child.isStatic)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFixedText(List<TemplateNode> nodes) {
    if (!Siblings.isInterpolatedText(nodes)) {
      return false;
    }
    for (TemplateNode node : nodes) {
      if (node instanceof ExpressionTag tag && (tag.value.hasState || tag.value.isAsync())) {
        return false;
      }
    }
    return true;
  }
}
