package dev.lissom.compiler.internal.client.markup;

import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.sequence;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.client.script.ScriptRewriter;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a write to the item of a loop count as a change to the variable or store it came from. */
final class LegacyLoops {
  private LegacyLoops() {}

  static List<Expression> invalidations(
      ScriptRewriter script, EachBlock block, @Nullable Identifier collectionGetter) {
    List<Expression> invalidations = new ArrayList<>(0);
    if (!script.runes) {
      List<Expression> reads = new ArrayList<>();
      if (collectionGetter == null) {
        addSources(script, block, reads);
      } else {
        reads.add(call(collectionGetter));
      }
      for (TemplateNode up = block.parent(); up != null; up = up.parent()) {
        if (up instanceof EachBlock outer) {
          addSources(script, outer, reads);
        }
      }
      if (!reads.isEmpty()) {
        invalidations.add(rt("invalidate_inner_signals", arrow(sequence(reads))));
      }
    }
    Binding store = storeOf(block);
    if (store != null) {
      invalidations.add(
          rt("invalidate_store", script.variables.storesOf(store), string(store.name)));
    }
    return invalidations;
  }

  /** The first store that the collection is read from. */
  static @Nullable Binding storeOf(EachBlock block) {
    for (Binding binding : block.collection.dependencies()) {
      if (binding.kind == BindingKind.STORE) {
        return binding;
      }
    }
    return null;
  }

  private static void addSources(ScriptRewriter script, EachBlock block, List<Expression> reads) {
    for (Binding source : block.sources) {
      reads.add(script.variables.read(source));
    }
  }
}
