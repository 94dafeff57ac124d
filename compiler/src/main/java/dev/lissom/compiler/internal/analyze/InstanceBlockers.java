package dev.lissom.compiler.internal.analyze;

import static java.util.Objects.requireNonNull;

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
import dev.lissom.compiler.internal.js.tree.Walker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds, for each name of an instance script that awaits, the step after which it is ready. */
final class InstanceBlockers {
  private final InstancePlan plan =
      new InstancePlan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  private final Dependencies dependencies;
  private final List<Binding> functions = new ArrayList<>();
  private final List<Scheduled> scheduled = new ArrayList<>();
  private boolean awaited;

  private record Scheduled(Effects effects, Blocker blocker) {}

  private InstanceBlockers(Analysis analysis) {
    dependencies = new Dependencies(analysis.resolution.writes);
  }

  static InstancePlan plan(Analysis analysis, Program program) {
    InstanceBlockers blockers = new InstanceBlockers(analysis);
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
    for (Binding subscription : analysis.stores) {
      Binding store = analysis.storeOf(subscription);
      if (store != null && store.blocker != null) {
        subscription.blocker = store.blocker;
      }
    }
    blockers.blockFunctions();
    return blockers.plan;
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
    for (Identifier name : Patterns.declaredBy(statement)) {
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
    Map<Binding, Integer> lastSteps = dependencies.lastSteps(functions);
    for (Binding function : functions) {
      int last = function.initial instanceof FunctionNode body ? lastStepOf(body, lastSteps) : -1;
      if (last >= 0) {
        boolean isSooner = last < stepOf(function);
        function.blocker = new Blocker(InstancePlan.PROMISES, last);
        // A later step changes nothing for the function's callers, which reach all that it does.
        if (isSooner) {
          lastSteps = dependencies.lastSteps(functions);
        }
      }
    }
  }

  private static int lastStepOf(FunctionNode function, Map<Binding, Integer> lastSteps) {
    Effects effects = new Effects();
    effects.visit(function.body);
    if (function.body instanceof Expression result) {
      Dependencies.addMentions(result, effects.returned);
    }
    effects.reads.addAll(effects.writes);
    effects.called.addAll(effects.returned);
    int last = -1;
    for (Binding used : effects.reads) {
      last = Math.max(last, stepOf(used));
    }
    for (Binding used : effects.called) {
      last = Math.max(last, Math.max(stepOf(used), lastSteps.getOrDefault(used, -1)));
    }
    return last;
  }

  private static int stepOf(Binding binding) {
    return binding.blocker == null ? -1 : binding.blocker.index;
  }

  /** The names that running some code uses. A call may write all that it can reach. */
  private static final class Effects extends Walker {
    final List<Binding> reads = new ArrayList<>();
    final List<Binding> writes = new ArrayList<>();
    final List<Binding> called = new ArrayList<>();
    final List<Binding> returned = new ArrayList<>();

    @Override
    public void visit(Node node) {
      switch (node.kind()) {
        case IDENTIFIER -> reads.addAll(Patterns.bindings((Identifier) node));
        case ASSIGNMENT -> write(((Assignment) node).target);
        case UPDATE -> write(((Update) node).argument);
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

    private void write(Expression pattern) {
      for (Expression target : Patterns.targets(pattern)) {
        writes.addAll(Patterns.bindings(Patterns.base(target)));
      }
    }
  }
}
