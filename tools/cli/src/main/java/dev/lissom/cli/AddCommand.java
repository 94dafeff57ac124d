package dev.lissom.cli;

import dev.lissom.build.internal.packages.PackageException;
import dev.lissom.build.internal.packages.Packages;
import dev.lissom.build.internal.project.Project;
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
    Project project = project(host, directory);
    Packages packages =
        new Packages(
            project.root(),
            project.tools(),
            project.variables(),
            installs.network(),
            Installs.notices(host));
    Map<String, String> added;
    try {
      added = packages.add(requests, dev);
    } catch (PackageException e) {
      host.err().print(e.diagnostic().render(null, host.err().hasColor));
      return FAULTS;
    }
    if (added.isEmpty()) {
      host.out().print("Nothing is new in package.json\n");
    }
    added.forEach((name, range) -> host.out().print("Added " + name + " " + range + "\n"));
    return SUCCESS;
  }
}
