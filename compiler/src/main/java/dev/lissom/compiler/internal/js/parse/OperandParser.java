package dev.lissom.compiler.internal.js.parse;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.tree.BigIntLiteral;
import dev.lissom.compiler.internal.js.tree.BooleanLiteral;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Chain;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.ImportCall;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.MetaProperty;
import dev.lissom.compiler.internal.js.tree.New;
import dev.lissom.compiler.internal.js.tree.NullLiteral;
import dev.lissom.compiler.internal.js.tree.NumberLiteral;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.PrivateName;
import dev.lissom.compiler.internal.js.tree.Quasi;
import dev.lissom.compiler.internal.js.tree.Spread;
import dev.lissom.compiler.internal.js.tree.Super;
import dev.lissom.compiler.internal.js.tree.TaggedTemplate;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.This;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import java.util.ArrayList;
import java.util.List;

/** Primary expressions, and the member accesses, calls and templates that follow them. */
final class OperandParser extends GrammarPart {
  /** Where the latest {@code this} stands. */
  int lastThis = NOWHERE;

  OperandParser(Grammar grammar) {
    super(grammar);
  }

  Expression operand() {
    int start = lexer.start;
    int outer = nesting.openChain();
    Expression operand = primary();
    if (!ExpressionParser.isBareArrow(operand, start)) {
      operand = suffixes(start, operand, true);
    }
    nesting.closeChain(outer);
    return operand;
  }

  private Expression primary() {
    int start = lexer.start;
    int end = lexer.end;
    return switch (lexer.token) {
      case STRING -> string();
      case NUMBER -> number();
      case BIG_INT -> consume(new BigIntLiteral(start, end, lexer.text));
      case TRUE -> consume(new BooleanLiteral(start, end, true));
      case FALSE -> consume(new BooleanLiteral(start, end, false));
      case NULL -> consume(new NullLiteral(start, end));
      case THIS -> {
        lastThis = start;
        yield consume(new This(start, end));
      }
      case OPEN_PAREN -> grammar.arrows.parenthesized();
      case OPEN_BRACKET -> grammar.objects.array();
      case OPEN_BRACE -> grammar.objects.object();
      case BACKTICK -> template(false);
      case FUNCTION -> grammar.functions.expression(start, false);
      case CLASS, AT -> grammar.classes.expression();
      case ASYNC -> grammar.arrows.async();
      case NEW -> construction();
      case SUPER -> superKeyword();
      case IMPORT -> importKeyword();
      default -> nameOrRegex();
    };
  }

  private Expression number() {
    if (lexer.ranges && !grammar.expressions.isOutsideBrackets()) {
      lexer.rereadNumber();
    }
    return consume(new NumberLiteral(lexer.start, lexer.end, lexer.number));
  }

  private Expression consume(Expression literal) {
    lexer.next();
    return literal;
  }

  private Expression nameOrRegex() {
    if (lexer.token.isWord() && !atNextWord()) {
      return grammar.arrows.nameOrArrow(identifier());
    }
    if (lexer.operator == Operator.DIVIDE) {
      return lexer.regex(nesting);
    }
    return lexer.missing("an expression");
  }

  private Expression suffixes(int start, Expression primary, boolean allowCalls) {
    Expression result = primary;
    boolean chain = false;

    while (true) {
      Token token = lexer.token;
      if (token == Token.DOT) {
        lexer.next();
        result = member(start, result, false);
      } else if (token == Token.OPEN_PAREN && allowCalls) {
        result = call(start, result, false);
      } else if (token == Token.OPEN_BRACKET) {
        result = index(start, result, false);
      } else if (token == Token.QUESTION_DOT) {
        if (!allowCalls) {
          throw Mistake.OPTIONAL_CHAIN.at(lexer.start, "constructed with `new`");
        }
        chain = true;
        result = optionalSuffix(start, result);
      } else if (token == Token.BACKTICK) {
        if (chain) {
          throw Mistake.OPTIONAL_CHAIN.at(lexer.start, "the tag of a template");
        }
        TemplateLiteral template = template(true);
        result = new TaggedTemplate(start, lexer.lastEnd, result, template);
      } else if (typescript && typeSuffix(start, result.start)) {
        continue;
      } else {
        break;
      }
      nesting.sink(start);
    }
    return chain ? new Chain(start, lexer.lastEnd, result) : result;
  }

  /** Skips a {@code !} or a list of type arguments. */
  private boolean typeSuffix(int start, int owner) {
    int suffix = lexer.start;
    if (!lexer.afterLineBreak && lexer.eat(Token.BANG)) {
      grammar.noteType(TypeSpan.Form.CAST, suffix, owner);
      return true;
    }
    if (!grammar.types().tryArguments()) {
      return false;
    }
    grammar.noteType(TypeSpan.Form.ARGUMENTS, suffix, owner);
    if (lexer.token == Token.ASSIGN) {
      throw Mistake.NOT_ASSIGNABLE.at(start);
    }
    if (lexer.token == Token.DOT
        || (lexer.token == Token.QUESTION_DOT && lexer.peek() != Token.OPEN_PAREN)) {
      throw lexer.expected("`(` after the type arguments");
    }
    return true;
  }

