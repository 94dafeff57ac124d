package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.id;

import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Js;
import dev.lissom.compiler.internal.source.Printed;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the extensions of one file, in place, and is what the classes for each feature share. */
public final class Lowering {
  final Unit unit;
  final Target target;
  final Root root;

  /** False for a {@code .svelte.js} file. */
  final boolean isComponent;

  private final Set<Helper> helpers = EnumSet.noneOf(Helper.class);
  private @Nullable String prefix;
  private int names;

  private Lowering(Unit unit, Target target, Root root, boolean isComponent) {
    this.unit = unit;
    this.target = target;
    this.root = root;
    this.isComponent = isComponent;
  }

  public static Lowering lower(Unit unit, Target target, Root root, boolean isComponent) {
    Lowering lowering = new Lowering(unit, target, root, isComponent);
    // Each pass returns at once unless the file uses one of its extensions.
    Blocks.lower(lowering);
    AmbiguousLoops.check(lowering);
    ThisProps.lower(lowering);
    RuneLowering.lower(lowering);
    return lowering;
  }

  /** Adds the helpers that lowered code calls. They are hoisted, so the end will do. */
  public Printed withHelpers(Printed module) {
    if (helpers.isEmpty()) {
      return module;
    }
    StringBuilder code = new StringBuilder(module.code());
    for (Helper helper : helpers) {
      code.append('\n').append(helper.print(target.server(), prefix()));
    }
    return new Printed(code.toString(), module.mappings());
  }

  /** A name that nothing else has. Each use of it needs an {@link Js#id} of its own. */
  String freshName(String hint) {
    return prefix() + hint + '_' + names++;
  }

  /** The function of a helper, which the module will hold. */
  Identifier helper(Helper helper) {
    include(helper);
    return id(prefix() + helper.function);
  }

  /** A call of a helper, which the source map joins to a place. */
  Call call(Helper helper, Span place, Expression... arguments) {
    return new Call(place.start, place.end, helper(helper), Arrays.asList(arguments), false);
  }

  private void include(Helper helper) {
    if (helpers.add(helper)) {
      for (Helper imported : helper.imports(target.server())) {
        include(imported);
      }
    }
  }

  /** What generated names start with: it is nowhere in the source, nor do generators use it. */
  private String prefix() {
    if (prefix == null) {
      String text = unit.source().text;
      String unused = "$$_";
      for (int at = text.indexOf(unused); at >= 0; at = text.indexOf(unused, at)) {
        unused += '_';
      }
      prefix = unused;
    }
    return prefix;
  }
}
