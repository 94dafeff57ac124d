package dev.lissom.compiler.internal.lower;

import static dev.lissom.compiler.internal.js.tree.Js.TRUE;
import static dev.lissom.compiler.internal.js.tree.Js.array;
import static dev.lissom.compiler.internal.js.tree.Js.arrow;
import static dev.lissom.compiler.internal.js.tree.Js.block;
import static dev.lissom.compiler.internal.js.tree.Js.call;
import static dev.lissom.compiler.internal.js.tree.Js.functionDeclaration;
import static dev.lissom.compiler.internal.js.tree.Js.id;
import static dev.lissom.compiler.internal.js.tree.Js.member;
import static dev.lissom.compiler.internal.js.tree.Js.object;
import static dev.lissom.compiler.internal.js.tree.Js.property;
import static dev.lissom.compiler.internal.js.tree.Js.rest;
import static dev.lissom.compiler.internal.js.tree.Js.returning;
import static dev.lissom.compiler.internal.js.tree.Js.runtime;
import static dev.lissom.compiler.internal.js.tree.Js.spread;
import static dev.lissom.compiler.internal.js.tree.Js.statement;
import static dev.lissom.compiler.internal.js.tree.Js.string;

import dev.lissom.compiler.internal.diagnostic.RuneCode;
import dev.lissom.compiler.internal.diagnostic.RuneExtensionCode;
import dev.lissom.compiler.internal.diagnostic.ScriptCode;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Block;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Debugger;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Rewriter;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.Root;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers {@code $inspect()} and {@code $inspect(…).debug()}. */
final class InspectLowering {
  private final Rewriter nested;
  private final HiddenRunes hidden;
  private final Root root;
  private final Target target;
  private final Additions additions;

  /** The state, derived values and props at the top of the current script. */
  private final List<String> names = new ArrayList<>();

  /**
   * The function that gathers them where no local variable hides one; absent until it is needed.
   */
  private @Nullable String gatherer;

  InspectLowering(
      Rewriter nested, HiddenRunes hidden, Root root, Target target, Additions additions) {
    this.nested = nested;
    this.hidden = hidden;
    this.root = root;
    this.target = target;
    this.additions = additions;
  }

  void begin(Program script) {
    names.clear();
    gatherer = null;
    for (Statement statement : script.body) {
      collectNames(statement, names);
    }
  }

  /** An inspection runs at once, so that of everything moves behind the last name that it reads. */
  void postpone(List<Statement> original, List<Statement> lowered) {
    if (gatherer == null) {
      return;
    }
    Set<Integer> early = new HashSet<>();
    int declaredAt = 0;
    for (Statement statement : original) {
      if (collectNames(statement, new ArrayList<>())) {
        declaredAt = statement.end;
      } else if (statement instanceof ExpressionStatement plain) {
        Call subject = subject(plain.expression);
        if (subject != null && subject.arguments.isEmpty()) {
          early.add(statement.start);
        }
      }
    }
    List<Statement> ordered = new ArrayList<>();
    List<Statement> held = new ArrayList<>();
    for (Statement statement : lowered) {
      if (statement.start >= declaredAt) {
        ordered.addAll(held);
        held.clear();
      }
      (early.contains(statement.start) ? held : ordered).add(statement);
    }
    lowered.clear();
    lowered.addAll(ordered);
    lowered.addAll(held);
  }

  List<Statement> finish(List<Statement> body) {
    if (gatherer == null) {
      return body;
    }
    List<Node> entries = new ArrayList<>();
    for (String name : names) {
      entries.add(property(name, id(name)));
    }
    List<Statement> result = new ArrayList<>(body);
    result.add(functionDeclaration(id(gatherer), List.of(), List.of(returning(object(entries)))));
    return result;
  }

