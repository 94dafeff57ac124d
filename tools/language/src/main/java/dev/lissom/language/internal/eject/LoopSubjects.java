package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.DeclarationKind;
import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.template.tree.ForBlock;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An each block does not warn in the browser of a subject of the wrong kind. So that warning is
 * given now, where the declaration of a variable shows its kind.
 */
final class LoopSubjects {
  private static final String CODE = "for_mistaken_subject";
  private static final Set<String> PROMISES =
      Set.of(
          "fetch",
          "Promise.all",
          "Promise.allSettled",
          "Promise.any",
          "Promise.race",
          "Promise.resolve");

  private final Draft draft;
  private final ForBlock block;

  private LoopSubjects(Draft draft, ForBlock block) {
    this.draft = draft;
    this.block = block;
  }

  static void check(Draft draft, ForBlock block) {
    if (block.subject instanceof Identifier name && name.binding != null) {
      LoopSubjects subjects = new LoopSubjects(draft, block);
      Expression value = subjects.valueOf(name.binding);
      if (value != null && !Ignores.cover(block, CODE)) {
        subjects.check(name.name, value);
      }
    }
  }

  /** What a variable always holds. In legacy mode a {@code let} may be a prop. */
  private @Nullable Expression valueOf(Binding variable) {
    if (variable.reassigned
        || !(variable.declaration instanceof Declarator declarator)
        || declarator.target != variable.node
        || (!draft.runes && variable.declarationKind != DeclarationKind.CONST)) {
      return null;
    }
    return declarator.init instanceof Call call
            && Set.of("$state", "$state.raw", "$derived").contains(draft.runeOf(call))
            && !call.arguments.isEmpty()
        ? call.arguments.get(0)
        : declarator.init;
  }

  private void check(String name, Expression value) {
    String made = value instanceof New call ? nameOf(call.callee) : "";
    String called = value instanceof Call call ? nameOf(call.callee) : "";
    if (value instanceof NumberLiteral) {
      warn("nothing for a number", "{#range " + name + " as n}");
    } else if (made.equals("Promise") || PROMISES.contains(called)) {
      warn("nothing for a promise", "{#await " + name + " then value}");
    } else if (!block.overObject) {
      if (value instanceof ObjectLiteral object && hasNoItems(object)) {
        warn("nothing for an object, which is not iterable", "{#for key: value in " + name + "}");
      }
    } else if (made.equals("Map") || made.equals("SvelteMap")) {
      warn(
          "nothing for a map, whose entries are no properties",
          "{#for [key, value] of " + name + "}");
    } else if (made.equals("Set") || made.equals("SvelteSet")) {
      warn("nothing for a set, whose items are no properties", "{#for item of " + name + "}");
    } else if (value instanceof ArrayLiteral && takesKeysForItems()) {
      warn("the indexes of the array, and not its items", "{#for item of " + name + "}");
    }
  }

  private static String nameOf(Expression callee) {
    return Objects.requireNonNullElse(Nodes.dottedName(callee), "");
  }

  private static boolean hasNoItems(ObjectLiteral object) {
    return object.properties.stream()
        .allMatch(
            entry ->
                entry instanceof Property property
                    && !property.computed
                    && !"length".equals(Patterns.keyName(property.key)));
  }

  /** Whether it loops over keys alone, and never looks one up. */
  private boolean takesKeysForItems() {
    Identifier key = block.head.property();
    return key != null
        && key.binding != null
        && block.head.value() == null
        && draft.tree.usesOf(key.binding).stream()
            .noneMatch(
                use -> draft.tree.parent(use) instanceof Member part && part.property == use);
  }

  private void warn(String shown, String form) {
    draft.notices.add(
        new Notice(CODE, block.subject, "This loop shows " + shown, "Write `" + form + "`."));
  }
}
