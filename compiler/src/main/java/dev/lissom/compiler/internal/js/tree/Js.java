package dev.lissom.compiler.internal.js.tree;

import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the nodes of generated code, which have no place in the source. */
public final class Js {
  public static final Expression TRUE = new BooleanLiteral(NOWHERE, NOWHERE, true);
  public static final Expression FALSE = new BooleanLiteral(NOWHERE, NOWHERE, false);
  public static final Expression NULL = new NullLiteral(NOWHERE, NOWHERE);
  public static final Expression THIS = new This(NOWHERE, NOWHERE);
  public static final Expression VOID = unary(Operator.VOID, number(0));
  public static final Statement EMPTY = new Empty(NOWHERE, NOWHERE);

  /** The parameter in which a component's function gets its props. */
  public static final Identifier PROPS = id("$$props");

  /** The parameter of a generated setter. */
  public static final Identifier VALUE = id("$$value");

  private static final Identifier RUNTIME = id("$");

  private Js() {}

  public static Identifier id(String name) {
    return new Identifier(NOWHERE, NOWHERE, name, true);
  }

  /** A name that the source map joins to a place, but that refers to no binding. */
  public static Identifier id(String name, Span place) {
    return new Identifier(place.start, place.end, name, true);
  }

  public static PrivateName privateName(String name) {
    return new PrivateName(NOWHERE, NOWHERE, name);
  }

  public static StringLiteral string(String value) {
    return new StringLiteral(NOWHERE, NOWHERE, value);
  }

  public static NumberLiteral number(double value) {
    return new NumberLiteral(NOWHERE, NOWHERE, value);
  }

  public static Expression bool(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** A template string of one more text than expressions. */
  public static TemplateLiteral template(List<String> texts, List<Expression> expressions) {
    List<Quasi> quasis = new ArrayList<>(texts.size());
    for (String text : texts) {
      quasis.add(new Quasi(null, text));
    }
    return new TemplateLiteral(NOWHERE, NOWHERE, quasis, expressions);
  }

  public static ArrayLiteral array(List<Expression> elements) {
    return new ArrayLiteral(NOWHERE, NOWHERE, elements);
  }

  public static ArrayLiteral array(Expression... elements) {
    return array(Arrays.asList(elements));
  }

  public static ArrayLiteral strings(Collection<String> values) {
    List<Expression> elements = new ArrayList<>(values.size());
    for (String value : values) {
      elements.add(string(value));
    }
    return array(elements);
  }

  public static ObjectLiteral object(List<Node> properties) {
    return new ObjectLiteral(NOWHERE, NOWHERE, properties);
  }

  public static ObjectLiteral object(Node... properties) {
    return object(Arrays.asList(properties));
  }

  /** An identifier where the name can be one, and otherwise a string. */
  public static Expression key(String name) {
    return Identifiers.isName(name) ? id(name) : string(name);
  }

  public static Property property(String name, Expression value) {
    return property(key(name), value);
  }

  public static Property property(Expression key, Expression value) {
    return new Property(NOWHERE, NOWHERE, key, value, MemberForm.VALUE, false, false);
  }

  public static Property computedProperty(Expression key, Expression value) {
    return new Property(NOWHERE, NOWHERE, key, value, MemberForm.VALUE, true, false);
  }

  public static Property method(
      MemberForm form, Expression key, List<Expression> params, List<Statement> body) {
    return new Property(NOWHERE, NOWHERE, key, function(params, body), form, false, false);
  }

  public static Property getter(Expression key, Expression value) {
    return method(MemberForm.GETTER, key, List.of(), List.of(returning(value)));
  }

  /** A setter whose parameter is {@link #VALUE}. */
  public static Property setter(Expression key, Statement... body) {
    return method(MemberForm.SETTER, key, List.of(VALUE), Arrays.asList(body));
  }

  public static ClassMember classMember(
      MemberForm form, Expression key, @Nullable Expression value) {
    return new ClassMember(NOWHERE, NOWHERE, key, value, form, false, false);
  }

  public static Spread spread(Expression argument) {
    return new Spread(NOWHERE, NOWHERE, argument);
  }

  public static Rest rest(Expression argument) {
    return new Rest(NOWHERE, NOWHERE, argument);
  }

  public static DefaultPattern withDefault(Expression target, Expression fallback) {
    return new DefaultPattern(NOWHERE, NOWHERE, target, fallback);
  }

  /** {@code object.name}, or {@code object['name']} where the name needs it. */
  public static Member member(Expression object, String name) {
    return member(object, key(name));
  }

  /** An access by a key as it stands in an object: a name, or else a computed value. */
  public static Member member(Expression object, Expression key) {
    boolean computed = !(key instanceof Identifier || key instanceof PrivateName);
    return new Member(NOWHERE, NOWHERE, object, key, computed, false);
  }

  /** {@code object?.name}. */
  public static Chain optionalMember(Expression object, String name) {
    return new Chain(NOWHERE, NOWHERE, new Member(NOWHERE, NOWHERE, object, id(name), false, true));
  }

  public static Member indexed(Expression object, Expression index) {
    return new Member(NOWHERE, NOWHERE, object, index, true, false);
  }

  /** An export of Svelte's runtime, {@code $.name}. */
  public static Member runtime(String name) {
    return new Member(NOWHERE, NOWHERE, RUNTIME, id(name), false, false);
  }

  /** A call of Svelte's runtime; absent arguments are treated as by {@link #call}. */
  public static Call rt(String name, @Nullable Expression... arguments) {
    return call(runtime(name), arguments);
  }

  public static Call rt(String name, List<Expression> arguments) {
    return call(runtime(name), arguments);
  }

  /** Absent arguments are left off the end, and are {@code void 0} elsewhere. */
  public static Call call(Expression callee, @Nullable Expression... arguments) {
    int count = arguments.length;
    while (count > 0 && arguments[count - 1] == null) {
      count--;
    }
    List<Expression> present = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Expression argument = arguments[i];
      present.add(argument == null ? VOID : argument);
    }
    return call(callee, present);
  }

