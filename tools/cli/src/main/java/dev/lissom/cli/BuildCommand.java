package dev.lissom.cli;

import dev.lissom.build.internal.App;
import dev.lissom.build.internal.Tooling;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.report.Problem;
import dev.lissom.build.internal.settings.AppSettings;
import dev.lissom.build.internal.settings.SettingsException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "build", description = "Bundle an app for production, into DIR/dist or its outDir.")
final class BuildCommand extends AppCommand {
  @Option(
      names = "--base",
      paramLabel = "PATH",
      description = "Where the app will be served: /shop/, a URL, or ./ for anywhere.")
  @Nullable String base;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "The folder to write to. Files there that no build wrote are kept.")
  @Nullable String outDir;

  @Override
  boolean take(String flag, QuickParser parser) {
    switch (flag) {
      case "--base" -> base = parser.value();
      case "--out-dir" -> outDir = parser.value();
      default -> {
        return super.take(flag, parser);
      }
    }
    return true;
  }

  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException, InterruptedException {
    Tooling tooling = installs.tooling(host, threadCount());
    Project project = project(host, folder.path, modes.invocation(tooling, /* isServing= */ false));
    App app = new App(withOutDir(host, withBase(project)));
    App.Built result = app.build(tooling);
    int errors = 0;
    for (Problem problem : deprecations.policy().condense(result.problems())) {
      host.err().print(problem.render(host.err().hasColor) + "\n");
      errors += problem.isError() ? 1 : 0;
    }
    String tally = new Tally(0, 0, errors, result.problems().size() - errors).problems();
    if (errors > 0) {
      host.err().print("Nothing was written" + tally + "\n");
      return FAULTS;
    }
    String output = host.show(app.outputFolder());
    host.out().print(SizeTable.of(result.files()) + "Built " + output + tally + "\n");
    return SUCCESS;
  }

  private Project withOutDir(Host host, Project project) throws WrongCall {
    return outDir == null ? project : project.withOutputFolder(host.resolve(outDir));
  }

  private Project withBase(Project project) throws WrongCall {
    if (base == null) {
      return project;
    }
    String normal = AppSettings.normalBase(base);
    if (normal == null) {
      throw new WrongCall(
          "--base cannot be '" + base + "'. Write a path such as /shop/, a URL, or ./.");
    }
    return project.withBase(normal);
  }
}
