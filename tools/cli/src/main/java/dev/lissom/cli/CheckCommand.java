package dev.lissom.cli;

import dev.lissom.build.internal.StyledComponents;
import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.WarningPolicy;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.compiler.CompileOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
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

  @Option(names = "--types", description = "Check types too, in components and in scripts.")
  boolean types;

  @Option(names = "--watch", description = "Check again whenever a file changes.")
  boolean watch;

  @Override
  boolean take(String flag, QuickParser parser) {
    switch (flag) {
      case "--format" -> format = parser.value();
      case "--fail-on-warnings" -> failOnWarnings = true;
      case "--fail-on-all-warnings" -> failOnAllWarnings = true;
      case "--types" -> types = true;
      case "--watch" -> watch = true;
      default -> {
        return super.take(flag, parser);
      }
    }
    return true;
  }

  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException, InterruptedException {
    if (!format.equals("json") && !format.equals("text")) {
      throw new WrongCall("--format cannot be '" + format + "'. Use text or json.");
    }
    try (TypeChecks typeChecks = types ? new TypeChecks(this, host) : null) {
      return watch ? watch(host, typeChecks) : check(host, typeChecks);
    }
  }

  /** Only a wrong first call, or an interrupt, ends it. */
  private int watch(Host host, @Nullable TypeChecks typeChecks)
      throws WrongCall, SettingsException, IOException, InterruptedException {
    // A wrong path is refused before any folder is watched.
    sources(host);
    Set<Path> roots = new TreeSet<>();
    for (String given : paths) {
      roots.add(TypeChecks.rootOf(host.resolve(given), host).toRealPath());
    }
    try (Watching watching = new Watching()) {
      for (Path root : roots) {
        watching.add(root);
      }
      while (true) {
        try {
          check(host, typeChecks);
        } catch (WrongCall e) {
          host.err().print("lissom: " + e.getMessage() + "\n");
        } catch (SettingsException e) {
          host.err().print(e.render(host.err().hasColor));
        }
        host.err().print("Watching for changes\n");
        watching.awaitChange();
      }
    }
  }

  @Override
  boolean takesScripts() {
    return types;
  }

  private int check(Host host, @Nullable TypeChecks typeChecks)
      throws WrongCall, SettingsException, IOException, InterruptedException {
    int threadCount = threadCount();
    WarningPolicy policy =
        deprecations.policy(WarningPolicy.FailOn.of(failOnWarnings, failOnAllWarnings));
    Report report = format.equals("json") ? new JsonReport() : new TextReport(host.out(), policy);
    Batch batch;
    Tally tally;
    try (Preprocessing styles = new Preprocessing(this, host)) {
      batch = new Batch(sources(host), new Checking(styles), report, policy, host);
      tally = batch.run(threadCount, typeChecks == null ? null : typeChecks.start());
    }
    if (tally.files() == 0 && !batch.hasFailed()) {
      throw new WrongCall(
          "There is no component or script in "
              + String.join(", ", paths)
              + ". Name the folder that holds them.");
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
