package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts each {@code bind:group} with the others that spell the same value. */
final class BindingGroups {
  private final Draft draft;

  /** By the spelling of the value, followed by the bindings that it is made from. */
  private final Map<List<Object>, String> groups = new HashMap<>();

  BindingGroups(Draft draft) {
    this.draft = draft;
  }

  void join(Element element, Directive directive) {
    Mentions value = new Mentions(directive.requiredValue().expression);
    List<Binding> sources = new ArrayList<>(value.bindings);
    List<EachBlock> loops = new ArrayList<>();
    for (TemplateNode up = element.parent(); up != null; up = up.parent()) {
      if (up instanceof EachBlock loop && removeDeclaredBy(loop, sources)) {
        loop.feedsGroup = true;
        loops.add(loop);
        sources.addAll(0, new Mentions(loop.collection.expression).bindings);
      }
    }
    List<Object> key = new ArrayList<>(value.bindings);
    key.add(value.spelling.toString());
    String name = groups.get(key);
    if (name == null) {
      name = draft.resolution.names.unique("binding_group");
      groups.put(key, name);
      draft.bindingGroups.add(name);
    }
    directive.group = new Directive.Group(name, loops);
  }

  private static boolean removeDeclaredBy(EachBlock loop, List<Binding> bindings) {
    return bindings.removeIf(loop::declares);
  }

  /** The names in an expression, and a spelling of it that ignores layout. */
  private static final class Mentions extends Walker {
    final List<Binding> bindings = new ArrayList<>();
    final StringBuilder spelling = new StringBuilder();

    Mentions(Expression expression) {
      visit(expression);
    }

    @Override
    public void visit(Node node) {
      visitChildren(node);
      if (node instanceof Identifier name) {
        bindings.addAll(Patterns.bindings(name));
        spelling.append('[').append(name.name).append(']');
      } else if (node instanceof Member member && !member.computed) {
        spelling.append('.').append(Patterns.keyName(member.property));
      } else if (node instanceof StringLiteral || node instanceof NumberLiteral) {
        spelling.append('"').append(Patterns.keyName((Expression) node)).append('"');
      }
    }
  }
}
