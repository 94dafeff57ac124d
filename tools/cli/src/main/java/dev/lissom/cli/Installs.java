package dev.lissom.cli;

import dev.lissom.build.internal.packages.Network;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** What the commands that may install packages have in common. */
final class Installs {
  @Option(names = "--offline", description = "Install only packages that were downloaded before.")
  boolean offline;

  Network network() {
    return Network.standard(offline);
  }

  static Consumer<String> notices(Host host) {
    return notice -> host.err().print(notice + "\n");
  }
}
