package dev.lissom.compiler.internal.js.parse;

import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.ClassDeclaration;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.MemberForm;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.PrivateName;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.StaticBlock;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Classes and their members. */
final class ClassParser extends GrammarPart {
  /** What the members of one class need to know of it. */
  private static final class Body {
    final PrivateNames privateNames;
    final boolean derived;
    final boolean isAbstract;
    boolean hasConstructor;

    Body(PrivateNames privateNames, boolean derived, boolean isAbstract) {
      this.privateNames = privateNames;
      this.derived = derived;
      this.isAbstract = isAbstract;
    }
  }

  ClassParser(Grammar grammar) {
    super(grammar);
  }

  Expression expression() {
    decorators();
    int start = lexer.start;
    lexer.expect(Token.CLASS);
    return definition(start, optionalName(), false);
  }

  /** From the decorators, {@code abstract} or {@code class} on. */
  Statement declaration(boolean needsName) {
    decorators();
    int start = lexer.start;
    boolean isAbstract = modifier(Token.ABSTRACT, start);
    lexer.expect(Token.CLASS);
    Identifier id = needsName ? grammar.patterns.name() : optionalName();
    if (id != null) {
      names.declare(id, DeclaredNames.Form.LEXICAL);
    }
    ClassNode definition = definition(start, id, isAbstract);
    return new ClassDeclaration(start, definition.end, definition);
  }

  private @Nullable Identifier optionalName() {
    Token token = lexer.token;
    boolean clause = token == Token.EXTENDS || (typescript && token == Token.IMPLEMENTS);
    return token.isWord() && !clause ? grammar.patterns.name() : null;
  }

  /** At the top level, decorators may come before {@code export}. */
  void decoratorsOfClass() {
    decorators();
    if (lexer.token != Token.CLASS
        && lexer.token != Token.ABSTRACT
        && lexer.token != Token.EXPORT) {
      throw lexer.expected("`class`");
    }
  }

  void decorators() {
    while (lexer.token == Token.AT) {
      int start = lexer.start;
      nesting.enter(start);
      lexer.next();
      if (lexer.token != Token.OPEN_PAREN) {
        do {
          word();
        } while (lexer.eat(Token.DOT));
      }
      while (lexer.token == Token.OPEN_PAREN) {
        grammar.operands.arguments();
      }
      nesting.exit();
      grammar.cannotErase(Unerasable.DECORATOR, start);
      grammar.noteType(TypeSpan.Form.MODIFIER, start, lexer.start);
    }
  }

  private ClassNode definition(int start, @Nullable Identifier id, boolean isAbstract) {
    nesting.enter(start);
    typeParameters(start, true);
    Expression superClass = lexer.eat(Token.EXTENDS) ? superClass() : null;
    int clause = lexer.start;
    if (typescript && lexer.eat(Token.IMPLEMENTS)) {
      grammar.types().heritage();
      grammar.noteType(TypeSpan.Form.MODIFIER, clause, start);
    }
    Body body = new Body(new PrivateNames(grammar.privateNames), superClass != null, isAbstract);
    grammar.privateNames = body.privateNames;
    lexer.expect(Token.OPEN_BRACE);
    List<Node> members = new ArrayList<>();
    while (lexer.token != Token.CLOSE_BRACE) {
      if (lexer.eat(Token.SEMICOLON)) {
        continue;
      }
      if (grammar.recovery == null) {
        int memberStart = lexer.start;
        grammar.add(members, member(body), memberStart);
      } else if (beforeCloseBrace()) {
        grammar.recovery.item(members, () -> member(body));
      }
    }
    // A broken member may be the one that declares a private name.
    if (!grammar.errors.isDoubted(start, lexer.end)) {
      body.privateNames.close();
    }
    grammar.privateNames = body.privateNames.outer;
    close(Token.CLOSE_BRACE);
    return new ClassNode(start, lexer.lastEnd, id, superClass, members);
  }

  private Expression superClass() {
    int start = lexer.start;
    Expression superClass = grammar.operands.operand();
    grammar.covers.requireExpression(start);
    if (typescript && lexer.first() == '<') {
      typeArguments(superClass.start);
    }
    return superClass;
  }

