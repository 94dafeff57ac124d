package dev.lissom.cli;

import dev.lissom.build.internal.Tooling;
import dev.lissom.build.internal.packages.Network;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** What the commands that may install packages have in common. */
final class Installs {
  @Option(names = "--offline", description = "Install only packages that were downloaded before.")
  boolean offline;

  /** With notices on standard error. */
  Tooling tooling(Host host, int threads) {
    return tooling(threads, notice -> host.err().print(notice + "\n"));
  }

  Tooling tooling(int threads, Consumer<String> notices) {
    return new Tooling(Network.standard(offline), threads, notices);
  }
}
