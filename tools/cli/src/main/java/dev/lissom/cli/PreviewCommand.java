package dev.lissom.cli;

import dev.lissom.build.internal.App;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.DevServer;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "preview", description = "Serve an app's build, to try it before it ships.")
final class PreviewCommand extends ProjectCommand {
  private static final int USUAL_PORT = 4173;

  @Mixin AppFolder folder = new AppFolder();
  @Mixin Serving serving = new Serving();
  @Mixin Modes modes = new Modes();

  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException, InterruptedException {
    Map<String, URI> backEnds = serving.backEnds();
    Project project =
        project(
            host,
            folder.path,
            modes.invocation(new Installs().tooling(host, 1), /* isServing= */ false));
    App app = new App(project);
    String output = host.show(app.outputFolder());
    if (!app.isBuilt()) {
      throw new WrongCall("There is no build in " + output + ". Run 'lissom build'.");
    }
    try (DevServer server = serving.listen(project.app().preview(), USUAL_PORT)) {
      server.preview(project, backEnds, line -> host.out().print(line + "\n"));
      Serving.announce(host, "Serving " + output, server);
      server.await();
    }
    return SUCCESS;
  }
}
