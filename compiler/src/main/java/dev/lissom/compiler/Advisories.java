package dev.lissom.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The warnings of one result that the first release did not raise. */
final class Advisories {
  private final List<Diagnostic> warnings = new ArrayList<>(0);

  /** Few callers ask, and hashing a diagnostic reads its message. */
  private volatile @Nullable Set<Diagnostic> index;

  /** Only before the result is made. */
  void add(Diagnostic warning) {
    warnings.add(warning);
  }

  boolean contains(Diagnostic warning) {
    Set<Diagnostic> known = index;
    if (known == null) {
      known = Set.copyOf(warnings);
      index = known;
    }
    return known.contains(warning);
  }
}
