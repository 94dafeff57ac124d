package dev.lissom.language.internal.eject;

import dev.lissom.compiler.internal.js.tree.ArrayLiteral;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Await;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.DefaultPattern;
import dev.lissom.compiler.internal.js.tree.DoWhile;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.For;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.ImportSpecifier;
import dev.lissom.compiler.internal.js.tree.Jump;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Property;
import dev.lissom.compiler.internal.js.tree.Return;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.SwitchCase;
import dev.lissom.compiler.internal.js.tree.TemplateLiteral;
import dev.lissom.compiler.internal.js.tree.Try;
import dev.lissom.compiler.internal.js.tree.TypeSpan;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.While;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites an async function as a generator, in which {@code yield* wait(x)} stands for {@code
 * await x} and has the same type. Functions inside it stay as they are.
 */
final class Coroutine {
  private final Draft draft;
  private final Layout layout;
  private final boolean isEffect;

  /** The parameter that guards an effect's {@code finally} clauses, once one needs it. */
  private @Nullable String cleanup;

  private Coroutine(Draft draft, boolean isEffect) {
    this.draft = draft;
    this.isEffect = isEffect;
    layout = draft.layout;
  }

  /** Answers a call of the helper with the generator. */
  static Object ofEffect(Draft draft, FunctionNode function, String helper, Span argument) {
    return new Coroutine(draft, true).call(function, helper, argument);
  }

  static Object ofDerived(Draft draft, FunctionNode function, String helper, Span argument) {
    return new Coroutine(draft, false).call(function, helper, argument);
  }

  /** Rewrites the awaits of an expression that is about to be returned by a generator. */
  static void ofExpression(Draft draft, Expression value) {
    List<Node> code = Tree.ownCode(value);
    code.forEach(node -> WaitingAssignments.keepInPlace(draft, node, Set.of()));
    new Coroutine(draft, false).rewrite(code);
  }

  private Object call(FunctionNode function, String helper, Span argument) {
    if (!function.params.isEmpty()) {
      throw new Refusal(
          function.params.get(0),
          "A parameter of an asynchronous rune's function",
          "It never gets an argument, so declare a variable instead.");
    }
    List<Node> code = Tree.ownCode(function.body);
    Set<Node> handled = OwnState.untrack(draft, code);
    code.forEach(node -> WaitingAssignments.keepInPlace(draft, node, handled));
    rewrite(code);
    if (isEffect) {
      code.stream().filter(Coroutine::mayWaitForEver).forEach(this::warnOfListeners);
    }
    List<Object> options = new ArrayList<>();
    ArrowContext context = new ArrowContext(draft, function);
    if (context.usesThis) {
      options.add("self: this");
    }
    Object body = body(function, isEffect ? List.of() : earlySignal(code), options);
    Span before = new Span(argument.start, function.body.start);
    List<Object> comments =
        layout.commentsIn(before).stream()
            .<Object>map(comment -> List.of(comment, comment.block ? " " : "\n"))
            .toList();
    return context.around(
        List.of(
            helper + "(",
            comments,
            "function* (" + (cleanup == null ? "" : cleanup) + ")",
            resultType(function, code),
            " ",
            body,
            options.isEmpty()
                ? ""
                : List.of(
                    ", { ",
                    options.get(0),
                    options.size() > 1 ? List.of(", ", options.get(1)) : "",
                    " }"),
            ")"));
  }

  /** An async function may return a promise of its result. */
  private Object resultType(FunctionNode function, List<Node> code) {
    TypeSpan annotation = draft.syntax.types().returnTypeOf(function);
    if (annotation == null) {
      return "";
    }
    String type = layout.text(annotation).substring(1).strip();
    String result =
        type.startsWith("Promise<") && type.endsWith(">")
            ? type.substring("Promise<".length(), type.length() - 1).strip()
            : "Awaited<" + type + ">";
    boolean returnsValue =
        function.body instanceof Expression
            || code.stream().anyMatch(node -> node instanceof Return exit && exit.argument != null);
    String operand = result.contains("=>") ? "(" + result + ")" : result;
    return ": Generator<unknown, " + (returnsValue ? operand + " | " + type : result) + ">";
  }

