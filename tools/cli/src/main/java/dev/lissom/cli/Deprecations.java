package dev.lissom.cli;

import dev.lissom.build.internal.report.WarningPolicy;
import picocli.CommandLine.Option;

/** The flag of the commands that show warnings to people. */
final class Deprecations {
  static final String FLAG = "--list-deprecations";

  @Option(names = FLAG, description = "Show each deprecation, and not one line for each kind.")
  boolean areListed;

  WarningPolicy policy() {
    return policy(WarningPolicy.FailOn.ERRORS);
  }

  WarningPolicy policy(WarningPolicy.FailOn failOn) {
    return new WarningPolicy(failOn, areListed, FLAG);
  }
}