  private Expression optionalSuffix(int start, Expression object) {
    lexer.next();
    if (typescript && lexer.first() == '<') {
      typeArguments(object.start);
      return call(start, object, true);
    }
    return switch (lexer.token) {
      case OPEN_PAREN -> call(start, object, true);
      case OPEN_BRACKET -> index(start, object, true);
      case BACKTICK -> throw Mistake.OPTIONAL_CHAIN.at(lexer.start, "the tag of a template");
      default -> member(start, object, true);
    };
  }

  private Expression member(int start, Expression object, boolean optional) {
    Expression property =
        lexer.token == Token.PRIVATE_NAME && object.kind() != Kind.SUPER
            ? privateName()
            : atNextWord() ? lexer.missing("a name") : word();
    return new Member(start, lexer.lastEnd, object, property, false, optional);
  }

  /** While mending: whether this is the {@code as} of a block such as {@code {#each a. as b}}. */
  private boolean atNextWord() {
    return lexer.mending && lexer.token == Token.AS && lexer.start > lexer.lastEnd && lexer.mends();
  }

  PrivateName privateName() {
    PrivateName name = new PrivateName(lexer.start, lexer.end, lexer.text);
    if (!lexer.mending) {
      PrivateNames.use(grammar.privateNames, name);
    }
    lexer.next();
    return name;
  }

  private Expression index(int start, Expression object, boolean optional) {
    open(Token.OPEN_BRACKET);
    Expression property = grammar.expressions.expression();
    close(Token.CLOSE_BRACKET);
    return new Member(start, lexer.lastEnd, object, property, true, optional);
  }

  private Expression call(int start, Expression callee, boolean optional) {
    List<Expression> arguments = arguments();
    if (arguments.size() == 2
        && (callee instanceof Member member ? member.object : callee) instanceof Identifier name
        && name.name.charAt(0) == '$') {
      grammar.sightings.dollarCallWithOptions = true;
    }
    return new Call(start, lexer.lastEnd, callee, arguments, optional);
  }

  List<Expression> arguments() {
    open(Token.OPEN_PAREN);
    List<Expression> arguments = new ArrayList<>(4);
    while (lexer.token != Token.CLOSE_PAREN) {
      int start = lexer.start;
      boolean spread = lexer.eat(Token.ELLIPSIS);
      Expression argument = grammar.expressions.assignment();
      arguments.add(spread ? new Spread(start, lexer.lastEnd, argument) : argument);
      separator(Token.CLOSE_PAREN);
    }
    close(Token.CLOSE_PAREN);
    return arguments;
  }

  private TemplateLiteral template(boolean tagged) {
    int start = lexer.start;
    List<Quasi> quasis = new ArrayList<>(4);
    List<Expression> expressions = new ArrayList<>();
    nesting.enter(start);
    while (lexer.templateText(quasis, tagged)) {
      expressions.add(grammar.expressions.expression());
      if (lexer.token != Token.CLOSE_BRACE) {
        throw lexer.expected("`}`");
      }
    }
    nesting.exit();
    return new TemplateLiteral(start, lexer.lastEnd, quasis, expressions);
  }

  private Expression construction() {
    int start = lexer.start;
    lexer.next();
    if (lexer.eat(Token.DOT)) {
      lexer.expect(Token.TARGET);
      if (!grammar.context.newTarget) {
        throw Mistake.MISPLACED.at(start, "`new.target`", "in a function or a class");
      }
      return new MetaProperty(start, lexer.lastEnd, "new", "target");
    }
    int calleeStart = lexer.start;
    if ((lexer.token == Token.IMPORT || lexer.token == Token.SUPER)
        && lexer.peek() == Token.OPEN_PAREN) {
      lexer.next();
      throw lexer.expected("`.`");
    }
    nesting.enter(start);
    // In `new async()`, the parentheses are the constructor's.
    boolean name = lexer.token == Token.ASYNC && lexer.peekOnLine() != Token.FUNCTION;
    Expression callee = suffixes(calleeStart, name ? word() : primary(), false);
    nesting.exit();
    List<Expression> arguments = lexer.token == Token.OPEN_PAREN ? arguments() : List.of();
    return new New(start, lexer.lastEnd, callee, arguments);
  }

  private Expression superKeyword() {
    Expression keyword = new Super(lexer.start, lexer.end);
    if (!grammar.context.superProperty) {
      throw Mistake.MISPLACED.at(keyword.start, "`super`", "in a method");
    }
    lexer.next();
    if (lexer.token == Token.OPEN_PAREN) {
      if (!grammar.context.superCall) {
        throw Mistake.MISPLACED.at(keyword.start, "`super()`", "in the constructor of a subclass");
      }
    } else if (lexer.token != Token.DOT && lexer.token != Token.OPEN_BRACKET) {
      throw lexer.expected("`.`, `[` or `(`");
    }
    return keyword;
  }

  private Expression importKeyword() {
    int start = lexer.start;
    lexer.next();
    if (lexer.eat(Token.DOT)) {
      lexer.expect(Token.META);
      return new MetaProperty(start, lexer.lastEnd, "import", "meta");
    }
    open(Token.OPEN_PAREN);
    Expression source = grammar.expressions.assignment();
    Expression options = null;
    // Svelte allows a final comma here only in JavaScript.
    if (lexer.eat(Token.COMMA) && (typescript || lexer.token != Token.CLOSE_PAREN)) {
      options = grammar.expressions.assignment();
      if (!typescript) {
        lexer.eat(Token.COMMA);
      }
    }
    close(Token.CLOSE_PAREN);
    return new ImportCall(start, lexer.lastEnd, source, options);
  }
}
