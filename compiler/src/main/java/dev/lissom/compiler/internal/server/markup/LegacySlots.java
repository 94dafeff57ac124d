package dev.lissom.compiler.internal.server.markup;

import static dev.lissom.compiler.internal.js.tree.Js.NULL;
import static dev.lissom.compiler.internal.js.tree.Js.PROPS;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.server.script.ScriptRewriter;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.AttributeKind;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.Element;
import java.util.ArrayList;
import java.util.List;

/** Renders {@code <slot>}. */
final class LegacySlots {
  private final ScriptRewriter script;
  private final Children children;

  LegacySlots(ScriptRewriter script, Children children) {
    this.script = script;
    this.children = children;
  }

  void outlet(Element slot, Body body) {
    Inputs inputs = new Inputs(script);
    Expression name = string("default");
    List<Node> named = new ArrayList<>();
    List<Expression> sources = new ArrayList<>();
    sources.add(object(named));
    for (AttributeNode node : slot.attributes) {
      if (node.kind() == AttributeKind.SPREAD) {
        sources.add(inputs.read(((Directive) node).requiredValue()));
      } else if (node.kind() == AttributeKind.ATTRIBUTE && !node.name.equals("slot")) {
        Expression value = Values.ofProp((Attribute) node, inputs);
        if (node.name.equals("name")) {
          name = value;
        } else {
          named.add(property(node.name, value));
        }
      }
    }
    Expression props = sources.size() == 1 ? sources.get(0) : rt("spread_props", array(sources));
    Expression fallback =
        slot.children.nodes.isEmpty() ? NULL : arrow(block(children.render(slot.children, body)));
    Statement call = statement(rt("slot", Renderer.NAME, PROPS, name, props, fallback));
    body.html().add(Renderer.OPEN);
    body.addAll(inputs.aroundBlock(List.of(call)));
    body.html().add(Renderer.CLOSE);
  }
}
