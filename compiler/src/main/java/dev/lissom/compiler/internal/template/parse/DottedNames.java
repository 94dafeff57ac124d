package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.diagnostic.Nesting;
import dev.lissom.compiler.internal.diagnostic.SyntaxCode;
import dev.lissom.compiler.internal.js.parse.JsChars;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Identifiers;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.StringLiteral;

/** Turns the name in {@code <ui.Button>} or {@code use:actions.focus} into an expression. */
final class DottedNames {
  private DottedNames() {}

  static Expression component(String name, int start, Nesting nesting) {
    return chain(name, start, true, nesting);
  }

  /** A part such as {@code fade-in} becomes {@code ['fade-in']}. */
  static Expression directive(String name, int start, Nesting nesting) {
    return chain(name, start, false, nesting);
  }

  private static Expression chain(String name, int start, boolean anyAlphabet, Nesting nesting) {
    int end = partEnd(name, 0);
    String root = name.substring(0, end);
    if (!SpelledNames.isCallable(root, end < name.length(), nesting)) {
      throw Identifiers.isReserved(root)
          ? SyntaxCode.UNEXPECTED_RESERVED_WORD.at(start, start, root)
          : SyntaxCode.EXPECTED_IDENTIFIER.at(start, start + end);
    }
    Expression chain = new Identifier(start, start + end, root);
    int links = 0;
    while (end < name.length()) {
      int from = end + 1;
      end = partEnd(name, from);
      String part = name.substring(from, end);
      boolean plain =
          anyAlphabet
              ? !part.isEmpty() && JsChars.isNameStart(part.codePointAt(0))
              : Identifiers.isName(part);
      Expression key =
          plain
              ? new Identifier(start + from, start + end, part)
              : new StringLiteral(start + from, start + end, part);
      chain = new Member(start, start + end, chain, key, !plain, false);
      nesting.link(start + from);
      links++;
    }
    nesting.unlink(links);
    return chain;
  }

  private static int partEnd(String name, int from) {
    int dot = name.indexOf('.', from);
    return dot < 0 ? name.length() : dot;
  }
}
