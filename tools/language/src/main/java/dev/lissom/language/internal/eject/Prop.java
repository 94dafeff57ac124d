package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.JsComment;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of the {@code $props()} destructuring that ejecting writes. */
final class Prop {
  /** As the parent spells it; absent for the rest. */
  final @Nullable String key;

  /** The entry as code. */
  Object entry;

  /** Where it was declared; absent if it only serves {@code this}. */
  @Nullable Declarator declarator;

  @Nullable Binding variable;
  @Nullable Expression fallback;
  @Nullable Span fallbackText;
  boolean isBindable;

  /** Whether it was an entry of {@code $props()} already. */
  boolean isStandard;

  /** As the author gave it. */
  @Nullable Object type;

  final List<JsComment> commentsBefore = new ArrayList<>();
  @Nullable JsComment commentAfter;

  /** What is left of the comment that gave its type. */
  final List<String> descriptions = new ArrayList<>();

  Prop(@Nullable String key, Object entry) {
    this.key = key;
    this.entry = entry;
  }

  boolean hasComments() {
    return !commentsBefore.isEmpty() || !descriptions.isEmpty() || commentAfter != null;
  }
}
