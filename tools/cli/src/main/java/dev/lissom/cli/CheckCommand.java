package dev.lissom.cli;

import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.WarningPolicy;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.compiler.CompileOptions;
import java.io.IOException;
import java.util.ArrayList;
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
    Batch batch = new Batch(sources(host), this, report, policy, host);
    Tally tally = batch.run(threadCount);
    if (report instanceof JsonReport json) {
      json.writeTo(host.out().stream, tally);
    } else {
      host.out().print("Checked " + Tally.count(tally.files(), "file") + tally.problems() + "\n");
    }
    return batch.hasFailed() ? FAULTS : SUCCESS;
  }

  @Override
  public List<Problem> apply(Input input, String source) {
    String filename = input.file().toString();
    CompileOptions options =
        input.options().toBuilder()
            .filename(filename)
            .generate(CompileOptions.Generate.NONE)
            .build();
    List<Problem> problems = new ArrayList<>();
    for (Problem problem : Problem.allIn(source, SourceFiles.isModule(filename), options)) {
      problems.add(problem.isError() ? problem.named(input.shownAs()) : problem);
    }
    return problems;
  }
}
