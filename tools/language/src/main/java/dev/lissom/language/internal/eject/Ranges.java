package dev.lissom.language.internal.eject;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.syntax.Nodes;
import dev.lissom.compiler.internal.template.tree.RangeBlock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** {@code {#range}} becomes an each block that is keyed by its values. */
final class Ranges {
  /** The most values that are written out. */
  private static final int FEW = 6;

  private Ranges() {}

  static void eject(Draft draft, RangeBlock block) {
    Layout layout = draft.layout;
    Double from = block.from == null ? Double.valueOf(0) : number(block.from);
    Double to = number(block.to);
    boolean isCounted = block.step == null && isWhole(from) && isWhole(to);
    Object index = block.index == null ? "" : List.of(", ", block.index);
    List<Object> tag = new ArrayList<>(List.of("{#each "));
    if (isCounted && block.item == null && !Scopes.moves(block.body)) {
      int length = integers(block, requireNonNull(from), requireNonNull(to)).length;
      tag.add(List.of("{ length: " + length + " } as " + draft.additions.local("_"), index));
    } else {
      long[] values = isCounted ? integers(block, requireNonNull(from), requireNonNull(to)) : null;
      tag.add(
          values != null && values.length <= FEW ? Arrays.toString(values) : call(draft, block));
      String name = block.item == null ? draft.additions.local("_") : block.item.name;
      tag.add(
          List.of(
              " as ",
              block.item == null ? name : layout.typed(block.item),
              index,
              " (" + name + ")"));
    }
    ForLoops.finish(draft, block, tag);
  }

  private static List<Object> call(Draft draft, RangeBlock block) {
    Layout layout = draft.layout;
    Object step =
        block.step == null
            ? descends(block) ? ", -1" : ""
            : List.of(", ", layout.extent(block.step));
    return List.of(
        draft.helper(block.inclusive ? "range" : "rangeUntil", block) + "(",
        block.from == null ? "0" : layout.extent(block.from),
        ", ",
        layout.extent(block.to),
        step,
        ")");
  }

  private static long[] integers(RangeBlock block, double from, double to) {
    int step = descends(block) ? -1 : 1;
    long length = Math.max(0, Math.round(to - from) * step + (block.inclusive ? 1 : 0));
    return LongStream.range(0, length).map(n -> Math.round(from) + n * step).toArray();
  }

  /** Only two literals set the direction. */
  private static boolean descends(RangeBlock block) {
    Double from = block.from == null ? null : position(block.from);
    Double to = position(block.to);
    return from != null && to != null && to < from;
  }

  private static boolean isWhole(@Nullable Double number) {
    return number != null && number == Math.rint(number) && Math.abs(number) < 1e15;
  }

  private static @Nullable Double position(Expression bound) {
    String character = Nodes.string(bound);
    return character == null ? number(bound) : Double.valueOf(character.codePointAt(0));
  }

  private static @Nullable Double number(Expression bound) {
    if (bound instanceof Unary signed && signed.argument instanceof NumberLiteral digits) {
      return switch (signed.operator) {
        case NEGATE -> -digits.value;
        case PLUS -> digits.value;
        default -> null;
      };
    }
    return bound instanceof NumberLiteral digits ? digits.value : null;
  }
}
