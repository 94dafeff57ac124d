package dev.lissom.cli;

import dev.lissom.build.internal.report.DeprecationDigest;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.WarningPolicy;

/** Prints each diagnostic as it comes, for people, and sums up the deprecations at the end. */
final class TextReport implements Report {
  private final Channel channel;
  private final DeprecationDigest deprecations;

  TextReport(Channel channel, WarningPolicy policy) {
    this.channel = channel;
    deprecations = new DeprecationDigest(policy);
  }

  @Override
  public void add(Problem problem) {
    if (!deprecations.absorb(problem)) {
      print(problem);
    }
  }

  @Override
  public void finish() {
    for (Problem summary : deprecations.takeSummaries()) {
      print(summary);
    }
  }

  private void print(Problem problem) {
    channel.print(problem.render(channel.hasColor) + "\n");
  }
}
