package dev.lissom.cli;

import dev.lissom.compiler.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Prints each diagnostic as it comes, for people. */
record TextReport(Channel channel) implements Report {
  @Override
  public void add(Diagnostic diagnostic, @Nullable String source) {
    channel.print(diagnostic.render(source, channel.hasColor) + "\n");
  }
}
