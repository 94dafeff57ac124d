package dev.lissom.compiler.internal.js.tree;

import static dev.lissom.compiler.internal.js.tree.Js.THIS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a changed copy of a tree, sharing every subtree that stays the same. As with a {@link
 * Walker}, names that are not variables are passed over. Nor does a name that a pattern declares or
 * assigns reach {@link #rewrite}: each identifier that does is a read.
 */
public abstract class Rewriter {
  /**
   * Called for each node. Call {@link #rewriteChildren} to go deeper. A statement is removed by
   * returning {@link Js#EMPTY}.
   */
  public abstract Node rewrite(Node node);

  /** Called for each name that a pattern declares or assigns. */
  protected Identifier target(Identifier name) {
    return name;
  }

  public final Expression expression(Expression node) {
    return (Expression) rewrite(node);
  }

  public final @Nullable Expression optional(@Nullable Expression node) {
    return node == null ? null : (Expression) rewrite(node);
  }

  /** Rewrites what a pattern reads (defaults, computed keys, members), and its {@link #target}s. */
  public final Expression pattern(Expression node) {
    switch (node.kind()) {
      case IDENTIFIER -> {
        return target((Identifier) node);
      }
      case ELISION -> {
        return node;
      }
      case OBJECT_PATTERN -> {
        List<Node> properties = new ArrayList<>();
        for (Node entry : ((ObjectPattern) node).properties) {
          properties.add(
              entry instanceof Property p
                  ? with(p, p.computed ? expression(p.key) : p.key, pattern(p.value))
                  : pattern((Expression) entry));
        }
        return new ObjectPattern(node.start, node.end, properties);
      }
      case ARRAY_PATTERN -> {
        return new ArrayPattern(node.start, node.end, patterns(((ArrayPattern) node).elements));
      }
      case DEFAULT_PATTERN -> {
        DefaultPattern n = (DefaultPattern) node;
        return new DefaultPattern(n.start, n.end, pattern(n.target), expression(n.fallback));
      }
      case REST -> {
        return new Rest(node.start, node.end, pattern(((Rest) node).argument));
      }
      default -> {
        return expression(node);
      }
    }
  }

  public final List<Expression> patterns(List<Expression> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      if (!(nodes.get(i) instanceof Identifier name) || target(name) != name) {
        List<Expression> copy = new ArrayList<>(nodes.size());
        for (Expression node : nodes) {
          copy.add(pattern(node));
        }
        return copy;
      }
    }
    return nodes;
  }

  /** The same list if no node changes. */
  @SuppressWarnings("unchecked") // A node is only ever replaced by one that may stand in its place.
  public final <T extends Node> List<T> all(List<T> nodes) {
    List<T> result = nodes;
    for (int i = 0, size = nodes.size(); i < size; i++) {
      T node = nodes.get(i);
      T rewritten = (T) rewrite(node);
      if (rewritten != node) {
        if (result == nodes) {
          result = new ArrayList<>(nodes);
        }
        result.set(i, rewritten);
      }
    }
    return result;
  }

  public final Node rewriteChildren(Node node) {
    return switch (node.kind()) {
      case IDENTIFIER, STRING_LITERAL, NUMBER_LITERAL, BOOLEAN_LITERAL, NULL_LITERAL, THIS -> node;
      case MEMBER -> copy((Member) node);
      case CALL -> copy((Call) node);
      case BINARY -> copy((Binary) node);
      case PROPERTY -> {
        Property n = (Property) node;
        yield with(n, n.computed ? expression(n.key) : n.key, expression(n.value));
      }
      case FUNCTION -> {
        FunctionNode n = (FunctionNode) node;
        List<Expression> params = patterns(n.params);
        Node body = rewrite(n.body);
        yield params == n.params && body == n.body
            ? n
            : new FunctionNode(n.start, n.end, n.id, params, body, n.arrow, n.async, n.generator);
      }
      case OBJECT_LITERAL -> {
        ObjectLiteral n = (ObjectLiteral) node;
        List<Node> properties = all(n.properties);
        yield properties == n.properties ? n : new ObjectLiteral(n.start, n.end, properties);
      }
      case ARRAY_LITERAL -> {
        ArrayLiteral n = (ArrayLiteral) node;
        List<Expression> elements = all(n.elements);
        yield elements == n.elements ? n : new ArrayLiteral(n.start, n.end, elements);
      }
      case OBJECT_PATTERN, ARRAY_PATTERN, DEFAULT_PATTERN, REST -> pattern((Expression) node);
      default ->
          node instanceof Expression expression ? copyExpression(expression) : copyStatement(node);
    };
  }

  private static Property with(Property n, Expression key, Expression value) {
    return key == n.key && value == n.value
        ? n
        : new Property(n.start, n.end, key, value, n.form, n.computed, n.shorthand);
  }

  private Member copy(Member n) {
    Expression object = expression(n.object);
    Expression property = n.computed ? expression(n.property) : n.property;
    return object == n.object && property == n.property
        ? n
        : new Member(n.start, n.end, object, property, n.computed, n.optional);
  }

  private Call copy(Call n) {
    Expression callee = expression(n.callee);
    List<Expression> arguments = all(n.arguments);
    return callee == n.callee && arguments == n.arguments
        ? n
        : new Call(n.start, n.end, callee, arguments, n.optional);
  }

  private Binary copy(Binary n) {
    Expression left = expression(n.left);
    Expression right = expression(n.right);
    return left == n.left && right == n.right
        ? n
        : new Binary(n.start, n.end, n.operator, left, right);
  }

  // The rarer kinds are copied whether or not they change, which is cheaper than it is to check.
  private Expression copyExpression(Expression node) {
    int start = node.start;
    int end = node.end;
    return switch (node.kind()) {
      case TEMPLATE_LITERAL -> {
        TemplateLiteral n = (TemplateLiteral) node;
        yield new TemplateLiteral(start, end, n.quasis, all(n.expressions));
      }
      case TAGGED_TEMPLATE -> {
        TaggedTemplate n = (TaggedTemplate) node;
        yield new TaggedTemplate(
            start, end, expression(n.tag), (TemplateLiteral) copyExpression(n.template));
      }
      case SPREAD -> new Spread(start, end, expression(((Spread) node).argument));
      case CLASS -> {
        ClassNode n = (ClassNode) node;
        yield new ClassNode(start, end, n.id, optional(n.superClass), all(n.members));
      }
      case UNARY ->
          new Unary(start, end, ((Unary) node).operator, expression(((Unary) node).argument));
      case UPDATE -> {
        Update n = (Update) node;
        yield new Update(start, end, n.operator, n.prefix, pattern(n.argument));
      }
      case ASSIGNMENT -> {
        Assignment n = (Assignment) node;
        yield new Assignment(start, end, n.operator, pattern(n.target), expression(n.value));
      }
      case CONDITIONAL -> {
        Conditional n = (Conditional) node;
        yield new Conditional(
            start, end, expression(n.test), expression(n.consequent), expression(n.alternate));
      }
      case NEW -> new New(start, end, expression(((New) node).callee), all(((New) node).arguments));
      case CHAIN -> new Chain(start, end, expression(((Chain) node).expression));
      case SEQUENCE -> new Sequence(start, end, all(((Sequence) node).expressions));
      case AWAIT -> new Await(start, end, expression(((Await) node).argument));
      case YIELD ->
          new Yield(start, end, optional(((Yield) node).argument), ((Yield) node).delegate);
      case IMPORT_CALL -> {
        ImportCall n = (ImportCall) node;
        yield new ImportCall(start, end, expression(n.source), optional(n.options));
      }
      default -> node;
    };
  }

  private Node copyStatement(Node node) {
    int start = node.start;
    int end = node.end;
    return switch (node.kind()) {
      case PROGRAM -> new Program(start, end, all(((Program) node).body));
      case BLOCK -> new Block(start, end, all(((Block) node).body));
      case EXPRESSION_STATEMENT ->
          new ExpressionStatement(start, end, expression(((ExpressionStatement) node).expression));
      case VARIABLE_DECLARATION -> {
        VariableDeclaration n = (VariableDeclaration) node;
        yield new VariableDeclaration(start, end, n.keyword, all(n.declarators));
      }
      case DECLARATOR ->
          new Declarator(
              start, end, pattern(((Declarator) node).target), optional(((Declarator) node).init));
      case FUNCTION_DECLARATION ->
          new FunctionDeclaration(
              start, end, (FunctionNode) rewrite(((FunctionDeclaration) node).function));
      case CLASS_DECLARATION ->
          new ClassDeclaration(
              start, end, (ClassNode) rewrite(((ClassDeclaration) node).definition));
      case CLASS_MEMBER -> {
        ClassMember n = (ClassMember) node;
        Expression key = n.computed ? expression(n.key) : n.key;
        yield new ClassMember(start, end, key, optional(n.value), n.form, n.computed, n.isStatic);
      }
      case STATIC_BLOCK -> new StaticBlock(start, end, all(((StaticBlock) node).body));
      case RETURN -> new Return(start, end, optional(((Return) node).argument));
      case THROW -> new Throw(start, end, expression(((Throw) node).argument));
      case IF -> {
        If n = (If) node;
        yield new If(
            start,
            end,
            expression(n.test),
            body(n.consequent),
            n.alternate == null ? null : body(n.alternate));
      }
      case EXPORT_DECLARATION ->
          new ExportDeclaration(start, end, body(((ExportDeclaration) node).declaration));
      case EXPORT_DEFAULT -> new ExportDefault(start, end, rewrite(((ExportDefault) node).value));
      default -> copyControlFlow(node);
    };
  }

  private Node copyControlFlow(Node node) {
    int start = node.start;
    int end = node.end;
    return switch (node.kind()) {
      case FOR -> {
        For n = (For) node;
        Node init = n.init == null ? null : rewrite(n.init);
        yield new For(start, end, init, optional(n.test), optional(n.update), body(n.body));
      }
      case FOR_EACH -> {
        ForEach n = (ForEach) node;
        Node left = n.left instanceof Expression target ? pattern(target) : rewrite(n.left);
        yield new ForEach(start, end, left, expression(n.right), body(n.body), n.of, n.await);
      }
      case WHILE ->
          new While(start, end, expression(((While) node).test), body(((While) node).body));
      case DO_WHILE ->
          new DoWhile(start, end, body(((DoWhile) node).body), expression(((DoWhile) node).test));
      case LABELED -> new Labeled(start, end, ((Labeled) node).label, body(((Labeled) node).body));
      case SWITCH ->
          new Switch(
              start, end, expression(((Switch) node).discriminant), all(((Switch) node).cases));
      case SWITCH_CASE ->
          new SwitchCase(
              start, end, optional(((SwitchCase) node).test), all(((SwitchCase) node).body));
      case TRY -> {
        Try n = (Try) node;
        yield new Try(
            start,
            end,
            (Block) rewrite(n.block),
            n.param == null ? null : pattern(n.param),
            n.handler == null ? null : (Block) rewrite(n.handler),
            n.finalizer == null ? null : (Block) rewrite(n.finalizer));
      }
      default -> node;
    };
  }

  private Statement body(Statement node) {
    return (Statement) rewrite(node);
  }
}
