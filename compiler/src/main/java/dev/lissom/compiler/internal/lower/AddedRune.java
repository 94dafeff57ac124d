package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.RuneExtensionCode;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.source.Span;
import org.jspecify.annotations.Nullable;

/** The runes that Svelte does not have. */
enum AddedRune {
  PROP("$prop", "", 0, 1, "$prop(fallback)"),
  PROP_BINDABLE("$prop", "bindable", 0, 1, "$prop.bindable(fallback)"),
  PROP_REST("$prop", "rest", 0, 0, "$prop.rest()"),
  DERIVED_CALL("$derived", "call", 1, 2, "$derived.call(() => value)"),
  DERIVED_FN("$derived", "fn", 1, 2, "$derived.fn((previous) => value, initial)"),
  DERIVED_ASYNC("$derived", "async", 1, 1, "$derived.async(async () => { … })"),
  EFFECT_ASYNC("$effect", "async", 1, 1, "$effect.async(async () => { … })");

  private static final AddedRune[] ALL = values();

  /** The name that starts it. */
  final String head;

  private final String member;
  private final int fewestArguments;
  private final int mostArguments;

  /** A use of it that is right. */
  final String example;

  AddedRune(String head, String member, int fewestArguments, int mostArguments, String example) {
    this.head = head;
    this.member = member;
    this.fewestArguments = fewestArguments;
    this.mostArguments = mostArguments;
    this.example = example;
  }

  /** The rune that a name, or a member of one, spells, whatever variables there are. */
  static @Nullable AddedRune spelledBy(Node node) {
    String member = memberName(node);
    Node head = member == null ? node : ((Member) node).object;
    if (head instanceof Identifier name && name.name.charAt(0) == '$' && !name.generated) {
      for (AddedRune rune : ALL) {
        if (rune.head.equals(name.name) && rune.member.equals(member == null ? "" : member)) {
          return rune;
        }
      }
    }
    return null;
  }

  static @Nullable AddedRune calledBy(@Nullable Node node) {
    return node instanceof Call call ? spelledBy(call.callee) : null;
  }

  /** The form of {@code $prop} that a value calls, with or without {@code .as(…)}. */
  static @Nullable AddedRune propCalledBy(@Nullable Expression value) {
    AddedRune rune = calledBy(withoutAlias(value));
    return rune != null && rune.isProp() ? rune : null;
  }

  static @Nullable Expression withoutAlias(@Nullable Expression value) {
    Expression subject = subjectOf("as", value);
    return subject instanceof Call ? withoutAlias(subject) : value;
  }

  /** The {@code name} of {@code object.name}. */
  static @Nullable String memberName(Node node) {
    return node instanceof Member member
            && !member.computed
            && member.property instanceof Identifier property
        ? property.name
        : null;
  }

  /** The {@code subject} of {@code subject.method(…)}. */
  static @Nullable Expression subjectOf(String method, @Nullable Node node) {
    return node instanceof Call call && method.equals(memberName(call.callee))
        ? ((Member) call.callee).object
        : null;
  }

  boolean isProp() {
    return head.equals("$prop");
  }

  String spelling() {
    return member.isEmpty() ? head : head + '.' + member;
  }

  void checkArguments(Call call) {
    int count = call.arguments.size();
    boolean valid = count >= fewestArguments && count <= mostArguments;
    for (Expression argument : call.arguments) {
      valid &= argument.kind() != Kind.SPREAD;
    }
    if (!valid) {
      throw RuneExtensionCode.RUNE_EXTENSION_INVALID_ARGUMENTS.at(call, spelling(), example);
    }
  }

  Fault misplaced(Span call) {
    return switch (this) {
      case PROP, PROP_BINDABLE, PROP_REST ->
          RuneExtensionCode.PROP_INVALID_PLACEMENT.at(call, spelling());
      case DERIVED_ASYNC -> RuneExtensionCode.DERIVED_ASYNC_INVALID_PLACEMENT.at(call, spelling());
      case DERIVED_CALL, DERIVED_FN ->
          RuneExtensionCode.RUNE_EXTENSION_INVALID_PLACEMENT.at(
              call,
              spelling(),
              "Use it to initialise a variable or a class field, as in `let name = "
                  + example
                  + '`');
      case EFFECT_ASYNC ->
          RuneExtensionCode.RUNE_EXTENSION_INVALID_PLACEMENT.at(
              call, spelling(), "It has no value, so make it a statement of its own");
    };
  }
}
