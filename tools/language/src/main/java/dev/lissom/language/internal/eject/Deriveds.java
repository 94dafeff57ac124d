package dev.lissom.language.internal.eject;

import static java.util.stream.Collectors.joining;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.syntax.Nodes;
import java.util.List;
import java.util.stream.Stream;

/** {@code $derived.call}, {@code $derived.fn} and {@code equal} become {@code $derived.by}. */
final class Deriveds {
  private Deriveds() {}

  static boolean isExtended(String rune, Call call) {
    return switch (rune) {
      case "$derived.call", "$derived.fn" -> true;
      case "$derived", "$derived.by" ->
          call.arguments.size() == 2 && call.arguments.get(1) instanceof ObjectLiteral;
      default -> false;
    };
  }

  static void eject(Draft draft, String rune, Call call) {
    Layout layout = draft.layout;
    if (call.callee instanceof Member member) {
      draft.edits.replace(member.property, "by");
    } else {
      draft.edits.wrap(call.callee, "", ".by");
    }
    int open = layout.openingOf(call);
    Span parentheses = new Span(open, call.end);
    if (rune.equals("$derived.fn")) {
      draft.edits.wrap(parentheses, "(" + draft.helper("withPrevious", call), ")");
    } else if (call.arguments.size() == 2) {
      draft.edits.wrap(parentheses, "(" + draft.helper("keepEqual", call), ")");
      if (rune.equals("$derived")) {
        asFunction(draft, call);
      }
      deferOption(draft, (Property) ((ObjectLiteral) call.arguments.get(1)).properties.get(0));
    }
  }

  private static void asFunction(Draft draft, Call call) {
    Span value = draft.layout.argument(call, 0);
    if (Awaits.in(call.arguments.get(0))
        && draft.tree.parent(call) instanceof Declarator variable) {
      // Values are compared in the order in which Svelte shows them, not that in which they arrive.
      String name =
          draft.additions.fresh(
              variable.target instanceof Identifier own ? own.name + "Awaited" : "awaited");
      draft.edits.replace(
          variable,
          name + " = $derived(",
          value,
          "), ",
          new Span(variable.start, draft.layout.openingOf(call)),
          "(" + draft.helper("keepEqual", call) + "(() => " + name,
          new Span(value.end, variable.end),
          ")");
    } else {
      draft.edits.replace(value, "() => ", draft.layout.arrowBody(value));
    }
  }

  /** The function is looked up when it is needed, since it may be a prop or a later field. */
  private static void deferOption(Draft draft, Property equal) {
    if (!isAtHand(draft, equal.value)) {
      List<String> read = Tree.namesIn(equal.value).stream().map(name -> name.name).toList();
      String both =
          Stream.of("previous", "next")
              .map(name -> read.contains(name) ? draft.additions.local(name) : name)
              .collect(joining(", ", "(", ")"));
      Span value = draft.layout.extent(equal.value);
      Object callee =
          Nodes.dottedName(equal.value) != null && value.end == equal.value.end
              ? value
              : List.of("(", value, ")");
      draft.edits.replace(value, equal.shorthand ? "equal: " : "", both + " => ", callee, both);
    }
  }

  private static boolean isAtHand(Draft draft, Expression function) {
    if (function instanceof Identifier name && name.binding != null) {
      Binding variable = name.binding;
      return !variable.reassigned
          && switch (variable.declarationKind) {
            case FUNCTION, IMPORT -> true;
            case CONST ->
                variable.isFunction()
                    && variable.declaration instanceof Declarator declarator
                    && declarator.init == variable.initial
                    && declarator.end < name.start;
            default -> false;
          };
    }
    return function instanceof FunctionNode
        || ("Object.is".equals(Nodes.dottedName(function)) && !draft.tree.declares("Object"));
  }
}
