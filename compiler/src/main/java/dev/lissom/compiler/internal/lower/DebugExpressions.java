package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.id;

import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.template.tree.DebugTag;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ScopeBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;

/**
 * Lowers a debug tag. The generators log any expression under its label, so only one that awaits
 * needs a name first.
 */
final class DebugExpressions {
  private DebugExpressions() {}

  static TemplateNode lower(Additions additions, DebugTag tag) {
    ScopeBlock scope = new ScopeBlock(tag);
    for (int i = 0; i < tag.entries.size(); i++) {
      DebugTag.Entry entry = tag.entries.get(i);
      Expression value = entry.value().expression;
      if (Awaits.in(value)) {
        String name = additions.freshName("value");
        scope.body.add(PlainNodes.constant(tag, id(name, value), value));
        tag.entries.set(i, new DebugTag.Entry(entry.label(), new Embedded(id(name, value))));
      }
    }
    if (scope.body.nodes.isEmpty()) {
      return tag;
    }
    scope.body.add(tag);
    return scope;
  }
}