  /** A member, or nothing for one that only describes a type. */
  private @Nullable Node member(Body body) {
    decorators();
    int start = lexer.start;
    Modifiers modifiers = Modifiers.read(this, start);
    if (modifiers.has(Token.STATIC) && lexer.token == Token.OPEN_BRACE) {
      modifiers.allowOnly(Token.STATIC, lexer.start);
      return staticBlock(start);
    }
    if (typescript) {
      if (!body.isAbstract) {
        modifiers.forbid(Token.ABSTRACT, start);
      }
      if (!body.derived) {
        modifiers.forbid(Token.OVERRIDE, start);
      }
      if (grammar.types().members.indexSignature()) {
        grammar.types().members.separator();
        return null;
      }
    }
    boolean async = lexer.token == Token.ASYNC && grammar.objects.asyncModifier();
    boolean generator = lexer.eat(Token.STAR);
    MemberForm form = async || generator ? MemberForm.METHOD : grammar.objects.accessorModifier();
    boolean computed = lexer.token == Token.OPEN_BRACKET;
    Expression key = key(modifiers, start);
    if (typescript) {
      modifier(Token.QUESTION, key.start);
    }
    boolean callable = lexer.token == Token.OPEN_PAREN || (typescript && lexer.token == Token.LESS);
    if (form == MemberForm.VALUE && !callable) {
      return field(body, start, modifiers, key, computed);
    }
    boolean isStatic = modifiers.has(Token.STATIC);
    if (!computed && !isStatic && ObjectParser.spells(key, "constructor")) {
      if (form != MemberForm.VALUE || lexer.token == Token.LESS) {
        throw Mistake.BAD_CONSTRUCTOR.at(form == MemberForm.VALUE ? lexer.start : key.start);
      }
      form = MemberForm.CONSTRUCTOR;
    } else if (form == MemberForm.VALUE) {
      form = MemberForm.METHOD;
    }
    requireFreeName(key, computed, isStatic);
    modifiers.forbid(Token.READONLY, start);
    modifiers.forbid(Token.DECLARE, start);
    modifiers.forbid(Token.ACCESSOR, start);
    FunctionNode value = method(body, form, Context.function(async, generator));
    if (value == null) {
      return null;
    }
    if (modifiers.has(Token.ABSTRACT)) {
      throw Mistake.ONLY_DECLARED.at(start, "body");
    }
    if (form == MemberForm.CONSTRUCTOR) {
      if (body.hasConstructor) {
        throw Mistake.REDECLARED.at(start, "constructor");
      }
      body.hasConstructor = true;
    } else if (key instanceof PrivateName name) {
      body.privateNames.declare(name, form, isStatic);
    }
    return new ClassMember(start, value.end, key, value, form, computed, isStatic);
  }

  private Expression key(Modifiers modifiers, int start) {
    if (lexer.token != Token.PRIVATE_NAME) {
      return grammar.objects.key();
    }
    PrivateName name = new PrivateName(lexer.start, lexer.end, lexer.text);
    if (name.name.equals("constructor")) {
      throw Mistake.RESERVED_WORD.at(name.start, "#constructor");
    }
    modifiers.forbid(Token.PUBLIC, start);
    modifiers.forbid(Token.PROTECTED, start);
    modifiers.forbid(Token.PRIVATE, start);
    modifiers.forbid(Token.ABSTRACT, start);
    lexer.next();
    return name;
  }

  private static void requireFreeName(Expression key, boolean computed, boolean isStatic) {
    if (isStatic && !computed && ObjectParser.spells(key, "prototype")) {
      throw Mistake.RESERVED_WORD.at(key.start, "prototype");
    }
  }

  private @Nullable FunctionNode method(Body body, MemberForm form, Context context) {
    boolean constructor = form == MemberForm.CONSTRUCTOR;
    context.superProperty = true;
    context.superCall = constructor && body.derived;
    FunctionParser.Place place =
        constructor ? FunctionParser.Place.CONSTRUCTOR : FunctionParser.Place.METHOD;
    return grammar.functions.function(lexer.start, null, context, form, place);
  }

  private @Nullable Node field(
      Body body, int start, Modifiers modifiers, Expression key, boolean computed) {
    boolean isStatic = modifiers.has(Token.STATIC);
    if (!computed && ObjectParser.spells(key, "constructor")) {
      throw Mistake.RESERVED_WORD.at(key.start, "constructor");
    }
    requireFreeName(key, computed, isStatic);
    if (typescript && !lexer.afterLineBreak) {
      modifier(Token.BANG, key.start);
    }
    boolean typed = annotation(key.start);
    boolean declared = grammar.ambient || modifiers.has(Token.DECLARE);
    Expression value = null;
    if (lexer.token == Token.ASSIGN) {
      if (modifiers.has(Token.ABSTRACT)
          || (declared && (typed || !modifiers.has(Token.READONLY)))) {
        throw Mistake.ONLY_DECLARED.at(lexer.start, "value");
      }
      lexer.next();
      Context outer = grammar.context;
      grammar.context = Context.initializer();
      value = grammar.expressions.assignment();
      grammar.context = outer;
    }
    int end = semicolon();
    if (key instanceof PrivateName name) {
      body.privateNames.declare(name, MemberForm.VALUE, isStatic);
    }
    if (modifiers.has(Token.ACCESSOR)) {
      grammar.cannotErase(Unerasable.ACCESSOR, start);
    }
    return declared || modifiers.has(Token.ABSTRACT)
        ? null
        : new ClassMember(start, end, key, value, MemberForm.VALUE, computed, isStatic);
  }

  private Node staticBlock(int start) {
    Context outer = grammar.context;
    grammar.context = Context.initializer();
    names.openFunction();
    Block block = grammar.statements.braces();
    names.close();
    grammar.context = outer;
    return new StaticBlock(start, block.end, block.body);
  }
}
