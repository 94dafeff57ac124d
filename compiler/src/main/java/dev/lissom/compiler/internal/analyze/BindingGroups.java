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
import dev.lissom.compiler.internal.template.tree.ConstTag;
import dev.lissom.compiler.internal.template.tree.Directive;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.SnippetBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
    List<String> owner = draft.bindingGroups;
    for (TemplateNode up = element.parent(); up != null; up = up.parent()) {
      if (up instanceof ScopeBlock scope
          && namesItsValue(scope)
          && sources.removeIf(scope::declares)) {
        List<Binding> shared = sharedByAllInstances(scope);
        if (shared == null) {
          owner = scope.bindingGroups;
          break;
        }
        sources.addAll(0, shared);
      }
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
      owner.add(name);
    }
    directive.group = new Directive.Group(name, loops);
  }

  /** The content of a {@code {#with}} is a scope too, whose tags are left to Svelte's rules. */
  private static boolean namesItsValue(ScopeBlock scope) {
    return !scope.body.nodes.isEmpty()
        && (scope.holdsStores
            || (scope.body.nodes.get(0) instanceof ConstTag tag && tag.isExtended));
  }

  /** What the scope's name is made from, if it is an alias that is the same in each instance. */
  private static @Nullable List<Binding> sharedByAllInstances(ScopeBlock scope) {
    Expression aliased = scope.aliased();
    TemplateNode repeater = scope.parent();
    while (repeater != null && !repeats(repeater)) {
      repeater = repeater.parent();
    }
    if (aliased == null || repeater == null) {
      return null;
    }
    List<Binding> bindings = new Mentions(aliased).bindings;
    for (Binding binding : bindings) {
      int declared = (binding.store == null ? binding : binding.store).node.start;
      if (declared >= repeater.start && declared < repeater.end) {
        return null;
      }
    }
    return bindings;
  }

  private static boolean repeats(TemplateNode node) {
    return node instanceof EachBlock
        || node instanceof SnippetBlock
        || (node instanceof Element element && element.isComponent());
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
