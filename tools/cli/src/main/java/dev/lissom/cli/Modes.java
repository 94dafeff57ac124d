package dev.lissom.cli;

import dev.lissom.build.internal.Tooling;
import dev.lissom.build.internal.config.Invocation;
import dev.lissom.build.internal.settings.AppSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands that read an app's config and its variables have in common. */
final class Modes {
  @Option(
      names = {"-m", "--mode"},
      paramLabel = "NAME",
      description = "Read .env.NAME (default: development for dev, and otherwise production).")
  @Nullable String mode;

  Invocation invocation(Tooling tooling, boolean isServing) throws WrongCall {
    if (mode != null && !AppSettings.isMode(mode)) {
      throw new WrongCall("--mode cannot be '" + mode + "'. Write a name such as staging.");
    }
    return tooling.invocation(isServing, mode);
  }
}
