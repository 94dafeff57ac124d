package dev.lissom.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The argument of the commands that build or serve an app. */
final class AppFolder {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder that holds index.html (default: this one).")
  @Nullable String path;
}
