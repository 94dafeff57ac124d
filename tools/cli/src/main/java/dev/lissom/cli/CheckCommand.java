package dev.lissom.cli;

import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.Diagnostic;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Report errors and warnings, and write nothing.")
final class CheckCommand extends SourceCommand implements Batch.Step {
  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "Report for people or for tools (default: text).")
  String format = "text";

  @Option(names = "--fail-on-warnings", description = "Exit with status 1 on a warning too.")
  boolean failOnWarnings;

  @Override
  boolean take(String flag, QuickParser parser) {
    switch (flag) {
      case "--format" -> format = parser.value();
      case "--fail-on-warnings" -> failOnWarnings = true;
      default -> {
        return super.take(flag, parser);
      }
    }
    return true;
  }

  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException, InterruptedException {
    int threadCount = threadCount();
    Tally tally;
    if (format.equals("json")) {
      JsonReport report = new JsonReport();
      tally = new Batch(sources(host), this, report, host).run(threadCount);
      report.writeTo(host.out().stream, tally);
    } else if (format.equals("text")) {
      tally = new Batch(sources(host), this, new TextReport(host.out()), host).run(threadCount);
      host.out().print("Checked " + Tally.count(tally.files(), "file") + tally.problems() + "\n");
    } else {
      throw new WrongCall("--format cannot be '" + format + "'. Use text or json.");
    }
    return tally.errors() > 0 || (failOnWarnings && tally.warnings() > 0) ? FAULTS : SUCCESS;
  }

  @Override
  public List<Diagnostic> apply(Input input, String source) {
    CompileOptions.Builder options = input.options().toBuilder();
    return input.compile(source, options.generate(CompileOptions.Generate.NONE)).warnings();
  }
}
