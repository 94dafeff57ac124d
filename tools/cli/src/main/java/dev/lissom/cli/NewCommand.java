package dev.lissom.cli;

import dev.lissom.build.internal.App;
import dev.lissom.build.internal.files.FileErrors;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a small app to begin with.")
final class NewCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A folder that is new or empty.")
  String directory = "";

  @Option(names = "--tailwind", description = "Style it with Tailwind.")
  boolean withTailwind;

  @Override
  int run(Host host) throws WrongCall, IOException {
    Path folder = host.resolve(directory);
    if (!App.isVacant(folder)) {
      throw new WrongCall(directory + " is in use already. Name a folder that is new or empty.");
    }
    try {
      App.create(folder, withTailwind);
    } catch (IOException e) {
      host.err().print(FileErrors.unwritable(directory, e).render(null, host.err().hasColor));
      return FAULTS;
    }
    String word =
        directory.matches("[\\w./\\\\:-]+")
            ? directory
            : "'" + directory.replace("'", "'\\''") + "'";
    host.out().print("Wrote a new app. To run it:\n\n  lissom dev " + word + "\n");
    return SUCCESS;
  }
}
