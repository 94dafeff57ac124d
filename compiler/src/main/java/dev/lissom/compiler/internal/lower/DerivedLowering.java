package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;

import dev.lissom.compiler.internal.diagnostic.RuneCode;
import dev.lissom.compiler.internal.diagnostic.RuneExtensionCode;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.List;

/** Turns {@code $derived.call}, {@code $derived.fn} and {@code equal} into {@code $derived.by}. */
final class DerivedLowering {
  private final Rewriter nested;
  private final HiddenRunes hidden;
  private final Root root;
  private final Additions additions;

  DerivedLowering(Rewriter nested, HiddenRunes hidden, Root root, Additions additions) {
    this.nested = nested;
    this.hidden = hidden;
    this.root = root;
    this.additions = additions;
  }

  boolean isExtended(Call call) {
    AddedRune rune = hidden.runeCalledBy(call);
    return rune == AddedRune.DERIVED_CALL || rune == AddedRune.DERIVED_FN || hasOptions(call);
  }

  /** Any other second argument is left for Svelte's rules to reject. */
  private boolean hasOptions(Call call) {
    Rune rune = call.arguments.size() == 2 ? Rune.of(call) : null;
    return (rune == Rune.DERIVED || rune == Rune.DERIVED_BY)
        && call.arguments.get(0).kind() != Kind.SPREAD
        && call.arguments.get(1).kind() == Kind.OBJECT_LITERAL
        && !hidden.contains("$derived");
  }

  void rejectMisplaced(Call call) {
    if (hasOptions(call)) {
      throw RuneCode.STATE_INVALID_PLACEMENT.at(call, spelling(call) + "(…)");
    }
  }

  /**
   * The plain rune for a call that {@link #isExtended}.
   *
   * @param before receives a declaration that must precede it, which only an await calls for
   */
  Expression lower(Call call, List<Declarator> before) {
    AddedRune rune = hidden.runeCalledBy(call);
    if (rune != null) {
      rune.checkArguments(call);
    }
    root.usesRunes = true;
    List<Expression> arguments = nested.all(call.arguments);
    Expression compute = arguments.get(0);
    if (rune == AddedRune.DERIVED_FN) {
      compute = additions.call(Helper.DERIVED_FN, call, arguments.toArray(new Expression[0]));
    } else if (arguments.size() == 2) {
      checkOptions(call);
      if (Rune.of(call) == Rune.DERIVED) {
        compute = arrow(Awaits.in(compute) ? awaitedApart(call, compute, before) : compute);
      }
      // The options are read when they are needed, so they may name a prop or a later field.
      compute = additions.call(Helper.DERIVED_EQUAL, call, compute, arrow(arguments.get(1)));
    }
    Expression by = member(id("$derived", call.callee), "by");
    return new Call(call.start, call.end, by, List.of(compute), false);
  }

  /** Values are compared in the order in which Svelte shows them, not that in which they arrive. */
  private Identifier awaitedApart(Call call, Expression value, List<Declarator> before) {
    String name = additions.freshName("awaited");
    Call derived = new Call(call.start, call.end, call.callee, List.of(value), false);
    before.add(new Declarator(call.start, call.end, id(name, call), derived));
    return id(name);
  }

  private static void checkOptions(Call call) {
    Expression options = call.arguments.get(1);
    if (!(options instanceof ObjectLiteral object
        && object.properties.size() == 1
        && object.properties.get(0) instanceof Property option
        && !option.computed
        && "equal".equals(Patterns.keyName(option.key))
        && !Patterns.isLiteral(option.value)
        && !(option.value instanceof FunctionNode function
            && (function.async || function.generator))
        && !Awaits.in(option))) {
      throw RuneExtensionCode.DERIVED_INVALID_OPTIONS.at(options, spelling(call));
    }
  }

  private static String spelling(Call call) {
    String member = AddedRune.memberName(call.callee);
    return member == null ? "$derived" : "$derived." + member;
  }
}
