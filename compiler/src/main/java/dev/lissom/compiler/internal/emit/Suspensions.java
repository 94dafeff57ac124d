package dev.lissom.compiler.internal.emit;

import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.js.tree.Js.rt;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.source.Span.NOWHERE;

import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.ClassMember;
import dev.lissom.compiler.internal.js.tree.ClassNode;
import dev.lissom.compiler.internal.js.tree.Conditional;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Js;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.Try;
import dev.lissom.compiler.internal.js.tree.Unary;
import dev.lissom.compiler.internal.js.tree.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the reactive context across the awaits of a generated function. An await loses it, so one
 * that is followed by anything that could read state becomes {@code (await $.save(x))()}.
 */
public final class Suspensions {
  private final Set<Await> saved = new HashSet<>();

  /** The awaits that may be the latest to have run. */
  private List<Await> latest = List.of();

  private Suspensions() {}

  /** {@code () => body}; an async one keeps its context, or needs no await at all. */
  public static Expression thunk(Node body, boolean async) {
    Expression thunk = Js.thunk(body, async);
    return thunk instanceof FunctionNode function && function.async ? keep(function) : thunk;
  }

  /** The async function, made to keep its context. */
  public static FunctionNode keep(FunctionNode function) {
    Suspensions flow = new Suspensions();
    flow.new Flow().visit(function.body);
    if (flow.saved.isEmpty()) {
      return function;
    }
    Node body = flow.new Saver().rewrite(function.body);
    Block guarded = body instanceof Block block ? block : block(returning((Expression) body));
    Try statement = new Try(NOWHERE, NOWHERE, guarded, null, null, block(statement(rt("unsave"))));
    return new FunctionNode(
        function.start,
        function.end,
        function.id,
        function.params,
        block(statement),
        function.arrow,
        true,
        false);
  }

  /** An await after which the context is restored. */
  static Expression saved(Await place, Expression promise) {
    return call(new Await(place.start, place.end, rt("save", promise)));
  }

  /** Follows the order of evaluation. */
  private final class Flow extends Walker {
    @Override
    public void visit(Node node) {
      switch (node.kind()) {
        case FUNCTION -> {}
        case AWAIT -> {
          visitChildren(node);
          // Once the context is restored, only another saved await takes it away again.
          if (!latest.isEmpty()) {
            saved.addAll(latest);
            saved.add((Await) node);
          }
          latest = List.of((Await) node);
        }
        case CONDITIONAL -> {
          Conditional choice = (Conditional) node;
          visit(choice.test);
          either(choice.consequent, choice.alternate);
        }
        case PROPERTY -> {
          Property property = (Property) node;
          if (property.computed) {
            visit(property.key);
            runsCodeIf(!isPrimitive(property.key));
          }
          visit(property.value);
        }
        case CLASS_MEMBER -> {
          ClassMember member = (ClassMember) node;
          runsCodeIf(member.computed);
          visitOptional(member.isStatic ? member.value : null);
        }
        case BINARY -> visitBinary((Binary) node);
        case ASSIGNMENT -> {
          Assignment assignment = (Assignment) node;
          visitStore(assignment.target, assignment.value);
          runsCodeIf(assignment.operator != Operator.ASSIGN && !assignment.operator.isLogical());
        }
        case DECLARATOR -> visitStore(((Declarator) node).target, ((Declarator) node).init);
        case FOR, FOR_EACH, WHILE, DO_WHILE -> visitLoop(node);
        default -> {
          if (node instanceof Call call && onlyWritesHtml(call)) {
            visitAll(call.arguments);
            return;
          }
          visitChildren(node);
          runsCodeIf(mayRunCode(node));
        }
      }
    }

    private void either(Node first, @Nullable Node second) {
      List<Await> before = latest;
      visit(first);
      List<Await> afterFirst = latest;
      latest = before;
      visitOptional(second);
      Set<Await> union = new LinkedHashSet<>(afterFirst);
      union.addAll(latest);
      latest = new ArrayList<>(union);
    }

    private void visitBinary(Binary binary) {
      visit(binary.left);
      if (binary.operator.isLogical()) {
        either(binary.right, null);
        return;
      }
      visit(binary.right);
      runsCodeIf(
          binary.operator != Operator.STRICT_EQUAL
              && binary.operator != Operator.STRICT_NOT_EQUAL
              && !(isPrimitive(binary.left) && isPrimitive(binary.right)));
    }

    private void visitStore(Expression target, @Nullable Expression value) {
      if (target instanceof Member) {
        visitChildren(target);
      }
      visitOptional(value);
      if (Patterns.isDestructuring(target)) {
        runsCodeIf(true);
        visitChildren(target);
      }
      runsCodeIf(target.kind() != Kind.IDENTIFIER);
    }

    /** An await in a loop follows itself. */
    private void visitLoop(Node loop) {
      visitChildren(loop);
      runsCodeIf(loop.kind() == Kind.FOR_EACH || Awaits.in(loop));
    }

    private void runsCodeIf(boolean condition) {
      if (condition) {
        saved.addAll(latest);
      }
    }
  }

  /** Whether the node itself may call a function, a getter, an iterator or a conversion. */
  private static boolean mayRunCode(Node node) {
    return switch (node.kind()) {
      case CALL, NEW, MEMBER, SPREAD, TAGGED_TEMPLATE, IMPORT_CALL, UPDATE, YIELD -> true;
      case TEMPLATE_LITERAL -> !isPrimitive((Expression) node);
      case CLASS -> ((ClassNode) node).superClass != null;
      case UNARY ->
          switch (((Unary) node).operator) {
            case NOT, TYPEOF, VOID -> false;
            default -> !isPrimitive(((Unary) node).argument);
          };
      default -> false;
    };
  }

  /** Whether it is one of the server's calls that write a finished value, and need no context. */
  private static boolean onlyWritesHtml(Call call) {
    if (!(call.callee instanceof Member member
        && member.object instanceof Identifier owner
        && member.property instanceof Identifier method)) {
      return false;
    }
    return switch (method.name) {
      case "escape", "html" -> owner.name.equals("$");
      case "push" ->
          owner.name.equals("$$renderer") && call.arguments.get(0).kind() != Kind.FUNCTION;
      default -> false;
    };
  }

  private static boolean isPrimitive(Expression expression) {
    if (expression instanceof TemplateLiteral template) {
      for (Expression part : template.expressions) {
        if (!isPrimitive(part)) {
          return false;
        }
      }
      return true;
    }
    if (expression instanceof Await await) {
      return isPrimitive(await.argument);
    }
    return expression instanceof Unary
        || (expression instanceof Binary binary && !binary.operator.isLogical())
        || (Patterns.isLiteral(expression) && expression.kind() != Kind.REGEX_LITERAL);
  }

  private final class Saver extends Rewriter {
    @Override
    public Node rewrite(Node node) {
      if (node instanceof Await await && saved.contains(await)) {
        return saved(await, expression(await.argument));
      }
      return node.kind() == Kind.FUNCTION ? node : rewriteChildren(node);
    }
  }
}
