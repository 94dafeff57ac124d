package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MetaProperty;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Super;
import dev.lissom.compiler.internal.js.tree.This;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Nodes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Hands a generator that stands for an arrow what the arrow took from its surroundings: {@code
 * this}, {@code super}, {@code arguments} and {@code new.target}.
 */
final class ArrowContext {
  boolean usesThis;

  private final Draft draft;

  /** Each value that is handed in, with the parameter that takes it. */
  private final Map<String, String> handed = new LinkedHashMap<>();

  ArrowContext(Draft draft, FunctionNode function) {
    this.draft = draft;
    Span receiver = draft.tree.receiverOf(function);
    if (!function.arrow || !(receiver instanceof Node)) {
      return;
    }
    for (Node node : Nodes.in(function.body)) {
      if (isContext(node) && draft.tree.receiverOf(node) == receiver) {
        handOver(node);
      }
    }
  }

  private static boolean isContext(Node node) {
    return node instanceof This
        || node instanceof Super
        || (node instanceof Identifier name && name.name.equals("arguments"))
        || (node instanceof MetaProperty meta && meta.meta.equals("new"));
  }

  private void handOver(Node node) {
    usesThis |= node instanceof This || node instanceof Super;
    if (node instanceof Super) {
      inherited(node);
    } else if (node instanceof Identifier name) {
      References.respell(draft, name, parameter("arguments", "outerArguments"));
    } else if (node instanceof MetaProperty) {
      draft.edits.replace(node, parameter("new.target", "newTarget"));
    }
  }

  private void inherited(Node keyword) {
    if (!(draft.tree.parent(keyword) instanceof Member member)
        || member.computed
        || draft.tree.writeTo(member) != null) {
      throw new Refusal(
          keyword,
          "In an asynchronous rune, this use of `super`",
          "Move it into a method of its own.");
    }
    String path = "super." + draft.layout.text(member.property);
    Span parent = draft.tree.parent(member);
    if (parent instanceof Call call && call.callee == member && !call.optional) {
      draft.edits.replace(member, parameter(path + ".bind(this)", "inherited"));
    } else {
      String read = parameter("() => " + path, "inherited") + "()";
      boolean isCalled = parent instanceof Call call && call.callee == member;
      draft.edits.replace(member, isCalled ? read + "?.bind(this)" : read);
    }
  }

  private String parameter(String value, String hint) {
    return handed.computeIfAbsent(value, first -> draft.additions.fresh(hint));
  }

  /** Code that sees the parameters. */
  Object around(Object code) {
    return handed.isEmpty()
        ? code
        : List.of(
            "((" + String.join(", ", handed.values()) + ") => ",
            code,
            ")(" + String.join(", ", handed.keySet()) + ")");
  }
}
