package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.constOf;
import static dev.lissom.compiler.internal.js.tree.Js.ifThen;
import static dev.lissom.compiler.internal.js.tree.Js.number;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;
import static dev.lissom.compiler.internal.js.tree.Js.template;

import dev.lissom.compiler.internal.emit.Contents;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.source.Source;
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
  private Elements() {}

  static void render(Element element, Body body) {
    Namespace namespace = body.namespace;
    boolean preserveWhitespace = body.preserveWhitespace;
    String name =
        namespace == Namespace.HTML ? element.name.toLowerCase(Locale.ROOT) : element.name;
    body.namespace = element.childNamespace();
    body.preserveWhitespace |= Html.isPreformatted(name);
    if (SelectElements.choosesAtRunTime(element)) {
      SelectElements.render(element, body);
    } else {
      renderTags(element, name, body);
    }
    body.namespace = namespace;
    body.preserveWhitespace = preserveWhitespace;
  }

  /** In development the runtime follows the open elements, to report those that are misplaced. */
  static Statement enter(Element element, Expression name, Markup markup) {
    Source source = markup.analysis.unit.source();
    Expression line = number(source.line(element.start) + 1);
    Expression column = number(source.column(element.start));
    return statement(rt("push_element", Renderer.NAME, name, line, column));
  }

  static Statement leave() {
    return statement(rt("pop_element"));
  }

  private static void renderTags(Element element, String name, Body outer) {
    Inputs inputs = new Inputs(outer.markup);
    ElementAttributes attributes = new ElementAttributes(element, inputs);
    HtmlRun opening = new HtmlRun().add("<").add(name);
    attributes.render(opening);
    opening.add(Html.isVoid(name) ? "/>" : ">");

    List<TemplateNode> children = element.children.nodes;
    if ((name.equals("script") || name.equals("style"))
        && children.size() == 1
        && children.get(0) instanceof Text text) {
      opening.add(text.data).add("</").add(name).add(">");
      outer.addAll(inputs.aroundInline(List.of(Renderer.push(opening.toTemplate()))));
      return;
    }

    Contents contents = Fragments.contents(element.children, children, outer);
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

  private static void renderInside(
      Element element, String name, Contents contents, @Nullable Expression bound, Body body) {
    Markup markup = body.markup;
    List<Expression> steps = Fragments.renderHoisted(contents, body);
    if (markup.dev) {
      body.add(enter(element, string(name), markup));
    }
    if (bound != null) {
      renderBound(bound, contents, body);
    } else {
      Fragments.nodes(contents.rendered(), body, false);
      if (Selects.hasRichContent(element)) {
        body.html().add(Renderer.ANCHOR);
      }
    }
    if (!Html.isVoid(name)) {
      body.html().add("</").add(name).add(">");
    }
    if (markup.dev) {
      body.add(leave());
    }
    Declarations.run(element.children, steps, body);
  }

  /** The children show only while the bound content is empty. */
  private static void renderBound(Expression bound, Contents contents, Body body) {
    Expression content = bound;
    if (!(bound instanceof Identifier)) {
      content = body.markup.variable("$$body");
      body.add(constOf(content, bound));
    }
    Body fallback = body.nested();
    Fragments.nodes(contents.rendered(), fallback, false);
    Statement show = Renderer.push(template(List.of("", ""), List.of(content)));
    body.add(ifThen(content, block(show), block(fallback.finish())));
  }
}
