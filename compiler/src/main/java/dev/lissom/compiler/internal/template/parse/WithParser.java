package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.diagnostic.BlockExtensionCode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.template.tree.WithBlock;

/** Parses the opening tag of {@code {#with}}, from after the keyword. */
final class WithParser {
  private WithParser() {}

  static WithBlock parse(int start, Cursor cursor, JsReader js) {
    if (cursor.at('}')) {
      cursor.reject(cursor.here(BlockExtensionCode.WITH_INVALID_SYNTAX));
    }
    boolean writable = atVariable(cursor, js);
    Expression target;
    Expression value;
    if (writable) {
      target = js.pattern();
      cursor.skipSpace();
      value = cursor.eat('=') ? js.assignment() : null;
    } else {
      value = js.expressionBeforeAs();
      if (!cursor.eatKeyword("as")) {
        cursor.reject(cursor.here(BlockExtensionCode.WITH_INVALID_SYNTAX));
      }
      target = js.pattern();
      cursor.skipSpace();
    }
    if (!cursor.eat('}')) {
      cursor.reject(cursor.here(BlockExtensionCode.WITH_INVALID_SYNTAX));
    }
    return new WithBlock(start, cursor.position, target, value, writable);
  }

  /** Whether a name comes next that stands alone, or before its type or its initial value. */
  private static boolean atVariable(Cursor cursor, JsReader js) {
    if (!cursor.atIdentifier()) {
      return false;
    }
    int next = cursor.afterName();
    return switch (cursor.chars[next]) {
      case '}' -> true;
      case ':' -> js.typescript;
      case '=' -> cursor.chars[next + 1] != '=' && cursor.chars[next + 1] != '>';
      default -> false;
    };
  }
}
