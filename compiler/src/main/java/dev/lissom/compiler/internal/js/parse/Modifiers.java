package dev.lissom.compiler.internal.js.parse;

import java.util.ArrayList;
import java.util.List;

/** The words in front of a class member: {@code static}, and those that TypeScript adds. */
final class Modifiers {
  private final List<Token> present = new ArrayList<>();

  private Modifiers() {}

  static Modifiers read(GrammarPart part, int member) {
    Lexer lexer = part.lexer;
    Modifiers modifiers = new Modifiers();
    while (isModifier(lexer, part.typescript, modifiers.has(Token.STATIC))) {
      modifiers.add(lexer.token, lexer.start);
      if (!lexer.eat(Token.STATIC)) {
        part.modifier(lexer.token, member);
      }
    }
    return modifiers;
  }

  /** Each of the words is the member's name if no other name follows. */
  private static boolean isModifier(Lexer lexer, boolean typescript, boolean afterStatic) {
    if (lexer.token == Token.STATIC
        ? afterStatic
        : !typescript || !isTypeScriptModifier(lexer.token)) {
      return false;
    }
    Token next = typescript ? lexer.peekOnLine() : lexer.peek();
    return next.startsKey() || next == Token.STAR || next == Token.OPEN_BRACE;
  }

  private static boolean isTypeScriptModifier(Token token) {
    return switch (token) {
      case PUBLIC, PROTECTED, PRIVATE, READONLY, OVERRIDE, ABSTRACT, DECLARE, ACCESSOR -> true;
      default -> false;
    };
  }

  private void add(Token modifier, int offset) {
    boolean conflicts =
        switch (modifier) {
          case PUBLIC, PROTECTED, PRIVATE ->
              has(Token.PUBLIC)
                  || has(Token.PROTECTED)
                  || has(Token.PRIVATE)
                  || has(Token.STATIC)
                  || has(Token.OVERRIDE)
                  || has(Token.READONLY);
          case STATIC -> has(Token.READONLY) || has(Token.OVERRIDE) || has(Token.ABSTRACT);
          case OVERRIDE -> has(Token.READONLY) || has(Token.DECLARE);
          case ABSTRACT -> has(Token.OVERRIDE) || has(Token.STATIC);
          case DECLARE -> has(Token.OVERRIDE);
          default -> false;
        };
    if (conflicts || has(modifier)) {
      throw Mistake.BAD_MODIFIER.at(offset, modifier.text);
    }
    present.add(modifier);
  }

  boolean has(Token modifier) {
    return present.contains(modifier);
  }

  void forbid(Token modifier, int offset) {
    if (has(modifier)) {
      throw Mistake.BAD_MODIFIER.at(offset, modifier.text);
    }
  }

  void allowOnly(Token allowed, int offset) {
    for (Token modifier : present) {
      if (modifier != allowed) {
        forbid(modifier, offset);
      }
    }
  }
}
