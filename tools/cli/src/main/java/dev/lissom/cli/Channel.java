package dev.lissom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;

/** Standard output or standard error, which always carries UTF-8. */
final class Channel {
  final OutputStream stream;

  /** Whether a line can be drawn over again. */
  final boolean isTerminal;

  final boolean hasColor;

  Channel(OutputStream stream, boolean isTerminal, Map<String, String> variables) {
    this.stream = stream;
    this.isTerminal = isTerminal && !"dumb".equals(variables.get("TERM"));
    String forced = variables.getOrDefault("FORCE_COLOR", "");
    hasColor =
        variables.getOrDefault("NO_COLOR", "").isEmpty()
            && (forced.isEmpty() ? this.isTerminal : !forced.equals("0"));
  }

  /** Messages are for whoever still listens: a closed pipe does not stop the work. */
  void print(String text) {
    PrintStream printer = new PrintStream(stream);
    printer.writeBytes(text.getBytes(UTF_8));
    printer.flush();
  }
}
