package dev.lissom.cli;

import dev.lissom.build.internal.app.AppBuild;
import dev.lissom.build.internal.app.EntryPage;
import dev.lissom.build.internal.project.Project;
import dev.lissom.build.internal.settings.SettingsException;
import dev.lissom.dev.internal.http.WebServer;
import dev.lissom.dev.internal.site.BuiltSite;
import dev.lissom.dev.internal.site.Site;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "preview", description = "Serve DIR/dist, to try a build before it ships.")
final class PreviewCommand extends ProjectCommand {
  private static final int USUAL_PORT = 4173;

  @Mixin Serving serving = new Serving();

  @Override
  int run(Host host) throws WrongCall, SettingsException, IOException, InterruptedException {
    Map<String, URI> backEnds = serving.backEnds(host);
    Project project = project(host, serving.directory);
    Path output = project.root().resolve(AppBuild.OUTPUT);
    if (!Files.isRegularFile(output.resolve(EntryPage.NAME))) {
      throw new WrongCall("There is no build in " + host.show(output) + ". Run 'lissom build'.");
    }
    Site site = BuiltSite.of(project);
    try (WebServer server = serving.listen(USUAL_PORT)) {
      server.serve(site, backEnds, line -> host.out().print(line + "\n"));
      serving.announce(host, "Serving " + host.show(output), server, site);
      server.await();
    }
    return SUCCESS;
  }
}
