package dev.lissom.cli;

import dev.lissom.build.internal.StyledComponents;
import dev.lissom.build.internal.Tooling;
import dev.lissom.build.internal.files.SourceFiles;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.compiler.CompileOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the sources whose styles need Sass, Less or Stylus to their project's tools. */
final class Preprocessing implements AutoCloseable {
  /** What is done with such a source, which is named by its real path. */
  interface Step {
    List<Problem> apply(StyledComponents tools, Path file) throws IOException;
  }

  private record Key(@Nullable String root, CompileOptions options) {}

  private final SourceCommand command;
  private final Host host;
  private final Map<Key, StyledComponents> started = new HashMap<>();

  Preprocessing(SourceCommand command, Host host) {
    this.command = command;
    this.host = host;
  }

  static boolean isFor(Input input, String source) {
    // Most runs are spared the loading of any class for styles.
    return source.contains("lang")
        && source.contains("<style")
        && SourceFiles.isComponent(input.shownAs())
        && StyledComponents.isOne(source);
  }

  List<Problem> apply(Input input, Step step) throws IOException {
    Path file = input.file().toRealPath();
    StyledComponents tools;
    try {
      tools = toolsFor(file, input.options());
    } catch (SettingsException e) {
      return List.of(e.problem());
    } catch (WrongCall e) {
      throw new IOException(e.getMessage(), e);
    }
    List<Problem> problems;
    try {
      problems = step.apply(tools, file);
    } catch (ProblemException e) {
      problems = List.of(e.problem());
    }
    return problems.stream().map(problem -> fromHere(problem, tools.root(), input)).toList();
  }

  @Override
  public synchronized void close() {
    for (StyledComponents tools : started.values()) {
      tools.close();
    }
  }

  private synchronized StyledComponents toolsFor(Path file, CompileOptions options)
      throws WrongCall, SettingsException, IOException {
    Key key = new Key(ProjectCommand.rootOf(file), options);
    StyledComponents tools = started.get(key);
    if (tools == null) {
      Tooling tooling = command.installs.tooling(host, command.threadCount());
      Project project =
          command.project(host, key.root, tooling.invocation(/* isServing= */ false, null));
      tools = new StyledComponents(project, options, tooling);
      started.put(key, tools);
    }
    return tools;
  }

  private Problem fromHere(Problem problem, Path root, Input input) {
    String name = problem.diagnostic().file();
    return problem.named(
        name == null ? input.shownAs() : host.show(root.resolve(name).normalize()));
  }
}
