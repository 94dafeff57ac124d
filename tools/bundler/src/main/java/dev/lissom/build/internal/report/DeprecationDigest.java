package dev.lissom.build.internal.report;

import dev.lissom.compiler.Diagnostic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sums up deprecations in one line for each code, as an older app has thousands. */
public final class DeprecationDigest {
  private final WarningPolicy policy;
  private final Map<String, Set<Diagnostic>> untold = new LinkedHashMap<>();
  private final Set<String> told = new HashSet<>();

  public DeprecationDigest(WarningPolicy policy) {
    this.policy = policy;
  }

  /** Answers whether a summary stands for the problem, which then need not be shown. */
  public boolean absorb(Problem problem) {
    if (!policy.sumsUp(problem)) {
      return false;
    }
    Diagnostic warning = problem.diagnostic();
    if (!told.contains(warning.code())) {
      Set<Diagnostic> places = untold.get(warning.code());
      if (places == null) {
        places = new LinkedHashSet<>();
        untold.put(warning.code(), places);
      }
      places.add(Problem.isAboutOptions(warning) ? problem.named(null).diagnostic() : warning);
    }
    return true;
  }

  /** One for each code that no earlier call has summed up, so that a dev server says each once. */
  public List<Problem> takeSummaries() {
    List<Problem> summaries = new ArrayList<>();
    for (Set<Diagnostic> places : untold.values()) {
      summaries.add(summary(places));
    }
    told.addAll(untold.keySet());
    untold.clear();
    return summaries;
  }

  private Problem summary(Set<Diagnostic> places) {
    Diagnostic first = places.iterator().next();
    Set<@Nullable String> files = new HashSet<>();
    for (Diagnostic place : places) {
      files.add(place.file());
    }
    String message = first.message();
    String fix = first.fix();
    if (places.size() > 1) {
      String where = files.size() == 1 ? "this file" : files.size() + " files";
      message += " (first of " + places.size() + " in " + where + ")";
      fix += " See all with " + policy.howToList() + ", or silence them";
    } else {
      fix += " Or silence it";
    }
    fix += " with `ignoreWarnings` in lissom.json.";
    return new Problem(
        new Diagnostic(
            first.severity(), first.code(), message, fix, first.file(), first.start(), first.end()),
        null,
        Problem.Kind.SUMMARY);
  }
}
