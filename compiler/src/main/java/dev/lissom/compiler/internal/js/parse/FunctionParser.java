package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;
import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.StringLiteral;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Functions and methods, their parameters and their bodies. */
final class FunctionParser extends GrammarPart {
  /** Where a function stands, which decides what its parameters and its body may be. */
  enum Place {
    EXPRESSION,
    DECLARATION,
    /** Of a class; that of an object is an expression. */
    METHOD,
    CONSTRUCTOR
  }

  /** The start of the last pattern that was marked with {@code ?}. */
  private int optionalPattern = NOWHERE;

  FunctionParser(Grammar grammar) {
    super(grammar);
  }

  /** From the keyword {@code function} on. */
  Expression expression(int start, boolean async) {
    lexer.next();
    boolean generator = lexer.eat(Token.STAR);
    Identifier id = lexer.token.isWord() ? grammar.patterns.name() : null;
    Context context = Context.function(async, generator);
    return requireNonNull(function(start, id, context, MemberForm.METHOD, Place.EXPRESSION));
  }

  /** From {@code async} or {@code function} on. A signature with no body gives nothing. */
  @Nullable Statement declaration(boolean needsName) {
    int start = lexer.start;
    boolean async = lexer.eat(Token.ASYNC);
    lexer.expect(Token.FUNCTION);
    boolean generator = lexer.eat(Token.STAR);
    Identifier id = needsName || lexer.token.isWord() ? grammar.patterns.name() : null;
    if (id != null && !typescript) {
      names.declareFunction(id);
    }
    Context context = Context.function(async, generator);
    FunctionNode function = function(start, id, context, MemberForm.METHOD, Place.DECLARATION);
    if (function == null) {
      return null;
    }
    if (grammar.ambient) {
      throw Mistake.ONLY_DECLARED.at(start, "body");
    }
    // Only now is it known not to be one of several signatures.
    if (id != null && typescript) {
      names.declareFunction(id);
    }
    return new FunctionDeclaration(start, function.end, function);
  }

  Expression objectMethod(MemberForm form, boolean async, boolean generator) {
    Context context = Context.function(async, generator);
    context.superProperty = true;
    return requireNonNull(function(lexer.start, null, context, form, Place.EXPRESSION));
  }

  /** From the type parameters on. Only an expression is sure to have a body. */
  @Nullable FunctionNode function(
      int start, @Nullable Identifier id, Context context, MemberForm form, Place place) {
    Context outer = grammar.context;
    grammar.context = context;
    names.openFunction();
    typeParameters(start, false);
    int open = lexer.start;
    List<Expression> params = parameters(place);
    int colon = lexer.start;
    if (typescript && lexer.eat(Token.COLON)) {
      grammar.types().returnType();
      grammar.noteType(TypeSpan.Form.RETURN_TYPE, colon, start);
    }
    FunctionNode function = null;
    if (typescript
        && place != Place.EXPRESSION
        && lexer.token != Token.OPEN_BRACE
        && !lexer.mends()) {
      semicolon();
    } else {
      requirePlainOptionals(params);
      Block body = body(start, params);
      function =
          new FunctionNode(start, body.end, id, params, body, false, context.await, context.yield);
    }
    checkAccessor(form, params, open);
    names.close();
    grammar.context = outer;
    return function;
  }

  /** A pattern can be optional in a signature, but has nothing to destructure in a function. */
  private void requirePlainOptionals(List<Expression> params) {
    for (int i = 0; typescript && i < params.size(); i++) {
      if (params.get(i).start == optionalPattern) {
        throw Mistake.BAD_MODIFIER.at(optionalPattern, "?");
      }
    }
  }

  private static void checkAccessor(MemberForm form, List<Expression> params, int open) {
    if (form != MemberForm.GETTER && form != MemberForm.SETTER) {
      return;
    }
    if (params.size() != (form == MemberForm.GETTER ? 0 : 1)) {
      throw Mistake.ACCESSOR_PARAMETERS.at(open);
    }
    if (!params.isEmpty() && params.get(0).kind() == Kind.REST) {
      throw Mistake.ACCESSOR_PARAMETERS.at(params.get(0).start);
    }
  }

  /** Reads the list and declares its names. */
  List<Expression> parameters(Place place) {
    int start = lexer.start;
    open(Token.OPEN_PAREN);
    List<Expression> params = new ArrayList<>(4);
    int first = lexer.start;
    if (typescript && lexer.eat(Token.THIS)) {
      annotation();
      separator(Token.CLOSE_PAREN);
      grammar.noteType(TypeSpan.Form.DECLARATION, first, first);
    }
    while (lexer.token != Token.CLOSE_PAREN) {
      if (lexer.token == Token.ELLIPSIS) {
        params.add(grammar.patterns.rest(Token.CLOSE_PAREN));
      } else if (typescript) {
        params.add(typedParameter(place));
      } else {
        params.add(grammar.patterns.withDefault(grammar.patterns.target()));
      }
      separator(Token.CLOSE_PAREN);
    }
    close(Token.CLOSE_PAREN);
    requireNoSuspension(start);
    grammar.patterns.declareAll(params, DeclaredNames.Form.PARAMETER);
    return params;
  }

  private Expression typedParameter(Place place) {
    grammar.classes.decorators();
    int start = lexer.start;
    boolean property = false;
    while ((place == Place.METHOD || place == Place.CONSTRUCTOR) && isParameterModifier()) {
      property |= lexer.token != Token.OVERRIDE;
      modifier(lexer.token, start);
    }
    Expression target = grammar.patterns.target();
    if (modifier(Token.QUESTION, target.start)) {
      target.end = lexer.lastEnd;
      if (target.kind() != Kind.IDENTIFIER) {
        optionalPattern = target.start;
      }
    }
    grammar.patterns.annotate(target);
    Expression parameter = grammar.patterns.withDefault(target);
    if (property && place == Place.CONSTRUCTOR) {
      grammar.cannotErase(Unerasable.PARAMETER_PROPERTY, start);
    }
    return parameter;
  }

  private boolean isParameterModifier() {
    return switch (lexer.token) {
      case PUBLIC, PROTECTED, PRIVATE, READONLY, OVERRIDE -> {
        Token next = lexer.peekOnLine();
        yield next.isWord() || next == Token.OPEN_BRACE || next == Token.OPEN_BRACKET;
      }
      default -> false;
    };
  }

  /** Checks the parameters that were read from an offset. */
  void requireNoSuspension(int start) {
    int offset = grammar.context.lastSuspension;
    if (offset > start) {
      throw Mistake.IN_PARAMETERS.at(offset, lexer.charAt(offset) == 'a' ? "await" : "yield");
    }
  }

  /** The block of a function that starts at an offset; it shares the scope of the parameters. */
  Block body(int start, List<Expression> params) {
    Block body = grammar.statements.braces();
    for (int i = 0; i < params.size(); i++) {
      if (params.get(i).kind() != Kind.IDENTIFIER) {
        requireNoStrictDirective(body, start);
        break;
      }
    }
    return body;
  }

  private static void requireNoStrictDirective(Block body, int start) {
    for (Statement statement : body.body) {
      if (!(statement instanceof ExpressionStatement directive
          && directive.expression instanceof StringLiteral text
          && text.start == statement.start)) {
        return;
      }
      if (text.value.equals("use strict") && text.end - text.start == "'use strict'".length()) {
        throw Mistake.STRICT_DIRECTIVE.at(start);
      }
    }
  }
}
