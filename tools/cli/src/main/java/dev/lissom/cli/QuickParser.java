package dev.lissom.cli;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads plainly well-formed calls of the hot commands, since picocli takes longer to start than a
 * file takes to compile. Whatever is in any doubt is left to {@link FullParser}.
 */
final class QuickParser {
  private final String[] args;
  private int next = 1;

  /** The part after the {@code =} of the present flag, until it is taken. */
  private @Nullable String attached;

  private boolean inDoubt;

  private QuickParser(String[] args) {
    this.args = args;
  }

  static @Nullable Subcommand parse(String[] args) {
    Subcommand command =
        switch (args.length == 0 ? "" : args[0]) {
          case "compile" -> new CompileCommand();
          case "check" -> new CheckCommand();
          case "build" -> new BuildCommand();
          case "dev" -> new DevCommand();
          case "stdio" -> new StdioCommand();
          default -> null;
        };
    return command != null && new QuickParser(args).fill(command) ? command : null;
  }

  private boolean fill(Subcommand command) {
    Set<String> seen = new HashSet<>();
    while (next < args.length && !inDoubt) {
      String word = args[next++];
      if (!word.startsWith("-")) {
        inDoubt = !command.takePath(word);
        continue;
      }
      int equals = word.indexOf('=');
      String flag = equals < 0 ? word : word.substring(0, equals);
      attached = equals < 0 ? null : word.substring(equals + 1);
      flag = flag.equals("-o") ? "--output" : flag;
      boolean mayRepeat = flag.equals("--option") || flag.equals("--proxy");
      boolean isTaken = (seen.add(flag) || mayRepeat) && command.take(flag, this);
      inDoubt |= !isTaken || attached != null;
    }
    return !inDoubt && command.isComplete();
  }

  /** The value of the present flag. */
  String value() {
    String value = attached != null ? attached : next < args.length ? args[next++] : "";
    attached = null;
    inDoubt |= value.isEmpty() || value.startsWith("-");
    return value;
  }
}
