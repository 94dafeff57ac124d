package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.syntax.Symbols;
import dev.lissom.compiler.internal.syntax.Syntax;
import dev.lissom.compiler.internal.template.tree.Root;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Declares each {@code $name} as a variable, right after the store that it reads. */
final class Stores {
  private final Output out;

  /** The first subscription to each store that is not yet declared, by the store's name. */
  private final Map<String, Identifier> ofScripts = new LinkedHashMap<>();

  private final Map<Binding, Identifier> ofMarkup = new HashMap<>();

  Stores(Syntax syntax, Output out) {
    this.out = out;
    Root root = syntax.root();
    Symbols symbols = syntax.symbols();
    for (Identifier use : symbols.all()) {
      if (use.binding != null || !isSubscription(use.name) || symbols.isRune(use)) {
        continue;
      }
      Binding store = symbols.declarationOf(use);
      if (store == null || holds(root.instance, store.node) || holds(root.module, store.node)) {
        ofScripts.putIfAbsent(use.name.substring(1), use);
      } else {
        ofMarkup.putIfAbsent(store, use);
      }
    }
  }

  /** For the stores that the instance script imports, or finds in the module script. */
  void declareAllBut(Set<String> declaredLater) {
    for (String name : List.copyOf(ofScripts.keySet())) {
      if (!declaredLater.contains(name)) {
        declare(ofScripts.remove(name));
      }
    }
  }

  void declareInScript(List<Identifier> variables) {
    variables.forEach(name -> declare(ofScripts.remove(name.name)));
  }

  void declareInMarkup(List<Identifier> variables) {
    variables.forEach(name -> declare(ofMarkup.remove(name.binding)));
  }

  private void declare(@Nullable Identifier use) {
    if (use != null) {
      String store = use.name.substring(1);
      out.put("let " + use.name + " = $$L.subscribe(")
          .explain(
              "No overload",
              "'" + store + "' is not a store, so '" + use.name + "' cannot read it",
              "Give it a `subscribe` method, or leave out the `$`.")
          .copy(use.start + 1, use.start + use.name.length())
          .put(");\n");
    }
  }

  private static boolean isSubscription(String name) {
    return name.length() > 1 && name.charAt(0) == '$' && name.charAt(1) != '$';
  }

  private static boolean holds(@Nullable Script script, Identifier name) {
    return script != null && script.contains(name);
  }
}