  private static boolean mayWaitForEver(Node node) {
    if (node instanceof ForEach loop) {
      return loop.await && !(loop.right instanceof ArrayLiteral);
    }
    boolean isOpen =
        node instanceof While
            || node instanceof DoWhile
            || (node instanceof For loop && loop.test == null);
    return isOpen && Awaits.in(node);
  }

  /** Only Svelte's internals tell that a turn has read nothing new, and so needs no listener. */
  private void warnOfListeners(Node loop) {
    draft.notices.add(
        new Notice(
            "eject_loop_listeners",
            new Span(loop.start, loop.start),
            "In plain Svelte, each turn of this loop keeps an effect until the run ends",
            "If it may turn without end, move it into an async function that the run calls, which is not tracked."));
  }

  private Object body(FunctionNode function, List<Object> first, List<Object> options) {
    if (!(function.body instanceof Block block)) {
      return List.of(
          "{ ", first, first.isEmpty() ? "" : " ", "return ", layout.extent(function.body), "; }");
    }
    int rest = block.start + 1;
    if (!block.body.isEmpty()
        && block.body.get(0) instanceof ExpressionStatement trace
        && draft.runeOf(trace.expression).equals("$inspect.trace")) {
      // A generator cannot be traced, so each of its steps is.
      String step = draft.additions.local("step");
      options.add(
          List.of("trace(" + step + ") { ", trace.expression, "; return " + step + "(); }"));
      draft.edits.replace(layout.beforeSpace(trace.start), trace.end);
    }
    int next = layout.afterSpace(rest);
    String line = layout.startsLine(next) ? "\n" + layout.indentAt(next) : " ";
    return List.of("{", first.isEmpty() ? "" : List.of(line, first), new Span(rest, block.end));
  }

  /** Svelte hands out the signal of a derived value only before its first await. */
  private List<Object> earlySignal(List<Node> code) {
    List<Node> calls = code.stream().filter(node -> asksForSignal(draft, node)).toList();
    if (calls.isEmpty()) {
      return List.of();
    }
    String name = draft.additions.fresh("abortSignal");
    calls.forEach(call -> draft.edits.replace(call, name));
    return List.of("const " + name + " = " + layout.text(calls.get(0)) + ";");
  }

  static boolean asksForSignal(Draft draft, Node node) {
    return callsSvelte(draft, node, "getAbortSignal");
  }

  private static boolean callsSvelte(Draft draft, Node node, String function) {
    Identifier head = node instanceof Call call ? Patterns.root(call.callee) : null;
    if (head == null
        || head.binding == null
        || !(head.binding.declaration instanceof Import origin
            && origin.source.value.equals("svelte"))) {
      return false;
    }
    Expression name =
        ((Call) node).callee instanceof Member member
            ? member.property
            : draft.tree.parent(head.binding.node) instanceof ImportSpecifier specifier
                ? specifier.imported
                : null;
    return name != null && function.equals(Patterns.keyName(name));
  }

  private void rewrite(List<Node> code) {
    for (Node node : code) {
      if (node instanceof Await await) {
        await(await);
      } else if (node instanceof ForEach loop && loop.await) {
        loop(loop);
      } else if (isEffect && node instanceof Try attempt && attempt.finalizer != null) {
        guard(attempt, attempt.finalizer);
      } else if (isEffect && callsSvelte(draft, node, "flushSync") && followsAwait(node, code)) {
        Call call = (Call) node;
        yielding(
            call, List.of(draft.helper("flush", call), new Span(layout.openingOf(call), call.end)));
      }
    }
  }

  private void await(Await await) {
    Span operand = new Span(layout.afterSpace(await.start + "await".length()), await.end);
    yielding(await, List.of(draft.helper("wait", await) + "(", operand, ")"));
  }

  private static boolean followsAwait(Node node, List<Node> code) {
    return code.stream().anyMatch(other -> other.start < node.start && waits(other));
  }

  private static boolean waits(Node node) {
    return node instanceof Await || (node instanceof ForEach loop && loop.await);
  }

