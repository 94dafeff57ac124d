package dev.lissom.compiler.internal.lower;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.ForBlock;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lowers {@code {#for}} and {@code {#each object as key:value}} to an each block over the iterable,
 * or over the keys, values or entries of the object.
 */
final class ForLoops {
  private ForLoops() {}

  static EachBlock lower(Root root, Additions additions, ForBlock block) {
    ForBlock.Head head = block.head;
    Expression collection = block.subject;
    Expression item = head.value();
    if (block.overObject) {
      Helper parts = Helper.VALUES_OF;
      Identifier property = head.property();
      if (property != null) {
        parts = item == null ? Helper.KEYS_OF : Helper.ENTRIES_OF;
        item =
            item == null
                ? property
                : new ArrayPattern(property.start, item.end, List.of(property, item));
      }
      collection = additions.call(parts, collection, collection);
      forbidWrites(root, property);
      forbidWrites(root, head.value());
    }
    Embedded list = new Embedded(collection);
    return PlainNodes.fill(new EachBlock(block.start, list, item, head.index(), head.key()), block);
  }

  /** In a legacy component, an item is written back to the collection: here, to a copy. */
  static void forbidWrites(Root root, @Nullable Expression item) {
    if (item instanceof Identifier name) {
      root.readOnly.put(name, BlockExtensionCode.LOOP_INVALID_ASSIGNMENT);
    }
  }
}
