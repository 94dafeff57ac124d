package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.js.tree.ArrayPattern;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.source.Source;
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

  /**
   * Lowers the block.
   *
   * @param source present where the running program should warn of a subject of the wrong kind
   */
  static EachBlock lower(Root root, Additions additions, ForBlock block, @Nullable Source source) {
    ForBlock.Head head = block.head;
    Expression collection = block.subject;
    Expression item = head.value();
    Expression check = source == null ? null : check(additions, block, source);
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
      collection =
          additions.call(parts, collection, check == null ? collection : call(check, collection));
      forbidWrites(root, property);
      forbidWrites(root, head.value());
    }
    Embedded list = new Embedded(collection);
    EachBlock each = new EachBlock(block.start, list, item, head.index(), head.key());
    // A call in the collection itself would keep a legacy component from writing back to it.
    each.collectionCheck = block.overObject ? null : check;
    return PlainNodes.fill(each, block);
  }

  private static Expression check(Additions additions, ForBlock block, Source source) {
    String wanted = "items";
    if (block.overObject) {
      wanted = LoopMistakes.takesKeysForItems(block) ? "keys" : "properties";
    }
    return call(
        additions.helper(Helper.LOOP_CHECK), string(wanted), string(source.slice(block.subject)));
  }

  /** In a legacy component, an item is written back to the collection: here, to a copy. */
  static void forbidWrites(Root root, @Nullable Expression item) {
    if (item instanceof Identifier name) {
      root.readOnly.put(name, BlockExtensionCode.LOOP_INVALID_ASSIGNMENT);
    }
  }
}