  private void yielding(Expression place, Object steps) {
    Object wait = List.of("yield* ", steps);
    Span parent = draft.tree.parent(place);
    Span all = layout.extent(place);
    boolean isBracketed =
        layout.charAt(layout.previous(place.start) - 1) == '('
            && layout.charAt(layout.next(place.end)) == ')';
    boolean standsFree =
        all.end == place.end
            && (parent instanceof Statement
                || parent instanceof Declarator
                || parent instanceof Assignment
                || parent instanceof Property
                || parent instanceof ArrayLiteral
                || parent instanceof TemplateLiteral
                || parent instanceof DefaultPattern
                || (parent instanceof Call call && call.callee != place));
    draft.edits.replace(
        place,
        isBracketed || standsFree ? wait : List.of(followsOpenLine(place) ? ";(" : "(", wait, ")"));
  }

  /** Whether a parenthesis here would call what the line before ends with. */
  private boolean followsOpenLine(Expression place) {
    for (Span up : draft.tree.ancestors(place)) {
      if (up instanceof Statement statement) {
        Span list = draft.tree.parent(statement);
        return statement.start == place.start
            && (list instanceof Block || list instanceof SwitchCase)
            && ";{:".indexOf(layout.charAt(layout.previous(place.start) - 1)) < 0;
      }
    }
    return false;
  }

  /** A generator has no {@code for await}. The labels stay on the loop that stands for it. */
  private void loop(ForEach loop) {
    Span whole = loop;
    while (draft.tree.parent(whole) instanceof Labeled labeled) {
      whole = labeled;
    }
    String name = draft.additions.fresh("loop");
    String error = draft.additions.local("error");
    String line = "\n" + layout.indentAt(whole.start);
    boolean isInList = draft.tree.parent(whole) instanceof Block;
    Object take =
        loop.left instanceof VariableDeclaration
            ? List.of(loop.left, " = " + name + ".value;")
            : List.of("(", loop.left, " = " + name + ".value);");
    int inside = layout.afterSpace(loop.body.start + 1);
    boolean mayJoin =
        loop.body instanceof Block block
            && block.body.stream()
                .flatMap(statement -> Patterns.declaredBy(statement).stream())
                .noneMatch(
                    own ->
                        Tree.namesIn(loop.left).stream()
                            .anyMatch(item -> item.name.equals(own.name)));
    Object body =
        mayJoin
            ? List.of(
                "{",
                layout.startsLine(inside) ? "\n" + layout.indentAt(inside) : " ",
                take,
                new Span(loop.body.start + 1, loop.body.end))
            : List.of("{ ", take, " ", loop.body, " }");
    draft.edits.replace(
        whole,
        isInList ? "" : "{ ",
        "const " + name + " = " + draft.helper("forAwait", loop) + "(",
        layout.extent(loop.right, loop.left.end),
        ");" + line + "try { ",
        new Span(whole.start, loop.start),
        "while (yield* " + name + ".next()) ",
        body,
        " }" + line + "catch (" + error + ") { throw " + name + ".failed(" + error + "); }",
        line + "finally { yield* " + name + ".close(); }",
        isInList ? "" : " }");
  }

  /** A clause needs a guard if it may be cancelled halfway, or may lead a cancelled run onward. */
  private void guard(Try attempt, Block clause) {
    boolean leaves =
        Tree.ownCode(clause).stream()
            .anyMatch(node -> node instanceof Jump || node instanceof Return);
    boolean mayBeCaught =
        draft.tree.ancestors(attempt).stream()
            .takeWhile(up -> !(up instanceof FunctionNode))
            .anyMatch(
                up ->
                    up instanceof Try outer
                        && outer.handler != null
                        && outer.block.contains(attempt));
    if (!leaves && !mayBeCaught && !Awaits.in(clause)) {
      return;
    }
    if (cleanup == null) {
      cleanup = draft.additions.fresh("cleanup");
    }
    String error = draft.additions.local("error");
    String line = "\n" + layout.indentAt(clause.start);
    draft.edits.wrap(
        clause,
        "{ " + cleanup + ".begin(); try ",
        line
            + "catch ("
            + error
            + ") { "
            + cleanup
            + ".fail("
            + error
            + "); }"
            + line
            + "finally { if ("
            + cleanup
            + ".end()) return; } }");
  }
}
