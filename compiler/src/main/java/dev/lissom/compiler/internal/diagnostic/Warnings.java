package dev.lissom.compiler.internal.diagnostic;

import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The warnings of one compilation, and the stretches in which {@code svelte-ignore} holds. */
public final class Warnings {
  private final List<Finding> findings = new ArrayList<>();
  private final Stretches ignored = new Stretches();
  private final Stretches excused = new Stretches();

  public void add(Code code, Span span, String... details) {
    add(code, span.start, span.end, details);
  }

  public void add(Code code, int start, int end, String... details) {
    add(new Finding(code, start, end, List.of(details)));
  }

  /** Drops the warning if it is ignored by now. Those of the parsers come too early for that. */
  public void add(Finding finding) {
    if (ignored.isEmpty() || !isIgnored(finding.code().id(), finding.start())) {
      boolean isExcused = !excused.isEmpty() && excused.cover(finding.code().id(), finding.start());
      findings.add(isExcused ? finding.asAdvisory() : finding);
    }
  }

  /** Raises a code in a place where the first release did not. */
  public void advise(Code code, Span span, String... details) {
    add(new Finding(code, span.start, span.end, List.of(details), true));
  }

  /** Silences a code in a node. */
  public void ignore(String code, Span span) {
    ignored.add(code, span);
  }

  /** Makes a code advisory in a node, where a comment silenced it in the first release. */
  public void excuse(String code, Span span) {
    excused.add(code, span);
  }

  /** Also asked for the runtime's warnings, whose checks are then left out of the output. */
  public boolean isIgnored(String code, int offset) {
    return ignored.cover(code, offset);
  }

  /** The warnings that are not ignored, in the order in which they were raised. */
  public List<Finding> reported() {
    return List.copyOf(findings);
  }
}
