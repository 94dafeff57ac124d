package dev.lissom.compiler.internal.js.scope;

import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Svelte's runes. */
public enum Rune {
  STATE("$state"),
  STATE_RAW("$state.raw"),
  STATE_DEEP("$state.deep"),
  STATE_EAGER("$state.eager"),
  STATE_SNAPSHOT("$state.snapshot"),
  DERIVED("$derived"),
  DERIVED_BY("$derived.by"),
  DERIVED_DEEP("$derived.deep"),
  PROPS("$props"),
  PROPS_ID("$props.id"),
  BINDABLE("$bindable"),
  EFFECT("$effect"),
  EFFECT_PRE("$effect.pre"),
  EFFECT_TRACKING("$effect.tracking"),
  EFFECT_ROOT("$effect.root"),
  EFFECT_PENDING("$effect.pending"),
  INSPECT("$inspect"),
  INSPECT_WITH("$inspect().with"),
  INSPECT_TRACE("$inspect.trace"),
  HOST("$host");

  private static final Map<String, Rune> BY_SPELLING = new HashMap<>();

  static {
    for (Rune rune : values()) {
      BY_SPELLING.put(rune.spelling, rune);
    }
  }

  public final String spelling;

  Rune(String spelling) {
    this.spelling = spelling;
  }

  public static @Nullable Rune named(String spelling) {
    return BY_SPELLING.get(spelling);
  }

  /** The rune that the node calls. A name that is bound, as a store is, is no rune. */
  public static @Nullable Rune of(@Nullable Node node) {
    if (!(node instanceof Call call)) {
      return null;
    }
    if (call.callee instanceof Identifier name) {
      return isFree(name) ? named(name.name) : null;
    }
    if (call.callee instanceof Member member
        && !member.computed
        && member.property instanceof Identifier property) {
      if (member.object instanceof Identifier name) {
        return isFree(name) ? named(name.name + "." + property.name) : null;
      }
      if (property.name.equals("with") && of(member.object) == INSPECT) {
        return INSPECT_WITH;
      }
    }
    return null;
  }

  /** Whether this declares state or a derived value. */
  public boolean createsSignal() {
    return isState() || isDerived();
  }

  public boolean isState() {
    return this == STATE || this == STATE_RAW || this == STATE_DEEP;
  }

  public boolean isDerived() {
    return derivesExpression() || this == DERIVED_BY;
  }

  /** Whether this is a derived value whose argument is an expression, and not a function. */
  public boolean derivesExpression() {
    return this == DERIVED || this == DERIVED_DEEP;
  }

  /** Whether the objects that its signal is given become deeply reactive. */
  public boolean isDeep() {
    return this == STATE || this == STATE_DEEP || this == DERIVED_DEEP;
  }

  /** Whether the node is a derived value whose expression awaits. */
  public static boolean isAwaitingDerived(Node node) {
    Rune rune = of(node);
    return rune != null && rune.derivesExpression() && Awaits.in(node);
  }

  private static boolean isFree(Identifier name) {
    return name.binding == null && name.name.charAt(0) == '$';
  }
}
