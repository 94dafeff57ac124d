package dev.lissom.compiler.internal.analyze;

import static java.util.Objects.requireNonNull;

import dev.lissom.compiler.internal.analyze.names.Resolution;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.Blocker;
import dev.lissom.compiler.internal.js.scope.Rune;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Awaits;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.ExportAll;
import dev.lissom.compiler.internal.js.tree.ExportDeclaration;
import dev.lissom.compiler.internal.js.tree.ExportList;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ForEach;
import dev.lissom.compiler.internal.js.tree.FunctionDeclaration;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Import;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Program;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.js.tree.VariableKeyword;
import dev.lissom.compiler.internal.js.tree.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds, for each name of an instance script that awaits, the step after which it is ready. */
final class InstanceBlockers {
  private final InstancePlan plan =
      new InstancePlan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  private final Dependencies dependencies;
  private final List<Binding> functions = new ArrayList<>();
  private final List<Scheduled> scheduled = new ArrayList<>();
  private boolean awaited;

  private record Scheduled(Effects effects, Blocker blocker) {}

  private InstanceBlockers(Resolution resolution) {
    dependencies = new Dependencies(resolution.writes);
  }

  static InstancePlan plan(Program program, Resolution resolution, List<Binding> stores) {
    InstanceBlockers blockers = new InstanceBlockers(resolution);
    for (Statement statement : program.body) {
      if (statement instanceof ExportDeclaration export) {
        blockers.add(export.declaration);
      } else if (!(statement instanceof Import
          || statement instanceof ExportList
          || statement instanceof ExportAll)) {
        blockers.add(statement);
      }
    }
    blockers.blockWritten();
    for (Binding subscription : stores) {
      Binding store = subscription.holder();
      if (store != null && store.blocker != null) {
        subscription.blocker = store.blocker;
      }
    }
    blockers.blockFunctions();
    return blockers.plan.frozen();
  }

  private void add(Statement statement) {
    boolean awaits = Awaits.in(statement);
    awaited |= awaits;
    if (statement instanceof FunctionDeclaration declaration) {
      plan.immediate().add(statement);
      functions.addAll(Patterns.bindings(requireNonNull(declaration.function.id)));
    } else if (statement instanceof VariableDeclaration variables) {
      for (Declarator declarator : variables.declarators) {
        Statement single = variables.with(List.of(declarator));
        if (declarator.init instanceof FunctionNode) {
          plan.immediate().add(single);
          functions.addAll(Patterns.bindings(declarator.target));
        } else if (Rune.of(declarator.init) != Rune.PROPS_ID) {
          schedule(single, awaits);
        }
      }
    } else {
      schedule(statement, awaits);
    }
  }

  private void schedule(Statement statement, boolean awaits) {
    if (!awaited) {
      plan.immediate().add(statement);
      return;
    }
    List<InstancePlan.Step> steps = plan.steps();
    if (awaits || steps.isEmpty() || steps.get(steps.size() - 1).awaits()) {
      steps.add(new InstancePlan.Step(new ArrayList<>(), awaits));
    }
    steps.get(steps.size() - 1).statements().add(statement);

    Effects effects = new Effects();
    effects.visit(statement);
    effects.declared.addAll(Patterns.declaredBy(statement));
    for (Identifier name : effects.declared) {
      plan.deferredNames().add(name);
      effects.writes.addAll(Patterns.bindings(name));
    }
    scheduled.add(new Scheduled(effects, new Blocker(InstancePlan.PROMISES, steps.size() - 1)));
  }

  /** The last statement that may write a name decides, so going backwards meets each name once. */
  private void blockWritten() {
    Set<Binding> called = new HashSet<>();
    Set<Binding> decided = new HashSet<>();
    for (int i = scheduled.size() - 1; i >= 0; i--) {
      Effects effects = scheduled.get(i).effects();
      effects.writes.addAll(dependencies.reachAnew(effects.called, called));
      for (Binding binding : effects.writes) {
        if (decided.add(binding)) {
          binding.blocker = scheduled.get(i).blocker();
        }
      }
    }
  }

  /** A function is ready when all that it may use is. */
  private void blockFunctions() {
    Map<Binding, Blocker> lastSteps = dependencies.lastSteps(functions);
    for (Binding function : functions) {
      Blocker last =
          function.initial instanceof FunctionNode body ? lastStepOf(body, lastSteps) : null;
      if (last != null) {
        boolean isSooner = function.blocker != null && last.index < function.blocker.index;
        function.blocker = last;
        // A later step changes nothing for the function's callers, which reach all that it does.
        if (isSooner) {
          lastSteps = dependencies.lastSteps(functions);
        }
      }
    }
  }

  /** Among the blockers of one step, it is that of the name which is used first. */
  private static @Nullable Blocker lastStepOf(
      FunctionNode function, Map<Binding, Blocker> lastSteps) {
    Effects effects = new Effects();
    effects.visit(function.body);
    if (function.body instanceof Expression result) {
      Dependencies.addMentions(result, effects.returned);
    }
    Set<Binding> called = new HashSet<>(effects.called);
    called.addAll(effects.returned);
    Set<Binding> touched = new HashSet<>(effects.reads);
    touched.addAll(effects.writes);
    List<Binding> inOrder = new ArrayList<>();
    Dependencies.addMentions(function.body, inOrder);
    Blocker last = null;
    for (Binding used : inOrder) {
      if (called.contains(used)) {
        last = later(later(last, used.blocker), lastSteps.get(used));
      } else if (touched.contains(used)) {
        last = later(last, used.blocker);
      }
    }
    return last;
  }

  private static @Nullable Blocker later(@Nullable Blocker first, @Nullable Blocker second) {
    return first == null || (second != null && second.index > first.index) ? second : first;
  }

  /** The names that running some code uses. A call may write all that it can reach. */
  private static final class Effects extends Walker {
    final List<Binding> reads = new ArrayList<>();
    final List<Binding> writes = new ArrayList<>();
    final List<Binding> called = new ArrayList<>();
    final List<Binding> returned = new ArrayList<>();

    /** What the {@code var} of a {@code for await} declares, which outlives its step. */
    final List<Identifier> declared = new ArrayList<>(0);

    @Override
    public void visit(Node node) {
      switch (node.kind()) {
        case IDENTIFIER -> reads.addAll(Patterns.bindings((Identifier) node));
        case ASSIGNMENT -> write(((Assignment) node).target);
        case UPDATE -> write(((Update) node).argument);
        case FOR_EACH -> visitLoop((ForEach) node);
        case CALL -> {
          // An effect runs only once every step is done.
          if (Rune.of(node) != Rune.EFFECT) {
            Dependencies.addMentions(node, called);
          }
        }
        case RETURN -> Dependencies.addMentions(node, returned);
        case FUNCTION -> {}
        default -> visitChildren(node);
      }
    }

    private void visitLoop(ForEach loop) {
      if (loop.await && loop.left instanceof Expression target) {
        write(target);
      } else if (loop.await
          && loop.left instanceof VariableDeclaration head
          && head.keyword == VariableKeyword.VAR) {
        declared.addAll(Patterns.declaredBy(head));
      }
      visitChildren(loop);
    }

    private void write(Expression pattern) {
      for (Expression target : Patterns.targets(pattern)) {
        writes.addAll(Patterns.bindings(Patterns.base(target)));
      }
    }
  }
}
