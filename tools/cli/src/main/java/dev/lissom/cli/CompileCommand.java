package dev.lissom.cli;

import static java.util.Objects.requireNonNull;

import dev.lissom.build.internal.StyledComponents;
import dev.lissom.build.internal.files.FileErrors;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.WarningPolicy;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.compiler.CompileOptions;
import dev.lissom.compiler.CompileResult;
import dev.lissom.compiler.CompileResult.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "compile",
    description = "Compile components and modules to JavaScript, CSS and source maps.")
final class CompileCommand extends SourceCommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to; it mirrors the sources' folders.")
  @Nullable String output;

  @Option(names = "--no-maps", description = "Write no source maps.")
  boolean noMaps;

  @Override
  boolean take(String flag, QuickParser parser) {
    switch (flag) {
      case "--output" -> output = parser.value();
      case "--no-maps" -> noMaps = true;
      default -> {
        return super.take(flag, parser);
      }
    }
    return true;
  }

  @Override
  boolean isComplete() {
    return output != null && super.isComplete();
  }

  @Override
  CompileOptions options(Host host, @Nullable Path settingsFile)
      throws WrongCall, SettingsException {
    CompileOptions options = super.options(host, settingsFile);
    if (options.generate() == CompileOptions.Generate.NONE) {
      throw new WrongCall("With `generate` false there is nothing to write. Use 'lissom check'.");
    }
    return options;
  }

  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException, InterruptedException {
    int threadCount = threadCount();
    Path folder = host.resolve(requireNonNull(output));
    expectFolder(folder, host);
    Sources sources = sources(host);
    OutputTree tree = new OutputTree(sources.commonFolder(), folder, !noMaps);
    tree.protectSources(sources.inputs(), host);

    WarningPolicy policy = deprecations.policy();
    Report report = new TextReport(host.err(), policy);
    Tally tally;
    try (Preprocessing styles = new Preprocessing(this, host)) {
      Writing writing = new Writing(tree, styles, host);
      tally = new Batch(sources, writing, report, policy, host).run(threadCount);
    }
    String compiled = tally.files() == tally.passed() ? "" : tally.passed() + " of ";
    host.err()
        .print(
            "Compiled "
                + compiled
                + Tally.count(tally.files(), "file")
                + " to "
                + host.show(folder)
                + tally.problems()
                + "\n");
    return tally.errors() == 0 ? SUCCESS : FAULTS;
  }

  /** One message now is better than the same one for every file. */
  static void expectFolder(Path folder, Host host) throws WrongCall {
    Path existing = folder;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing != null && !Files.isDirectory(existing)) {
      throw new WrongCall(host.show(existing) + " is a file. Give -o a folder.");
    }
    if (existing == null || !Files.isWritable(existing)) {
      throw new WrongCall(host.show(folder) + " cannot be written to. Give -o another folder.");
    }
  }

  private record Writing(OutputTree tree, Preprocessing styles, Host host) implements Batch.Step {
    @Override
    public List<Problem> apply(Input input, String source) throws IOException {
      if (Preprocessing.isFor(input, source)) {
        return styles.apply(input, (tools, file) -> write(input, tools.compile(file)));
      }
      CompileOptions.Builder options = input.options().toBuilder();
      options
          .outputFilename(tree.js(input).toString())
          .cssOutputFilename(tree.css(input).toString());
      CompileResult result = input.compile(source, options);
      List<Problem> warnings = input.named(Problem.warningsOf(result, source));
      return write(input, result.js(), result.css().orElse(null), warnings);
    }

    private List<Problem> write(Input input, StyledComponents.Result result) {
      Output css = result.css() == null ? null : tree.withSourcesFromOutput(input, result.css());
      return write(input, tree.withSourcesFromOutput(input, result.js()), css, result.warnings());
    }

    private List<Problem> write(
        Input input, Output js, @Nullable Output css, List<Problem> warnings) {
      List<Problem> problems = new ArrayList<>(warnings);
      try {
        tree.write(input, js, css);
      } catch (IOException e) {
        problems.add(new Problem(FileErrors.unwritable(host.show(tree.js(input)), e), null));
      }
      return problems;
    }
  }
}
