package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.analyze.names.Resolution;
import dev.lissom.compiler.internal.diagnostic.NameCode;
import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.scope.BindingKind;
import dev.lissom.compiler.internal.js.scope.Reference;
import dev.lissom.compiler.internal.js.tree.Assignment;
import dev.lissom.compiler.internal.js.tree.Expression;
import dev.lissom.compiler.internal.js.tree.ExpressionStatement;
import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Labeled;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.Operator;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.js.tree.Statement;
import dev.lissom.compiler.internal.js.tree.Update;
import dev.lissom.compiler.internal.js.tree.Walker;
import dev.lissom.compiler.internal.template.tree.Script;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A top-level {@code $:} statement. */
public final class ReactiveStatement {
  public final Labeled node;

  /** The outer names that it reads, in the order of first mention. */
  public final List<Binding> dependencies;

  private final Set<Binding> assigned = new LinkedHashSet<>();

  private ReactiveStatement(Labeled node, List<Reference> references) {
    this.node = node;
    Set<Identifier> onlyWritten = new HashSet<>();
    new Walker() {
      @Override
      public void visit(Node inner) {
        if (inner instanceof Assignment assignment) {
          assigned.addAll(Patterns.bindings(assignment.target));
          if (assignment.operator == Operator.ASSIGN) {
            addSpine(assignment.target, onlyWritten);
          }
        } else if (inner instanceof Update update) {
          assigned.addAll(Patterns.bindings(Patterns.base(update.argument)));
        }
        visitChildren(inner);
      }
    }.visit(node.body);

    Map<Binding, Boolean> isRead = new LinkedHashMap<>();
    for (Reference reference : references) {
      Binding binding = reference.node().binding;
      if (binding != null && binding.scope.functionDepth <= 1) {
        boolean reads = !onlyWritten.contains(reference.node());
        isRead.put(binding, reads || isRead.getOrDefault(binding, false));
      }
    }
    isRead.values().removeIf(reads -> !reads);
    dependencies = List.copyOf(isRead.keySet());
  }

  /** Adds the names that only members lead to, keys included: all three in {@code a[b[c]]}. */
  private static void addSpine(Expression target, Set<Identifier> names) {
    Expression part = target;
    for (; part instanceof Member member; part = member.object) {
      if (member.computed) {
        addSpine(member.property, names);
      }
    }
    if (part instanceof Identifier name) {
      names.add(name);
    }
  }

  /** The variables that the statement declares by assigning them. */
  public List<Binding> declared() {
    List<Binding> declared = new ArrayList<>();
    if (node.body instanceof ExpressionStatement body
        && body.expression instanceof Assignment assignment) {
      for (Binding binding : Patterns.bindings(assignment.target)) {
        if (binding.kind == BindingKind.LEGACY_REACTIVE) {
          declared.add(binding);
        }
      }
    }
    return declared;
  }

  /** In source order. */
  static List<ReactiveStatement> all(@Nullable Script instance, Resolution resolution) {
    List<ReactiveStatement> all = new ArrayList<>();
    if (instance != null) {
      for (Statement statement : instance.program.body) {
        if (statement instanceof Labeled labeled && labeled.isReactive()) {
          ReactiveStatement reactive =
              new ReactiveStatement(labeled, resolution.referencesIn(labeled));
          for (Binding binding : reactive.declared()) {
            binding.computedFrom = reactive.dependencies;
          }
          all.add(reactive);
        }
      }
    }
    return all;
  }

  static List<ReactiveStatement> inOrder(List<ReactiveStatement> statements) {
    if (statements.size() < 2) {
      return statements;
    }
    List<DependencyOrder.Step<ReactiveStatement>> steps = new ArrayList<>();
    for (ReactiveStatement statement : statements) {
      List<Binding> reads = new ArrayList<>(statement.dependencies);
      reads.removeAll(statement.assigned);
      steps.add(new DependencyOrder.Step<>(statement, statement.node, statement.assigned, reads));
    }
    return DependencyOrder.sort(steps, NameCode.REACTIVE_DECLARATION_CYCLE);
  }
}
