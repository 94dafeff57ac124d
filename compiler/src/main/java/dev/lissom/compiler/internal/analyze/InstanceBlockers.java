package dev.lissom.compiler.internal.analyze;

import static dev.lissom.compiler.internal.js.tree.Js.declare;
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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds, for each name of an instance script that awaits, the step after which it is ready. */
final class InstanceBlockers {
  private final InstancePlan plan =
      new InstancePlan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  private final Map<Binding, List<Expression>> assignedValues = new HashMap<>();
  private final List<Binding> functions = new ArrayList<>();
  private boolean awaited;

  private InstanceBlockers(Analysis analysis) {

    for (Resolution.Write write : analysis.resolution.writes) {
      for (Binding binding : Patterns.bindings(write.target())) {
        if (write.value() != null) {
          assignedValues.computeIfAbsent(binding, unused -> new ArrayList<>()).add(write.value());
        }
      }
    }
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
    for (Binding subscription : analysis.stores) {
      Binding store = analysis.storeOf(subscription);
      if (store != null && store.blocker != null) {
        subscription.blocker = store.blocker;
      }
    }
    for (Binding function : blockers.functions) {
      blockers.blockFunction(function);
    }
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
        Statement single = declare(variables.keyword, List.of(declarator));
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
    Blocker blocker = new Blocker(InstancePlan.PROMISES, steps.size() - 1);
    for (Binding binding : effects.writes) {
      binding.blocker = blocker;
    }
  }

  /** A function is ready when all that it may use is. */
  private void blockFunction(Binding function) {
    if (!(function.initial instanceof FunctionNode definition)) {
      return;
    }
    Effects effects = new Effects();
    effects.visit(definition.body);
    if (definition.body instanceof Expression result) {
      effects.returned.from(result);
    }
    effects.reads.addAll(effects.writes);
    int last = -1;
    for (Binding used : effects.reads) {
      if (used.blocker != null) {
        last = Math.max(last, used.blocker.index);
      }
    }
    if (last >= 0) {
      function.blocker = new Blocker(InstancePlan.PROMISES, last);
    }
  }

  /** What running some code reads and may write. A call may write all that it can reach. */
  private final class Effects extends Walker {
    final Set<Binding> reads = new HashSet<>();
    final Set<Binding> writes = new HashSet<>();
    private final Reach called = new Reach(writes);
    private final Reach returned = new Reach(reads);

    @Override
    public void visit(Node node) {
      switch (node.kind()) {
        case IDENTIFIER -> reads.addAll(Patterns.bindings((Identifier) node));
        case ASSIGNMENT -> write(((Assignment) node).target);
        case UPDATE -> write(((Update) node).argument);
        case CALL -> {
          // An effect runs only once every step is done.
          if (Rune.of(node) != Rune.EFFECT) {
            called.from(node);
          }
        }
        case RETURN -> returned.from(node);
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

  /** Collects the names that code mentions, and in turn those that their values mention. */
  private final class Reach extends Walker {
    private final Set<Binding> found;
    private final Set<Binding> followed = new HashSet<>();
    private final Deque<Node> pending = new ArrayDeque<>();

    Reach(Set<Binding> found) {
      this.found = found;
    }

    void from(Node start) {
      pending.add(start);
      while (!pending.isEmpty()) {
        visit(pending.remove());
      }
    }

    @Override
    public void visit(Node node) {
      if (!(node instanceof Identifier name)) {
        visitChildren(node);
      } else if (name.binding != null && followed.add(name.binding)) {
        Binding binding = name.binding;
        found.add(binding);
        if (binding.declaration instanceof Declarator declarator && declarator.init != null) {
          pending.add(declarator.init);
        } else if (binding.initial != null) {
          pending.add(binding.initial);
        }
        pending.addAll(assignedValues.getOrDefault(binding, List.of()));
      }
    }
  }
}
