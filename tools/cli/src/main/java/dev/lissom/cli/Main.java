package dev.lissom.cli;

/** The entry point of the {@code lissom} command. */
public final class Main {
  private Main() {}

  /** Runs a command, and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(Host.current(), args));
  }

  static int run(Host host, String... args) {
    Subcommand command = QuickParser.parse(args);
    return command == null ? FullParser.run(host, args) : command.execute(host);
  }
}