  public static Call call(Expression callee, List<Expression> arguments) {
    return new Call(NOWHERE, NOWHERE, callee, arguments, false);
  }

  /** {@code callee?.(arguments)}. */
  public static Chain optionalCall(Expression callee, List<Expression> arguments) {
    return new Chain(NOWHERE, NOWHERE, new Call(NOWHERE, NOWHERE, callee, arguments, true));
  }

  public static Unary unary(Operator operator, Expression argument) {
    return new Unary(NOWHERE, NOWHERE, operator, argument);
  }

  public static Binary binary(Operator operator, Expression left, Expression right) {
    return new Binary(NOWHERE, NOWHERE, operator, left, right);
  }

  public static Assignment assign(Expression target, Expression value) {
    return new Assignment(NOWHERE, NOWHERE, Operator.ASSIGN, target, value);
  }

  public static Conditional conditional(
      Expression test, Expression consequent, Expression alternate) {
    return new Conditional(NOWHERE, NOWHERE, test, consequent, alternate);
  }

  /** The expressions in turn; a single one stands for itself. */
  public static Expression sequence(List<Expression> expressions) {
    return expressions.size() == 1
        ? expressions.get(0)
        : new Sequence(NOWHERE, NOWHERE, expressions);
  }

  public static Expression sequence(Expression... expressions) {
    return sequence(Arrays.asList(expressions));
  }

  public static Await awaiting(Expression argument) {
    return new Await(NOWHERE, NOWHERE, argument);
  }

  /** An arrow whose body is an expression or a {@link Block}. */
  public static FunctionNode arrow(List<Expression> params, Node body, boolean async) {
    return new FunctionNode(NOWHERE, NOWHERE, null, params, body, true, async, false);
  }

