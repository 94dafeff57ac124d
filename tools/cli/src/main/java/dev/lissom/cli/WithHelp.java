package dev.lissom.cli;

import picocli.CommandLine.Option;

/** Gives a command its help flag. */
abstract class WithHelp {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;
}
