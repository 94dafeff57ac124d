package dev.lissom.cli;

import dev.lissom.toolchain.SvelteRuntime;
import java.io.PrintWriter;
import java.io.StringWriter;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The whole grammar of the command line, with help, completion and advice on wrong calls. */
@Command(
    name = "lissom",
    description = "Svelte for the JVM.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:Success", "1:Faults in the sources", "2:A wrong call or wrong settings"},
    subcommands = {
      NewCommand.class,
      DevCommand.class,
      BuildCommand.class,
      PreviewCommand.class,
      AddCommand.class,
      CompileCommand.class,
      CheckCommand.class,
      EjectCommand.class,
      RenderCommand.class,
      StdioCommand.class,
      FullParser.Completion.class,
      CommandLine.HelpCommand.class
    })
final class FullParser extends WithHelp {
  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the versions of Lissom and Svelte.")
  boolean version;

  @Command(name = "completion", description = "Print a completion script for bash and zsh.")
  static final class Completion extends WithHelp {}

  static int run(Host host, String[] args) {
    // Folders such as @acme are paths, not files of further arguments.
    CommandLine parser = new CommandLine(new FullParser()).setExpandAtFiles(false);
    StringWriter help = new StringWriter();
    parser.setOut(new PrintWriter(help));
    parser.setColorScheme(CommandLine.Help.defaultColorScheme(ansi(host.out())));
    try {
      ParseResult parsed = parser.parseArgs(args);
      if (parsed.isVersionHelpRequested()) {
        host.out().print(version());
      } else if (CommandLine.printHelpIfRequested(parsed)) {
        host.out().print(help.toString());
      } else if (!parsed.hasSubcommand()) {
        host.err().print(parser.getUsageMessage(ansi(host.err())));
        return Subcommand.WRONG_CALL;
      } else if (parsed.subcommand().commandSpec().userObject() instanceof Subcommand command) {
        return command.execute(host);
      } else {
        host.out().print(AutoComplete.bash("lissom", parser));
      }
      return Subcommand.SUCCESS;
    } catch (ParameterException e) {
      host.err().print(advice(e));
      return Subcommand.WRONG_CALL;
    }
  }

  private static String advice(ParameterException wrong) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    out.println("lissom: " + wrong.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, out);
    out.println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return text.toString();
  }

  /** The version is in the jar's manifest, which loose classes lack. */
  private static String version() {
    String own = Main.class.getPackage().getImplementationVersion();
    return "lissom "
        + (own == null ? "unpackaged" : own)
        + " (Svelte "
        + SvelteRuntime.version()
        + ")\n";
  }

  private static Ansi ansi(Channel channel) {
    return channel.hasColor ? Ansi.ON : Ansi.OFF;
  }
}
