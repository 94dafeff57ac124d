package dev.lissom.language.internal.types;

import static java.util.Objects.requireNonNullElse;

import dev.lissom.build.internal.TypeSetup;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.compiler.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks the types of a project's files, any number of times. Nothing is written: the projections
 * lie over the disk in TypeScript's memory.
 */
public final class TypeChecker implements AutoCloseable {
  /**
   * How a check went.
   *
   * @param files the components and scripts that were checked
   * @param problems by file and place, with files named from the project's root
   */
  public record Result(Set<Path> files, List<Problem> problems) {}

  private static final Comparator<Problem> BY_PLACE =
      Comparator.comparing((Problem problem) -> requireNonNullElse(problem.diagnostic().file(), ""))
          .thenComparingInt(TypeChecker::offsetOf);

  private @Nullable TypeScript typeScript;
  private @Nullable Ambient ambient;
  private final Projections projections = new Projections();

  /**
   * Checks the files at or below these paths, as they are now.
   *
   * @param paths with links resolved
   */
  public Result check(TypeSetup setup, List<Path> paths) throws IOException, InterruptedException {
    try {
      TypeScript running = typeScript;
      if (running == null || !running.isAlive()) {
        running = new TypeScript(setup.typeScript(), setup.project().root());
        typeScript = running;
      }
      Ambient declarations = ambient != null ? ambient : new Ambient(setup.svelte());
      ambient = declarations;
      Run run = new Run(setup, running, declarations, projections, paths);
      List<Problem> problems = new ArrayList<>(run.problems());
      problems.sort(BY_PLACE);
      return new Result(run.checked(), problems);
    } catch (ProblemException e) {
      return new Result(Set.of(), List.of(e.problem()));
    }
  }

  @Override
  public void close() {
    if (typeScript != null) {
      typeScript.close();
    }
  }

  private static int offsetOf(Problem problem) {
    Diagnostic.Position start = problem.diagnostic().start();
    return start == null ? -1 : start.character();
  }
}
