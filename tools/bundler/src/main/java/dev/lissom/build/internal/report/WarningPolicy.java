package dev.lissom.build.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * What a user asks of warnings: which of them fail the run, and whether deprecations are summed up.
 *
 * @param listsDeprecations whether each is shown, and not one line for each code
 * @param howToList what the user of this front end would do to see each
 */
public record WarningPolicy(FailOn failOn, boolean listsDeprecations, String howToList) {
  /** The least that fails a run. */
  public enum FailOn {
    ERRORS,
    /** Those that are not advisory. */
    WARNINGS,
    ALL_WARNINGS;

    public static FailOn of(boolean warnings, boolean allWarnings) {
      if (allWarnings) {
        return ALL_WARNINGS;
      }
      return warnings ? WARNINGS : ERRORS;
    }
  }

  public boolean fails(Problem problem) {
    return problem.isError()
        || failOn == FailOn.ALL_WARNINGS
        || (failOn == FailOn.WARNINGS && problem.kind() == Problem.Kind.PLAIN);
  }

  /** The problems as people should see them: the summaries, and then the others in their order. */
  public List<Problem> condense(Collection<Problem> problems) {
    DeprecationDigest digest = new DeprecationDigest(this);
    List<Problem> shown = new ArrayList<>();
    for (Problem problem : problems) {
      if (!digest.absorb(problem)) {
        shown.add(problem);
      }
    }
    shown.addAll(0, digest.takeSummaries());
    return shown;
  }

  /** What fails a run has to be mended, and so is always shown in full. */
  boolean sumsUp(Problem problem) {
    return !listsDeprecations && problem.diagnostic().isDeprecation() && !fails(problem);
  }
}
