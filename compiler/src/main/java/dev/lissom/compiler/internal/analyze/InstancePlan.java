package dev.lissom.compiler.internal.analyze;

import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.js.tree.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * How an instance script that awaits at its top level is run. Imports, and the {@code export} in
 * front of declarations, are left out.
 *
 * @param immediate what comes before the first await, and all functions
 * @param deferredNames the names that the steps declare
 * @param steps what is run in turn, one for each of {@link #PROMISES}
 */
public record InstancePlan(
    List<Statement> immediate, List<Identifier> deferredNames, List<Step> steps) {
  public static final String PROMISES = "$$promises";

  /** One statement that awaits, or a stretch of those that do not. */
  public record Step(List<Statement> statements, boolean awaits) {}

  InstancePlan frozen() {
    List<Step> copies = new ArrayList<>();
    for (Step step : steps) {
      copies.add(new Step(List.copyOf(step.statements), step.awaits));
    }
    return new InstancePlan(
        List.copyOf(immediate), List.copyOf(deferredNames), List.copyOf(copies));
  }
}
