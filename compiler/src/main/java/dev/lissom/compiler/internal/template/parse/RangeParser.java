package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.template.tree.RangeBlock;

/** Parses the opening tag of {@code {#range}}, from after the keyword. */
final class RangeParser {
  private RangeParser() {}

  static RangeBlock parse(int start, Cursor cursor, JsReader js) {
    Expression first = operand(cursor, js);
    boolean exclusive = cursor.eat("...") || cursor.eat("..<");
    RangeBlock block =
        exclusive || cursor.eat("..=") || cursor.eat("..")
            ? new RangeBlock(start, first, operand(cursor, js), !exclusive)
            : new RangeBlock(start, null, first, false);
    if (cursor.eatWord("step")) {
      block.step = operand(cursor, js);
    }
    if (cursor.eatWord("as")) {
      cursor.skipSpace();
      if (!cursor.atIdentifier()) {
        cursor.reject(cursor.here(BlockExtensionCode.RANGE_INVALID_BINDING));
      }
      block.item = cursor.atIdentifier() ? (Identifier) js.pattern() : null;
    }
    if (block.from == null && block.item == null && cursor.at(',')) {
      rejectSecondBound(cursor, js, cursor.text.substring(first.start, first.end));
    }
    block.index = LoopParser.index(cursor);
    if (block.step == null && cursor.eatWord("step")) {
      block.step = atOperand(cursor) ? js.assignment() : Missing.at(cursor.position);
    }
    if (cursor.at('(')) {
      cursor.reject(cursor.here(BlockExtensionCode.RANGE_INVALID_KEY));
    }
    if (!cursor.eat('}')) {
      boolean hasWord = cursor.atWord("to") || cursor.atWord("until") || cursor.at(':');
      cursor.reject(
          cursor
              .here(BlockExtensionCode.RANGE_INVALID_SYNTAX)
              .advising(hasWord ? dotted("first", "last") : null));
    }
    return block;
  }

  /** After a count and a comma, only the name of the index may follow. */
  private static void rejectSecondBound(Cursor cursor, JsReader js, String first) {
    int comma = cursor.position;
    cursor.position = cursor.afterSpace(comma + 1);
    int second = cursor.position;
    boolean isMissing = cursor.at('}') || cursor.atEnd();
    if (cursor.atIdentifier()) {
      cursor.position = cursor.afterName();
    }
    boolean isIndex = cursor.position > second && (cursor.at('}') || cursor.atWord("step"));
    if (!isMissing && !isIndex && !cursor.mends) {
      cursor.position = second;
      Expression last = js.rangeOperand();
      throw BlockExtensionCode.RANGE_INVALID_SYNTAX
          .at(comma, comma)
          .advising(dotted(first, cursor.text.substring(last.start, last.end)));
    }
    cursor.position = comma;
  }

  private static String dotted(String first, String last) {
    String range = "{#range " + first + ".." + last + " as n}";
    return "Put two dots between the bounds: `" + range + "`. A step follows the word `step`.";
  }

  private static Expression operand(Cursor cursor, JsReader js) {
    return atOperand(cursor) ? js.rangeOperand() : Missing.at(cursor.position);
  }

  private static boolean atOperand(Cursor cursor) {
    cursor.skipSpace();
    if (cursor.at('}') || cursor.at("..") || cursor.at('=') || atBinding(cursor)) {
      cursor.reject(cursor.here(BlockExtensionCode.RANGE_INVALID_SYNTAX));
      return false;
    }
    return true;
  }

  /** A variable may be called {@code as}, but then no name other than a keyword follows it. */
  private static boolean atBinding(Cursor cursor) {
    if (!cursor.atWord("as")) {
      return false;
    }
    int from = cursor.position;
    cursor.position = cursor.afterName();
    boolean binding = cursor.atIdentifier() && !cursor.atWord("as") && !cursor.atWord("step");
    cursor.position = from;
    return binding;
  }
}
