package dev.lissom.compiler.internal.analyze.names;

import dev.lissom.compiler.internal.diagnostic.Errors;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.parse.JsChars;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Reference;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spreads doubt from broken code to the uses of each name that it may have meant to declare. */
final class DoubtedNames {
  private DoubtedNames() {}

  static void mark(Unit unit, Root root, Resolution resolution) {
    Errors errors = unit.errors();
    Set<String> lost = wordsIn(errors.skipped(), unit.source().text);
    for (String word : lost) {
      root.usesRunes |= Rune.named(word) != null && !lost.contains(word.substring(1));
    }
    boolean brokenScript = isDoubted(errors, root.module) || isDoubted(errors, root.instance);
    List<Identifier> doubted = new ArrayList<>();
    for (Reference use : resolution.references) {
      String name = use.node().name;
      boolean isStore = use.node().binding == null && name.charAt(0) == '$';
      if (isStore && Rune.named(name) != null) {
        continue;
      }
      String variable = isStore ? name.substring(1) : name;
      Binding binding = use.scope().find(variable);
      if (lost.contains(variable)
          || (binding == null ? brokenScript : isDoubted(errors, declarationOf(binding)))) {
        doubted.add(use.node());
      }
    }
    for (Identifier name : doubted) {
      errors.doubt(name.start, name.end);
    }
  }

  /** What a variable holds depends on its value, and what anything else holds only on its name. */
  private static Span declarationOf(Binding binding) {
    return binding.declaration instanceof Declarator whole ? whole : binding.node;
  }

  private static boolean isDoubted(Errors errors, @Nullable Span span) {
    return span != null && errors.isDoubted(span.start, span.end);
  }

  private static Set<String> wordsIn(List<Span> spans, String text) {
    Set<String> words = new HashSet<>();
    for (Span span : spans) {
      for (int i = span.start; i < span.end; i++) {
        int start = i;
        i = JsChars.skipNameParts(text, start, span.end);
        if (i > start) {
          words.add(text.substring(start, i));
        }
      }
    }
    return words;
  }
}
