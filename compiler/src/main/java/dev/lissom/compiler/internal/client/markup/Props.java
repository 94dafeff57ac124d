package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.getter;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifiers;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.template.tree.AttributeNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the props of a component or a slot: runs of named ones, with spreads between. */
final class Props {
  private final List<Expression> sources = new ArrayList<>(1);
  private @Nullable List<Node> run;
  private boolean hasSpread;

  void add(Node property) {
    if (run == null) {
      run = new ArrayList<>();
      sources.add(object(run));
    }
    run.add(property);
  }

  /** Adds a getter where the value may change. */
  void add(Expression key, Values.Computed value) {
    add(value.mayChange() ? getter(key, value.value()) : property(key, value.value()));
  }

  void addSpread(Expression source) {
    sources.add(source);
    run = null;
    hasSpread = true;
  }

  Expression toExpression() {
    if (hasSpread) {
      return rt("spread_props", sources);
    }
    return sources.isEmpty() ? object() : sources.get(0);
  }

  /** The key of a prop, which the source map joins to its attribute. */
  static Expression keyOf(AttributeNode attribute) {
    return Identifiers.isName(attribute.name)
        ? id(attribute.name, attribute)
        : string(attribute.name);
  }
}
