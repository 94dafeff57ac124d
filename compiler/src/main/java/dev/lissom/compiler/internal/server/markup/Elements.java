package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.ifThen;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.template;

import dev.lissom.compiler.internal.emit.Contents;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.Html;
import dev.lissom.compiler.internal.template.Selects;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Namespace;
import dev.lissom.compiler.internal.template.tree.NodeKind;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import dev.lissom.compiler.internal.template.tree.Text;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Renders the elements whose names are known. */
final class Elements {
  private final ScriptRewriter script;
  private final Children children;

  Elements(ScriptRewriter script, Children children) {
    this.script = script;
    this.children = children;
  }

  void render(Element element, Body body) {
    Namespace namespace = body.namespace;
    boolean preserveWhitespace = body.preserveWhitespace;
    String name =
        namespace == Namespace.HTML ? element.name.toLowerCase(Locale.ROOT) : element.name;
    body.namespace = element.childNamespace();
    body.preserveWhitespace |= Html.isPreformatted(name);
    if (SelectElements.choosesAtRunTime(element)) {
      new SelectElements(script, children).render(element, body);
    } else {
      renderTags(element, name, body);
    }
    body.namespace = namespace;
    body.preserveWhitespace = preserveWhitespace;
  }

  private void renderTags(Element element, String name, Body outer) {
    Inputs inputs = new Inputs(script);
    ElementAttributes attributes =
        new ElementAttributes(element, inputs, script.analysis.scopeClass(element));
    HtmlRun opening = new HtmlRun().add("<").add(name);
    attributes.render(opening);
    opening.add(Html.isVoid(name) ? "/>" : ">");

    List<TemplateNode> nodes = element.children.nodes;
    if ((name.equals("script") || name.equals("style"))
        && nodes.size() == 1
        && nodes.get(0) instanceof Text text) {
      opening.add(text.data).add("</").add(name).add(">");
      outer.addAll(inputs.aroundInline(List.of(Renderer.push(opening.toTemplate()))));
      return;
    }

    Contents contents = outer.contents(element.children, nodes, script.analysis);
    boolean declares =
        contents.hoists(NodeKind.DECLARATION_TAG) || !outer.claimNames(contents.hoisted());
    Body body = declares || inputs.isAsync() ? outer.nested() : outer;
    body.html().add(opening);
    renderInside(element, name, contents, attributes.content, body);
    if (body != outer) {
      List<Statement> statements = body.finish();
      outer.addAll(inputs.aroundInline(declares ? List.of(block(statements)) : statements));
    }
  }

  private void renderInside(
      Element element, String name, Contents contents, @Nullable Expression bound, Body body) {
    List<Expression> steps = children.hoist(contents, body);
    if (script.dev) {
      body.add(Renderer.enter(element, string(name), script.places));
    }
    if (bound != null) {
      renderBound(bound, contents, body);
    } else {
      children.place(contents.rendered(), body, false);
      if (Selects.hasRichContent(element)) {
        body.html().add(Renderer.ANCHOR);
      }
    }
    if (!Html.isVoid(name)) {
      body.html().add("</").add(name).add(">");
    }
    if (script.dev) {
      body.add(Renderer.leave());
    }
    Declarations.run(element.children, steps, body);
  }

  /** The children show only while the bound content is empty. */
  private void renderBound(Expression bound, Contents contents, Body body) {
    Expression content = bound;
    if (!(bound instanceof Identifier)) {
      content = script.names.id("$$body");
      body.add(constOf(content, bound));
    }
    Body fallback = body.nested();
    children.place(contents.rendered(), fallback, false);
    Statement show = Renderer.push(template(List.of("", ""), List.of(content)));
    body.add(ifThen(content, block(show), block(fallback.finish())));
  }
}
