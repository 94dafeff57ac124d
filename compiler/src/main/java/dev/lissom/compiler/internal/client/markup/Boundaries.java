package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.key;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.DeclarationTag;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;

/** Renders {@code <svelte:boundary>}. */
final class Boundaries {
  private Boundaries() {}

  static void render(
      Context context, Children children, Element boundary, Identifier node, Body body) {
    body.dom.anchor();
    Props props = new Props();
    for (AttributeNode entry : boundary.attributes) {
      Embedded value = entry instanceof Attribute attribute ? attribute.expression() : null;
      if (value != null) {
        Expression rewritten = context.script.expression(value.expression);
        props.add(key(entry.name), new Values.Computed(rewritten, value.hasState));
      }
    }
    // The boundary's own snippets are declared outside its content. Without async mode, each
    // starts with a copy of the content's constants.
    boolean copiesConstants = !context.settings.async();
    Body constants = new Body(body.dom, body.setting);
    boolean declares = false;
    for (TemplateNode child : boundary.children.nodes) {
      declares |= child instanceof ConstTag || child instanceof DeclarationTag;
      if (copiesConstants && child instanceof ConstTag tag) {
        Declarations.announce(context, tag);
        Declarations.constant(context, tag, constants);
      }
    }
    List<Statement> copies = new ArrayList<>(constants.constants);
    copies.removeIf(statement -> !(statement instanceof VariableDeclaration));

    List<Statement> statements = new ArrayList<>();
    List<TemplateNode> content = new ArrayList<>();
    for (TemplateNode child : boundary.children.nodes) {
      if (child instanceof SnippetBlock snippet
          && (isProp(snippet) || copiesConstants || !declares)) {
        statements.add(Snippets.declaration(context, children, snippet, body.setting, copies));
        if (isProp(snippet)) {
          props.add(property(snippet.name.name, snippet.name));
        }
      } else if (!(copiesConstants && child instanceof ConstTag)) {
        content.add(child);
      }
    }
    List<Statement> code = new ArrayList<>(constants.constants);
    code.addAll(children.render(boundary.children, content, body.setting));
    statements.add(
        statement(rt("boundary", node, props.toExpression(), arrow(Body.ANCHOR, block(code)))));
    body.init.add(Body.together(statements));
  }

  private static boolean isProp(SnippetBlock snippet) {
    return snippet.name.name.equals("failed") || snippet.name.name.equals("pending");
  }
}
