package dev.lissom.cli;

import dev.lissom.build.internal.App;
import dev.lissom.build.internal.Tooling;
import dev.lissom.build.internal.report.ProblemException;
import dev.lissom.build.internal.settings.SettingsException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "add", description = "List npm packages in package.json, and install them.")
final class AddCommand extends ProjectCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PACKAGE",
      description = "A name, with a range or a tag if you like: bits-ui, marked@17.")
  List<String> requests = new ArrayList<>();

  @Option(
      names = {"-D", "--dev"},
      description = "List them in devDependencies.")
  boolean dev;

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "The app's folder (default: this one).")
  @Nullable String directory;

  @Mixin Installs installs = new Installs();

  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException, InterruptedException {
    if (requests.stream().anyMatch(String::isBlank)) {
      throw new WrongCall("A package's name is empty. Write one such as bits-ui.");
    }
    Tooling tooling = installs.tooling(host, 1);
    App app = new App(projectWithoutConfigs(host, directory, tooling));
    Map<String, String> added;
    try {
      added = app.addPackages(requests, dev, tooling);
    } catch (ProblemException e) {
      host.err().print(e.problem().render(host.err().hasColor));
      return FAULTS;
    }
    if (added.isEmpty()) {
      host.out().print("Nothing is new in package.json\n");
    }
    added.forEach((name, range) -> host.out().print("Added " + name + " " + range + "\n"));
    return SUCCESS;
  }
}
