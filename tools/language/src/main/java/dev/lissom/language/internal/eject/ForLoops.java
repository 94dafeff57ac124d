package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.ObjectLiteral;
import dev.lissom.compiler.internal.js.tree.This;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ExtensionBlock;
import dev.lissom.compiler.internal.template.tree.ForBlock;
import java.util.ArrayList;
import java.util.List;

/** {@code {#for}} and {@code {#each object as key:value}} become a plain each block. */
final class ForLoops {
  private ForLoops() {}

  static void eject(Draft draft, ForBlock block) {
    Layout layout = draft.layout;
    ForBlock.Head head = block.head;
    Identifier property = head.property();
    Expression value = head.value();
    List<Object> tag = new ArrayList<>(List.of("{#each "));
    if (block.overObject) {
      String parts = property == null ? "values" : value == null ? "keys" : "entries";
      boolean isPresent =
          block.subject instanceof ObjectLiteral
              || block.subject instanceof New
              || block.subject instanceof This;
      Object object =
          isPresent
              ? layout.extent(block.subject)
              : List.of(layout.operand(block.subject), " ?? {}");
      tag.add(List.of(draft.global("Object") + "." + parts + "(", object, ")"));
    } else {
      tag.add(layout.extent(block.subject));
    }
    tag.add(" as ");
    if (property != null && value != null) {
      Span type = layout.typeOf(value);
      tag.add(List.of("[", property, ", ", layout.untyped(value), "]"));
      tag.add(type == null ? "" : List.of(": [string, ", type, "]"));
    } else {
      tag.add(layout.typed(requireNonNull(property == null ? value : property)));
    }
    tag.add(head.index() == null ? "" : List.of(", ", head.index()));
    Embedded key = head.key();
    if (key != null) {
      // The parentheses are those of the key.
      boolean isImplied = key.expression instanceof Identifier name && name.generated;
      tag.add(
          isImplied
              ? List.of(" (", requireNonNull(property), ")")
              : List.of(" ", layout.extent(key.expression)));
    }
    finish(draft, block, tag);
  }

  /** Gives a loop the tags of an each block. */
  static void finish(Draft draft, ExtensionBlock loop, List<Object> head) {
    draft.replaceTag(draft.tags(loop).get(0), List.of(head, "}"), List.of());
    draft.edits.replace(draft.lastTag(loop), "{/each}");
  }
}