  public static FunctionNode arrow(List<Expression> params, Node body) {
    return arrow(params, body, false);
  }

  public static FunctionNode arrow(Expression param, Node body) {
    return arrow(List.of(param), body, false);
  }

  public static FunctionNode arrow(Node body) {
    return arrow(List.of(), body, false);
  }

  /** {@code () => body}, or just {@code f} where the body is {@code f()}. */
  public static Expression thunk(Node body) {
    return body instanceof Call call
            && call.arguments.isEmpty()
            && call.callee instanceof Identifier
        ? call.callee
        : arrow(body);
  }

  /**
   * As {@link #thunk(Node)}; an async one whose only {@code await} is outermost needs neither word.
   */
  public static Expression thunk(Node body, boolean async) {
    if (!async) {
      return thunk(body);
    }
    return body instanceof Await await && !Awaits.in(await.argument)
        ? arrow(await.argument)
        : arrow(List.of(), body, true);
  }

  public static FunctionNode function(List<Expression> params, List<Statement> body) {
    return function(null, params, body);
  }

  public static FunctionNode function(
      @Nullable Identifier name, List<Expression> params, List<Statement> body) {
    return new FunctionNode(NOWHERE, NOWHERE, name, params, block(body), false, false, false);
  }

  public static FunctionDeclaration functionDeclaration(
      Identifier name, List<Expression> params, List<Statement> body) {
    return new FunctionDeclaration(NOWHERE, NOWHERE, function(name, params, body));
  }

  public static ExpressionStatement statement(Expression expression) {
    return new ExpressionStatement(NOWHERE, NOWHERE, expression);
  }

  public static Block block(List<Statement> body) {
    return new Block(NOWHERE, NOWHERE, body);
  }

  public static Block block(Statement... body) {
    return block(Arrays.asList(body));
  }

  public static Return returning(Expression value) {
    return new Return(NOWHERE, NOWHERE, value);
  }

  public static If ifThen(Expression test, Statement consequent, @Nullable Statement alternate) {
    return new If(NOWHERE, NOWHERE, test, consequent, alternate);
  }

  public static Declarator declarator(Expression target, @Nullable Expression init) {
    return new Declarator(NOWHERE, NOWHERE, target, init);
  }

  public static VariableDeclaration declare(VariableKeyword keyword, List<Declarator> declarators) {
    return new VariableDeclaration(NOWHERE, NOWHERE, keyword, declarators);
  }

  public static VariableDeclaration varOf(Expression target, @Nullable Expression init) {
    return declare(VariableKeyword.VAR, List.of(declarator(target, init)));
  }

  public static VariableDeclaration letOf(Expression target, @Nullable Expression init) {
    return declare(VariableKeyword.LET, List.of(declarator(target, init)));
  }

  public static VariableDeclaration constOf(Expression target, Expression init) {
    return declare(VariableKeyword.CONST, List.of(declarator(target, init)));
  }

  /** {@code import 'source'}. */
  public static Import importModule(String source) {
    return new Import(NOWHERE, NOWHERE, List.of(), string(source), List.of());
  }

  /** {@code import * as local from 'source'}. */
  public static Import importAll(String local, String source) {
    return importOne(new ImportSpecifier(NOWHERE, NOWHERE, null, id(local), true), source);
  }

  /** An import of one named export. */
  public static Import importAs(String imported, String local, String source) {
    return importOne(new ImportSpecifier(NOWHERE, NOWHERE, id(imported), id(local), false), source);
  }

  public static ExportDefault exportDefault(Node value) {
    return new ExportDefault(NOWHERE, NOWHERE, value);
  }

  public static Program program(List<Statement> body) {
    return new Program(NOWHERE, NOWHERE, body);
  }

  private static Import importOne(ImportSpecifier specifier, String source) {
    return new Import(NOWHERE, NOWHERE, List.of(specifier), string(source), List.of());
  }
}
