package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.bool;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.number;

import dev.lissom.compiler.internal.diagnostic.Fault;
import dev.lissom.compiler.internal.diagnostic.Unit;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Embedded;
import dev.lissom.compiler.internal.template.tree.RangeBlock;
import dev.lissom.compiler.internal.template.tree.Root;

/** Lowers {@code {#range}} to an each block that is keyed by its values. */
final class Ranges {
  private Ranges() {}

  static EachBlock lower(Unit unit, Root root, Additions additions, RangeBlock block) {
    Expression from = block.from == null ? number(0) : block.from;
    Expression last = block.step == null ? block.to : block.step;
    Span place = new Span((block.from == null ? block.to : from).start, last.end);
    boolean descends = false;
    try {
      descends = new RangeLiterals(unit.source(), block).check(place);
    } catch (Fault fault) {
      unit.errors().report(fault);
    }
    Expression step = block.step == null ? number(descends ? -1 : 1) : block.step;
    Expression values =
        additions.call(Helper.RANGE, place, from, block.to, step, bool(block.inclusive));

    Identifier item = block.item == null ? id(additions.freshName("value"), place) : block.item;
    ForLoops.forbidWrites(root, item);
    Embedded key = new Embedded(id(item.name, item));
    EachBlock each = new EachBlock(block.start, new Embedded(values), item, block.index, key);
    each.counted = true;
    return PlainNodes.fill(each, block);
  }
}
