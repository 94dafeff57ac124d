package dev.lissom.cli;

import dev.lissom.build.internal.StyledComponents;
import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.WarningPolicy;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.compiler.CompileOptions;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Report errors and warnings, and write nothing.")
final class CheckCommand extends SourceCommand {
  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "Report for people or for tools (default: text).")
  String format = "text";

  @Option(
      names = "--fail-on-warnings",
      description = "Exit with status 1 on a warning too, unless it is advisory.")
  boolean failOnWarnings;

  @Option(
      names = "--fail-on-all-warnings",
      description = "The same, on advisory ones too, such as the newer deprecations.")
  boolean failOnAllWarnings;

  @Override
  boolean take(String flag, QuickParser parser) {
    switch (flag) {
      case "--format" -> format = parser.value();
      case "--fail-on-warnings" -> failOnWarnings = true;
      case "--fail-on-all-warnings" -> failOnAllWarnings = true;
      default -> {
        return super.take(flag, parser);
      }
    }
    return true;
  }

  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException, InterruptedException {
    int threadCount = threadCount();
    if (!format.equals("json") && !format.equals("text")) {
      throw new WrongCall("--format cannot be '" + format + "'. Use text or json.");
    }
    WarningPolicy policy =
        deprecations.policy(WarningPolicy.FailOn.of(failOnWarnings, failOnAllWarnings));
    Report report = format.equals("json") ? new JsonReport() : new TextReport(host.out(), policy);
    Batch batch;
    Tally tally;
    try (Preprocessing styles = new Preprocessing(this, host)) {
      batch = new Batch(sources(host), new Checking(styles), report, policy, host);
      tally = batch.run(threadCount);
    }
    if (report instanceof JsonReport json) {
      json.writeTo(host.out().stream, tally);
    } else {
      host.out().print("Checked " + Tally.count(tally.files(), "file") + tally.problems() + "\n");
    }
    return batch.hasFailed() ? FAULTS : SUCCESS;
  }

  private record Checking(Preprocessing styles) implements Batch.Step {
    @Override
    public List<Problem> apply(Input input, String source) throws IOException {
      if (Preprocessing.isFor(input, source)) {
        return styles.apply(input, StyledComponents::check);
      }
      String filename = input.file().toString();
      CompileOptions options =
          input.options().toBuilder()
              .filename(filename)
              .generate(CompileOptions.Generate.NONE)
              .build();
      return input.named(Problem.allIn(source, SourceFiles.isModule(filename), options));
    }
  }
}