  private static boolean collectNames(Statement statement, List<String> into) {
    int before = into.size();
    Statement plain = ExportDeclaration.unwrap(statement);
    if (plain instanceof VariableDeclaration variables) {
      for (Declarator declarator : variables.declarators) {
        Rune rune = Rune.of(declarator.init);
        if ((rune != null && (rune.createsSignal() || rune == Rune.PROPS))
            || AddedRune.calledBy(declarator.init) != null
            || AddedRune.propCalledBy(declarator.init) != null) {
          for (Identifier name : Patterns.names(declarator.target)) {
            into.add(name.name);
          }
        }
      }
    }
    return into.size() > before;
  }

  /** The {@code $inspect(…)} that the code is, or calls {@code with} or {@code debug} on. */
  private @Nullable Call subject(Expression code) {
    Expression subject = AddedRune.subjectOf("with", code);
    if (subject == null) {
      subject = AddedRune.subjectOf("debug", code);
    }
    if (subject == null) {
      subject = code;
    }
    return Rune.of(subject) == Rune.INSPECT && !hidden.contains("$inspect") ? (Call) subject : null;
  }

  private static boolean pauses(Expression code) {
    return AddedRune.subjectOf("debug", code) != null;
  }

  void rejectMisplaced(Call call) {
    Call subject = subject(call);
    if (subject != null && (subject.arguments.isEmpty() || pauses(call))) {
      throw RuneCode.INSPECT_INVALID_PLACEMENT
          .at(call)
          .advising(
              "Make it a statement of its own: `$inspect()`, `$inspect().with(fn)` or `$inspect(value).debug()`.");
    }
  }

  /** Takes code that stands alone; answers null unless it is one of these forms. */
  @Nullable Expression lower(Expression code) {
    Call subject = subject(code);
    if (subject == null || !(subject.arguments.isEmpty() || pauses(code))) {
      return null;
    }
    root.usesRunes = true;
    List<Expression> values =
        subject.arguments.isEmpty() ? List.of(everything()) : nested.all(subject.arguments);
    Call inspection = new Call(subject.start, subject.end, subject.callee, values, false);
    if (code == subject) {
      return inspection;
    }
    Call call = (Call) code;
    if (!pauses(call)) {
      return with(inspection, call, nested.all(call.arguments));
    }
    if (!call.arguments.isEmpty()) {
      throw RuneExtensionCode.RUNE_EXTENSION_INVALID_ARGUMENTS.at(
          call, "$inspect(…).debug", "$inspect(value).debug()");
    }
    return target.dev() ? pausing(inspection, call) : inspection;
  }

  private Expression everything() {
    if (!target.dev() || names.isEmpty()) {
      return object();
    }
    if (gatherer == null) {
      gatherer = additions.freshName("state");
    }
    return call(id(gatherer));
  }

  private Expression pausing(Call inspection, Call debug) {
    String values = additions.freshName("values");
    Expression log = member(member(id("globalThis"), "console"), "log");
    Expression all = spread(id(values));
    Span word = ((Member) debug.callee).property;
    Statement pause = new Debugger(word.start, word.end);
    if (target.server()) {
      Statement print = statement(call(log, string("$inspect("), all, string(")")));
      List<Expression> params = List.of(id(additions.freshName("type")), rest(id(values)));
      return with(inspection, debug, List.of(arrow(params, block(print, pause))));
    }
    if (Awaits.in(inspection)) {
      throw ScriptCode.ILLEGAL_AWAIT_EXPRESSION.at(inspection);
    }
    // `.with` would lose the stack trace that `$inspect` logs for each change.
    Block body = block(statement(call(log, all)), pause);
    Expression inspector = arrow(rest(id(values)), body);
    List<Expression> arguments = List.of(arrow(array(inspection.arguments)), inspector, TRUE);
    return new Call(debug.start, debug.end, runtime("inspect"), arguments, false);
  }

  private static Call with(Call inspection, Call place, List<Expression> arguments) {
    return new Call(place.start, place.end, member(inspection, "with"), arguments, false);
  }
}
